using System.Globalization;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The parts of an export that are the same in every language: its comment and its numbers.</summary>
internal sealed class LawText(Model model, string name)
{
    private const int CommentWidth = 100;

    public string Name => name;

    public bool IsElastic => model.Law.IsElastic;

    public string Range => Number(model.Law.Range);

    /// <summary>The stiffness in tension of the elastic law.</summary>
    public string ElasticPull => Number(model.Law.Tension == Tension.Linear ? model.Law.InitialStiffness : 0);

    /// <summary>The force in tension of the plastic law, from the variables <c>alpha</c> and <c>e</c>.</summary>
    public string Pull => model.Law.Tension == Tension.Linear ? "alpha * e" : "0.0";

    /// <summary>The splines that the law needs, each with its straight last piece for beyond the data.</summary>
    public IEnumerable<(string Symbol, Spline Spline)> Splines =>
        model.Law.Continued is var all && IsElastic
            ? [("F", all.Loading)]
            : [("F", all.Loading), ("S", all.PlasticOffset), ("ALPHA", all.SlopeAtZero), ("BETA", all.SlopeAtPeak)];

    /// <summary>One line for each piece: its left knot and its four coefficients.</summary>
    public static string Rows(Spline spline, string before, string after) =>
        string.Join(
            '\n',
            spline.Pieces.Select(
                (c, i) =>
                    before + string.Join(", ", new[] { spline.Knots[i], c.C0, c.C1, c.C2, c.C3 }.Select(Number)) + after
            )
        );

    /// <summary>The source, units and valid range, with each line after this comment mark.</summary>
    public string Comment(string mark) =>
        string.Join('\n', Paragraphs().Select(Inert).SelectMany(Wrap).Select(line => $"{mark} {line}".TrimEnd()));

    /// <summary>Digits that read back as the same double, and never as an integer.</summary>
    private static string Number(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E')
            ? text.Replace('E', 'e')
            : text + ".0";

    /// <summary>
    /// Spells out whatever could end a comment or join it to the next line: line breaks, the star of <c>*/</c>, the
    /// backslash and its trigraph. So too all that is not ASCII, which compilers decode in different ways.
    /// </summary>
    private static string Inert(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(letter =>
                    letter.Value is < ' ' or > '~' or '*' or '\\' or '?' ? $"<U+{letter.Value:X4}>" : letter.ToString()
                )
        );

    private static IEnumerable<string> Wrap(string text)
    {
        while (text.Length > CommentWidth && text.LastIndexOf(' ', CommentWidth) is > 2 and var space)
        {
            yield return text[..space];
            text = "  " + text[(space + 1)..];
        }

        yield return text;
    }

    private IEnumerable<string> Paragraphs()
    {
        string length = model.DisplacementHasUnit ? "m" : "(the data's own unit)";
        string force = model.ForceHasUnit ? "N" : "(the data's own unit)";
        yield return $"{name}{SourceName.Suffix}: the spring law of one cell, exported by epfit.";
        yield return "";
        yield return "delta is the shortening of the cell and xi the largest delta so far. Compression is positive. "
            + "Keep one xi for each cell, start it at 0, and keep its new value only for an accepted time step.";
        yield return "";
        yield return $"Units: delta and xi in {length}, force in {force}.";
        yield return $"Valid range: 0 <= xi <= {Range} {length}. Beyond it the law goes on in a straight line that "
            + "no data back, and gives no warning.";
        yield return model.Law.Tension == Tension.Linear ? "Tension: linear." : "Tension: gap, with no force.";
        foreach (ModelSource source in model.Sources)
        {
            yield return $"Source: {source.Name}" + (source.Sha256 is { } hash ? $", SHA-256 {hash}" : "");
        }

        if (!model.Parameters.IsEmpty)
        {
            yield return $"Geometry: {string.Join(", ", model.Parameters)}";
        }

        if (model.Error is { } error)
        {
            yield return $"Error: {Scale.Share(error.Rms)} RMS of the peak force, on its own data.";
        }

        foreach (string caveat in UsageWarnings.Of(model))
        {
            yield return $"Caution: {caveat}";
        }

        yield return "";
        yield return "A table's row is a knot and c0 to c3 of the cubic in u = x - knot, up to the next row.";
    }
}
