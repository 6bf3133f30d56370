using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>One of the laws with which a report runs the same chain, and its result.</summary>
/// <param name="Word">What a sentence calls its cells: naive, plastic, or the name of a family.</param>
/// <param name="Colour">The colour of its lines.</param>
/// <param name="Result">The run.</param>
internal sealed record ChainVariant<T>(string Word, string Colour, T Result)
{
    public string Title => Prose.Capitalised(Word);
}

internal static class ChainVariant
{
    public const string Naive = "naive";

    /// <summary>The naive chain, and then the fitted ones in the order of their families.</summary>
    public static ChainVariant<T>[] Of<T>(T naive, T own, T? rival, Func<T, Chain> chain)
        where T : class
    {
        string WordFor(T result) =>
            FamilyOf(chain(result)) is { } family && (rival is not null || family != LawFamilies.Default)
                ? family.Title.Split(' ')[0]
                : "plastic";
        ChainVariant<T>[] fitted = rival is null
            ? [new(WordFor(own), Palette.Blue, own)]
            : [new(WordFor(own), Palette.Blue, own), new(WordFor(rival), Palette.Green, rival)];
        return
        [
            new(Naive, Palette.Red, naive),
            .. fitted.OrderBy(one => LawFamilies.All.ToList().IndexOf(FamilyOf(chain(one.Result))!)),
        ];
    }

    /// <summary>The family of the chain's fitted cells; null if it mixes families.</summary>
    public static LawFamily? FamilyOf(Chain chain) =>
        chain.DistinctLaws.OfType<FittedLaw>().Select(LawFamilies.Of).Distinct().ToArray() is [var only] ? only : null;
}
