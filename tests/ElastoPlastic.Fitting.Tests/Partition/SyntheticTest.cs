namespace ElastoPlastic.Fitting.Tests;

/// <summary>A synthetic test machine and specimen. Travel runs to 1 and the force to about 1.</summary>
internal sealed record SyntheticTest
{
    public enum Specimen
    {
        Hardening,
        Buckling,
        Indent,
        Plateau,
        Snapping,
    }

    public Specimen Kind { get; init; }

    public int Levels { get; init; } = 5;

    public int RowsPerLeg { get; init; } = 40;

    /// <summary>The share of the force that an unloading takes off; above 1 it goes on past zero.</summary>
    public double Depth { get; init; } = 1;

    /// <summary>Whether the platen leaves the specimen at zero force, instead of pulling it.</summary>
    public bool LiftsOff { get; init; }

    public int Repeats { get; init; } = 1;

    public bool InnerLoops { get; init; }

    public int RelaxationRows { get; init; }

    public int CreepRows { get; init; }

    /// <summary>How far the controller overshoots as a relaxation starts.</summary>
    public double Overshoot { get; init; }

    /// <summary>Whether the machine sets its travel to zero halfway up the last loading.</summary>
    public bool Rezeroes { get; init; }

    public bool Timed { get; init; }

    public double Slack { get; init; }

    public bool Breaks { get; init; }

    public int Spikes { get; init; }

    public (double X, double F) Noise { get; init; }

    /// <summary>The share of each row's noise that the machine's filter carries into the next.</summary>
    public double Filter { get; init; }

    public (double X, double F) Resolution { get; init; }

    public (double X, double F) Offset { get; init; }

    public (double X, double F) Gain { get; init; } = (1, 1);

    public int Seed { get; init; }

    /// <summary>δ at the start of each unloading, from first contact.</summary>
    public List<double> Peaks => History().Peaks;

    /// <summary>δ from first contact and the force of each row, before the machine spoils them.</summary>
    public List<(double X, double F)> Truth => History().Rows;

    public Record Record()
    {
        Random random = new(Seed);
        List<(double X, double F)> rows = History().Rows;
        double[] x = Measure(rows.Select(row => row.X + Slack), Noise.X, Resolution.X, random);
        double[] f = Measure(rows.Select(row => row.F), Noise.F, Resolution.F, random);
        int rezeroed = Rezeroes ? rows.FindIndex(row => row.X > 0.9) : rows.Count;
        for (int row = rezeroed; row < rows.Count; row++)
        {
            x[row] -= rows[rezeroed - 1].X + Slack + Offset.X;
        }

        for (int spike = 1; spike <= Spikes; spike++)
        {
            (random.Next(2) == 0 ? x : f)[(spike * rows.Count / (Spikes + 1)) + 3] += random.Next(2) == 0 ? 3 : -50;
        }

        return new Record(
            "synthetic",
            [.. x.Select(v => (v + Offset.X) * Gain.X)],
            [.. f.Select(v => (v + Offset.F) * Gain.F)]
        )
        {
            Time = Timed ? [.. rows.Select((_, row) => 0.1 * row)] : [],
        };
    }

    private double[] Measure(IEnumerable<double> values, double noise, double step, Random random)
    {
        double error = MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);
        return
        [
            .. values.Select(value =>
            {
                error =
                    (Filter * error)
                    + MathNet.Numerics.Distributions.Normal.Sample(random, 0, Math.Sqrt(1 - (Filter * Filter)));
                return step > 0 ? step * Math.Round((value + (noise * error)) / step) : value + (noise * error);
            }),
        ];
    }

    private double Loading(double x) =>
        Kind switch
        {
            Specimen.Hardening => (0.7 * Math.Tanh(8 * x)) + (0.3 * x),
            Specimen.Buckling => (Math.Tanh(8 * x) * (1.1 - (0.9 * x))) + (0.2 * x * x * x),
            Specimen.Indent => x * x,
            Specimen.Snapping => x < 0.55 ? Math.Tanh(8 * x) : 0.1 + (0.08 * x),
            _ => Math.Min(1, 8 * x),
        };

    private (List<(double X, double F)> Rows, List<double> Peaks) History()
    {
        List<(double X, double F)> rows = [(-Slack, 0)];
        List<double> peaks = [];
        void Leg(int count, Func<double, (double, double)> at) =>
            rows.AddRange(Enumerable.Range(1, count).Select(i => at((double)i / count)));

        Leg(Slack > 0 ? RowsPerLeg : 0, t => (-Slack * (1 - t), 0));
        for (int level = 1; level <= Levels; level++)
        {
            (double from, double xi) = (rows[^1].X, (double)level / Levels);
            Leg(RowsPerLeg, t => (double.Lerp(from, xi, t), Loading(double.Lerp(from, xi, t))));
            double force = Loading(xi);
            Leg(CreepRows, t => (xi + (0.01 * Math.Log(1 + (30 * t)) / Math.Log(31)), force));
            double held = rows[^1].X;
            double Ring(double t) => t < 0.1 ? Overshoot * Math.Sin(10 * Math.PI * t) : 0;
            Leg(RelaxationRows, t => (held + Ring(t), force * (0.9 + (0.1 * Math.Exp(-5 * t)))));
            (double top, double load) = rows[^1];
            double length = Kind == Specimen.Indent ? 0.3 * xi : load / 9;
            void Move(double start, double end) =>
                Leg(RowsPerLeg, t =>
                    double.Lerp(start, end, t) is var off
                        ? (top - (off * length), load * (LiftsOff ? Math.Max(0, 1 - off) : 1 - off))
                        : default
                );
            for (int repeat = 1; repeat <= Repeats; repeat++)
            {
                peaks.Add(top);
                Move(0, Depth);
                if (InnerLoops)
                {
                    peaks.Add(top - (0.3 * Math.Min(Depth, 1) * length));
                    Move(Depth, 0.3 * Math.Min(Depth, 1));
                    Move(0.3 * Math.Min(Depth, 1), Depth);
                }

                if (level < Levels || repeat < Repeats || Breaks)
                {
                    Move(Depth, 0);
                }
            }
        }

        if (Breaks)
        {
            double from = rows[^1].X;
            Leg(RowsPerLeg, t => (from + (0.05 * t), Loading(from + (0.05 * t))));
            Leg(RowsPerLeg, t => (from + 0.05 + (0.02 * t), 0.02 * (1 - t)));
        }

        return (rows, peaks);
    }
}
