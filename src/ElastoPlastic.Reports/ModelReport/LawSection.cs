using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The law as its family shows it, with its key figures and any breach of admissibility.</summary>
internal static class LawSection
{
    public static IEnumerable<Block> For(Validation validation)
    {
        (Model model, ModelUnits units) = (validation.Model, validation.Units);
        LawView view = new(
            model.FittedLaw,
            units,
            [.. validation.Records.Select(check => check.Record)],
            validation.Assessment,
            model.FirstUnloading
        );
        Block[] breaches =
        [
            new Heading("Breaches of admissibility", 3),
            new Bullets([.. validation.Breaches.Select(breach => Findings.Describe(breach, units))]),
        ];
        return
        [
            new Heading("The law"),
            .. model.Family.Section(view),
            LawCharts.Figures(["Value"], [LawFigures.Of(model.FittedLaw)], units),
            .. validation.Breaches.Any(breach => breach.Matters) ? breaches : [],
        ];
    }
}
