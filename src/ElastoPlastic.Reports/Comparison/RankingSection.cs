using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports.ModelReport;

namespace ElastoPlastic.Reports.Comparison;

/// <summary>The head of a comparison: which design is the gentlest, and what that costs in stroke.</summary>
internal static class RankingSection
{
    public const string UnequalEnergy =
        "A prescribed displacement puts the least energy into the softest design, and so favours it. To choose a "
        + "cushion, use a drive of type impact.";

    public static IEnumerable<Block> For(ModelComparison comparison, (int? Rank, ComparedModel Model)[] ranking)
    {
        ModelUnits units = comparison.Units;
        string[] warnings = [.. comparison.Warnings];
        (int? first, ComparedModel best) = ranking[0];
        List<string> text =
        [
            "That holds for the one impact below, in which every design has the same "
                + $"{(comparison.HasStriker ? "striker" : "drive")} and the same wall. Each model's own report says "
                + "how far it can be trusted.",
            .. best.Impact.Striker is { } own ? ChainText.Caveats(own) : [UnequalEnergy],
        ];
        if (ranking[^1].Rank is null)
        {
            text.Add("A design has no rank if it leaves its data, or if the run ends before its striker has turned.");
        }

        yield return new Notice(
            warnings.Length > 0 ? "caution" : "pass",
            first is null ? "No design can be ranked under this impact"
                : best.Impact.Striker is { } striker
                    ? $"{best.Name} stops the striker most gently: {ChainText.PeakG(striker)} over "
                        + units.Length.Show(striker.Stroke)
                : $"{best.Name} transmits the least: {units.Force.Show(best.Impact.TransmittedForce)}",
            text,
            warnings
        );
        yield return Table(ranking, units, comparison.HasStriker);
    }

    private static Table Table((int? Rank, ComparedModel Model)[] ranking, ModelUnits units, bool striker)
    {
        Scale energy = units.Energy(ranking.Max(one => Math.Abs(one.Model.Impact.Work)));
        List<(string Name, Scale Scale, Func<ChainRun, double> Value)> columns =
        [
            ("Transmitted force", units.Force, run => run.TransmittedForce),
            (striker ? "Energy absorbed" : "Work put in", energy, run => run.Work),
        ];
        if (striker)
        {
            columns.Insert(0, ("Peak deceleration (g)", Scale.Plain, run => run.Striker!.PeakG));
            columns.Insert(1, ("Stroke", units.Length, run => run.Striker!.Stroke));
        }

        string[] Row(int? rank, ComparedModel model) =>
            [
                model.Name,
                rank is not null ? $"{rank}"
                : model.Impact.LeavesData ? "leaves its data"
                : "has not turned",
                .. columns.Select(column => column.Scale.Number(column.Value(model.Impact), 3)),
            ];
        return new Table(
            ["Design", "Rank", .. columns.Select(column => column.Scale.Label(column.Name))],
            [.. ranking.Select(one => Row(one.Rank, one.Model))]
        );
    }
}
