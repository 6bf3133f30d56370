namespace ElastoPlastic.Fitting.Text;

/// <summary>Puts a file's own words into a message, at a length that a person reads.</summary>
internal static class Prose
{
    private const int MostItems = 12;
    private const int MostLetters = 80;

    public static string Quoted(string text) =>
        text.Length <= MostLetters
            ? $"'{text}'"
            : $"'{text[..(char.IsLowSurrogate(text[MostLetters]) ? MostLetters - 1 : MostLetters)]}...'";

    public static string Quoted(IEnumerable<string> items) => List(items.Select(Quoted));

    public static string List(IEnumerable<string> items, string separator = ", ")
    {
        List<string> all = [.. items];
        return string.Join(separator, all.Take(MostItems))
            + (all.Count > MostItems ? $" and {all.Count - MostItems} more" : "");
    }

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
