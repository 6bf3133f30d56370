using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The energy that each cycle dissipates, as measured and as each law gives it.</summary>
internal static class EnergySection
{
    private const int MostCycles = 500;

    public static Figure For(RecordCheck check, Validation validation)
    {
        ImmutableArray<CycleEnergy> own = CycleEnergy.Of(check.Record, check.Replay);
        int[] shown = Thinning.Evenly([.. Enumerable.Range(0, own.Length)], MostCycles);
        Points Series(string label, string colour, Func<int, double> energy) =>
            new([.. shown.Select(cycle => cycle + 1.0)], [.. shown.Select(energy)])
            {
                Label = Prose.Capitalised(label),
                Colour = colour,
                Crosses = true,
                Size = 6,
            };

        List<Points> layers =
        [
            Series("Measured", Palette.Grey, i => own[i].Measured) with
            {
                Crosses = false,
                Size = 8,
            },
        ];
        if (validation.Evidence.Rival is { } rival)
        {
            ImmutableArray<CycleEnergy> other = CycleEnergy.Of(check.Record, Replay.Of(rival.FittedLaw, check.Record));
            layers.Add(Series(rival.Family.Title, Palette.Red, i => other[i].Modelled));
        }

        layers.Add(Series(validation.Model.Family.Title, Palette.Blue, i => own[i].Modelled));
        double[] values = [0, .. layers.SelectMany(layer => layer.Y)];
        Axis energy = new("Dissipated energy", validation.Units.Energy(values.Max(Math.Abs)));
        return new Figure(
            "",
            "The energy that each cycle dissipates: the net work from the end of one unloading to the end of the next.",
            [
                new Chart(
                    new("Cycle") { Whole = true, Range = (0.5, own.Length + 0.5) },
                    energy.Holding(values, 0.08),
                    layers
                ),
            ]
        )
        {
            PanelHeight = 200,
        };
    }
}
