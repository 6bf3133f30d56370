using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>
/// The energy that one cycle dissipates, in J: the net work from the end of the unloading before it, or from the start,
/// to the end of its own.
/// </summary>
internal readonly record struct CycleEnergy(double Measured, double Modelled)
{
    public static ImmutableArray<CycleEnergy> Of(CyclicRecord record, Replay replay)
    {
        List<CycleEnergy> energies = [];
        (int row, int last) = (0, -1);
        foreach (Cycle cycle in record.Cycles)
        {
            (double measured, double modelled) = (0, 0);
            for (; row <= cycle.ValleyRow; row++)
            {
                if (record.Phases[row] == Phase.LeftOut)
                {
                    continue;
                }

                if (last >= 0)
                {
                    double travel = record.Deformation[row] - record.Deformation[last];
                    measured += travel * (record.Force[row] + record.Force[last]) / 2;
                    modelled += travel * (replay.Force[row] + replay.Force[last]) / 2;
                }

                last = row;
            }

            energies.Add(new CycleEnergy(measured, modelled));
        }

        return [.. energies];
    }
}
