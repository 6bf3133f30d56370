using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>A refitted model beside the one that it replaces.</summary>
internal static class ChangeSection
{
    public static IEnumerable<Block> For(ModelChange change, Validation validation)
    {
        (Model earlier, Model later, ModelUnits units) = (change.Earlier, validation.Model, validation.Units);
        yield return new Heading("What changed since the model that this one replaces");
        yield return new Paragraph($"This model {change.Line}. {string.Join(' ', Causes(earlier, later))}");
        yield return LawCharts.Figures(["Before", "Now"], [change.Before, change.After], units);

        IEnumerable<Layer> Curves(FittedLaw law, string label, string colour) =>
            LawCharts.Sketch(law, change.After.Range).Select(line => line with { Label = label, Colour = colour });
        Chart chart = new(
            new("Deformation δ", units.Length),
            new("Force", units.Force),
            [.. Curves(earlier.FittedLaw, "Before", Palette.Red), .. Curves(later.FittedLaw, "Now", Palette.Blue)]
        );
        yield return new Figure("change", "The loading curve and four unloadings (dotted), before and now.", [chart]);
    }

    private static IEnumerable<string> Causes(Model earlier, Model later)
    {
        yield return earlier
            .Sources.Select(source => source.Sha256)
            .SequenceEqual(later.Sources.Select(source => source.Sha256))
            ? "The data are the same."
            : "The data are new.";
        if (ParameterText.Of(earlier) != ParameterText.Of(later))
        {
            yield return $"The geometry was {ParameterText.Of(earlier)}, and is now {ParameterText.Of(later)}.";
        }

        if (earlier.Family != later.Family)
        {
            yield return $"It was the {earlier.Family.Title}, and is now the {later.Family.Title}.";
        }

        if (earlier.Method != later.Method)
        {
            yield return $"The method was '{earlier.Method}', and is now '{later.Method}'.";
        }

        if (earlier.FittedLaw.Tension != later.FittedLaw.Tension)
        {
            yield return "The behaviour in tension is another.";
        }
    }
}
