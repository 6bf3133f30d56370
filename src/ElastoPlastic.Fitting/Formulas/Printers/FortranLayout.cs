namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>Breaks Fortran's lines at spaces, for one of its two source forms. A string stays whole.</summary>
internal static class FortranLayout
{
    private const int FreeWidth = 118;

    /// <summary>Fixed form has statements in columns 7 to 72.</summary>
    private const int FixedWidth = 66;

    public static IEnumerable<string> Free(IEnumerable<string> lines) =>
        lines.Select(line => IsStatement(line) ? string.Join(" &\n", Broken(line, FreeWidth)) : line);

    public static IEnumerable<string> Fixed(IEnumerable<string> lines) =>
        lines.Select(line =>
            IsStatement(line) ? "      " + string.Join("\n     &", Broken(line, FixedWidth))
            : line.StartsWith(' ') ? "      " + line
            : line
        );

    private static bool IsStatement(string line) => line.TrimStart() is [not '!', ..];

    private static IEnumerable<string> Broken(string line, int width)
    {
        string indent = new(' ', Math.Min(line.Length - line.TrimStart().Length + 4, width / 3));
        while (line.Length > width)
        {
            // Only fixed form is too narrow for a long name, and it allows a break within one.
            int space = LastSpace(line, width),
                end = space > line.Length - line.TrimStart().Length ? space : width;
            yield return line[..end];
            line = indent + line[end..].TrimStart();
        }

        yield return line;
    }

    private static int LastSpace(string line, int width) =>
        Enumerable.Range(0, width + 1).LastOrDefault(i => line[i] == ' ' && line.AsSpan(0, i).Count('\'') % 2 == 0);
}
