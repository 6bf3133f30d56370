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
    /// <summary>Rows that are left out get a force too, but neither raise ξ nor count in the error.</summary>
    public static Replay Of(HermiteLaw law, CyclicRecord record)
    {
        int rows = record.Force.Length,
            counted = 0;
        double[] force = new double[rows],
            reached = new double[rows];
        double xi = 0,
            peak = 0,
            squares = 0,
            largest = 0;
        for (int row = 0; row < rows; row++)
        {
            double raised = xi;
            force[row] = law.Force(record.Deformation[row], ref raised);
            if (record.Phases[row] != Phase.LeftOut)
            {
                double error = Math.Abs(force[row] - record.Force[row]);
                (xi, peak) = (raised, Math.Max(peak, Math.Abs(record.Force[row])));
                (squares, largest, counted) = (squares + error * error, Math.Max(largest, error), counted + 1);
            }

            reached[row] = xi;
        }

        return peak > 0
            ? new Replay(Own(force), Own(reached), peak, Math.Sqrt(squares / counted) / peak, largest / peak)
            : throw new InputException(
                record.Source.Name,
                "the force is zero in every row",
                "Name another column with --force."
            );
    }

    private static ImmutableArray<double> Own(double[] values) => ImmutableCollectionsMarshal.AsImmutableArray(values);
}
