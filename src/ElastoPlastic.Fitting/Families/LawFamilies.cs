using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Families.Hysteretic;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families;

/// <summary>The families of fitted laws.</summary>
internal static class LawFamilies
{
    /// <summary>The word that leaves the choice of family to the data.</summary>
    public const string Auto = "auto";

    // One line for each family. The first is the default, and stays the choice wherever it is enough.
    private static ImmutableList<LawFamily> all = [new HermiteFamily(), new HystereticFamily()];

    public static IReadOnlyList<LawFamily> All => all;

    public static LawFamily Default => all[0];

    /// <summary>What <c>--law</c> and a study's <c>law</c> take.</summary>
    public static string[] Choices => [.. all.Select(family => family.Name), Auto];

    /// <summary>Adds a family from outside this library, as the tests do.</summary>
    public static void Add(LawFamily family) => ImmutableInterlocked.Update(ref all, known => known.Add(family));

    public static LawFamily Of(FittedLaw law) => all.First(family => family.Owns(law));

    /// <exception cref="InputException">No family has this name.</exception>
    public static LawFamily Named(string name) =>
        all.Find(family => family.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException("law", $"'{name}' is not known", Suggestion.For(name, Choices));
}
