namespace ElastoPlastic.Fitting.Figures;

/// <summary>Colours that stay apart for colour-blind readers (Okabe and Ito).</summary>
internal static class Palette
{
    public const string Blue = "#0072B2";
    public const string Red = "#D55E00";
    public const string Green = "#009E73";
    public const string Orange = "#E69F00";
    public const string Purple = "#CC79A7";
    public const string Sky = "#56B4E9";
    public const string Black = "#222222";
    public const string Grey = "#999999";

    private static readonly string[] Distinct = [Blue, Red, Green, Orange, Purple, Sky, Black];

    public static int Count => Distinct.Length;

    /// <summary>The colour of one of several unrelated series.</summary>
    public static string Series(int index) => Distinct[index % Distinct.Length];
}
