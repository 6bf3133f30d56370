using Record = ElastoPlastic.Fitting.Record;

namespace ElastoPlastic.Testing;

/// <summary>
/// Textbook springs, friction elements and dashpots in parallel, for synthetic records. They are stepped in their
/// forces, and share no code with the hysteretic law. All in SI.
/// </summary>
/// <param name="Spring">The force of the elastic part.</param>
/// <param name="Jenkins">The stiffness and yield force of each friction element.</param>
/// <param name="Maxwell">The stiffness and relaxation time of each dashpot.</param>
internal sealed record Rheology(
    Func<double, double> Spring,
    (double Stiffness, double Yield)[] Jenkins,
    (double Stiffness, double Time)[] Maxwell
)
{
    public static Rheology Bilinear { get; } = new(delta => 2e3 * delta, [(4e4, 50)], []);

    public static Rheology Iwan { get; } = new(delta => 2e3 * delta, [(3e4, 12), (1.5e4, 20), (6e3, 20)], []);

    public static Rheology Viscous { get; } = new(delta => 5e3 * delta, [], [(6e3, 0.5), (4e3, 8)]);

    /// <summary>A record through turning points in mm. A repeated one is a hold of 30 s.</summary>
    /// <param name="turns">The turning points.</param>
    /// <param name="speed">In mm/s; zero gives a record with no time.</param>
    /// <param name="noise">The standard deviation on the force, in N.</param>
    /// <param name="rowsPerLeg">The rows between two turns.</param>
    public Record Record(double[] turns, double speed = 0, double noise = 0, int rowsPerLeg = 100)
    {
        var random = new Random(turns.Length);
        double[] friction = new double[Jenkins.Length],
            viscous = new double[Maxwell.Length];
        List<(double Delta, double Force, double Time)> rows = [(0, 0, 0)];
        foreach ((double from, double to) in turns.Prepend(0).Zip(turns))
        {
            double travel = (to - from) / 1000 / rowsPerLeg,
                step = (to == from ? 30 : Math.Abs(to - from) / (speed > 0 ? speed : 1)) / rowsPerLeg;
            for (int row = 1; row <= rowsPerLeg; row++)
            {
                foreach ((int k, (double stiffness, double yield)) in Jenkins.Index())
                {
                    friction[k] = Math.Clamp(friction[k] + stiffness * travel, -yield, yield);
                }

                foreach ((int k, (double stiffness, double time)) in Maxwell.Index())
                {
                    double steady = stiffness * time * travel / step;
                    viscous[k] = steady + (viscous[k] - steady) * Math.Exp(-step / time);
                }

                double delta = from / 1000 + row * travel,
                    error = noise * Math.Sqrt(3) * (2 * random.NextDouble() - 1);
                rows.Add((delta, Spring(delta) + friction.Sum() + viscous.Sum() + error, rows[^1].Time + step));
            }
        }

        Record untimed = rows.Select(row => (row.Delta, row.Force)).ToRecord();
        return speed > 0 ? untimed with { Time = [.. rows.Select(row => row.Time)] } : untimed;
    }
}
