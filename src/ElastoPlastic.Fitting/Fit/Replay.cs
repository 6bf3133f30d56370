using System.Collections.Immutable;
using System.Runtime.InteropServices;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>A law driven along the deformations of a record, with one entry for each row.</summary>
/// <param name="Force">The law's force, in N.</param>
/// <param name="MaxDeformation">ξ, in m.</param>
/// <param name="PeakForce">The largest measured force, in N.</param>
/// <param name="Rms">The RMS error, as a share of the peak force.</param>
/// <param name="Largest">The largest error, as a share of the peak force.</param>
internal sealed record Replay(
    ImmutableArray<double> Force,
    ImmutableArray<double> MaxDeformation,
    double PeakForce,
    double Rms,
    double Largest
)
{
    /// <summary>Gets each row's force, and the cell's state after the row.</summary>
    public delegate void RowHandler(int row, double force, ReadOnlySpan<double> state);

    /// <summary>Rows that are left out get a force too, but neither change the cell nor count in the error.</summary>
    public static Replay Of(FittedLaw law, CyclicRecord record)
    {
        int rows = record.Force.Length,
            counted = 0;
        double[] forces = new double[rows],
            reached = new double[rows];
        double peak = 0,
            squares = 0,
            largest = 0;
        bool LeftOut(int row) => record.Phases[row] == Phase.LeftOut;
        Drive(law, record.Deformation, TimeOf(law, record.Source), Take, LeftOut);
        return peak > 0
            ? new Replay(Own(forces), Own(reached), peak, Math.Sqrt(squares / counted) / peak, largest / peak)
            : throw new InputException(
                record.Source.Name,
                "the force is zero in every row",
                "Name another column with --force."
            );

        void Take(int row, double force, ReadOnlySpan<double> state)
        {
            (forces[row], reached[row]) = (force, state[0]);
            if (!LeftOut(row))
            {
                double error = Math.Abs(force - record.Force[row]);
                peak = Math.Max(peak, Math.Abs(record.Force[row]));
                (squares, largest, counted) = (squares + error * error, Math.Max(largest, error), counted + 1);
            }
        }
    }

    /// <summary>Drives a new cell along a path. Every replay, figure and table of a law comes from here.</summary>
    /// <param name="law">The law.</param>
    /// <param name="deformation">δ of each row.</param>
    /// <param name="time">The time of each row. If empty, the cell moves at the law's usual rate.</param>
    /// <param name="onRow">Gets each row.</param>
    /// <param name="skips">Tells the rows that leave the cell as it was.</param>
    public static void Drive(
        FittedLaw law,
        ImmutableArray<double> deformation,
        ImmutableArray<double> time,
        RowHandler onRow,
        Predicate<int>? skips = null
    )
    {
        double[] state = new double[law.StateSize],
            trial = new double[law.StateSize];
        double pace = law.HasRate ? 1 / law.UsualRate : 0;
        for (int row = 0, last = -1; row < deformation.Length; row++)
        {
            double timeStep =
                time.IsEmpty || last < 0
                    ? pace * Math.Abs(deformation[row] - (last < 0 ? 0 : deformation[last]))
                    : Math.Max(0, time[row] - time[last]);
            bool skipped = skips?.Invoke(row) == true;
            if (skipped)
            {
                state.CopyTo(trial, 0);
            }

            onRow(row, law.Advance(deformation[row], timeStep, skipped ? trial : state), state);
            last = skipped ? last : row;
        }
    }

    /// <summary>The time to drive this law by.</summary>
    /// <exception cref="InputException">The law has a rate, and the record has no time.</exception>
    public static ImmutableArray<double> TimeOf(FittedLaw law, Record record) =>
        !law.HasRate ? []
        : !record.Time.IsEmpty ? record.Time
        : throw new InputException(
            record.Name,
            "the law depends on the rate, and this record has no time",
            "Name its time column with --time, and the unit with --time-unit."
        );

    private static ImmutableArray<double> Own(double[] values) => ImmutableCollectionsMarshal.AsImmutableArray(values);
}
