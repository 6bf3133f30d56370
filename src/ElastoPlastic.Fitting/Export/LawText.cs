using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Formulas.Printers;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The parts of an export that are the same in every language: its formula and its comment.</summary>
internal sealed class LawText(Model model, string name)
{
    private const int CommentWidth = 100;

    public string Name => name;

    public FittedLaw Law => model.FittedLaw;

    public string Range => Printer.Digits(Law.Range);

    /// <summary>Whether ξ is all that the law remembers, so that it also has <c>NAME_force</c>.</summary>
    public bool HasForce => Law.StateSize == 1 && !Law.HasRate;

    /// <summary>The body of <c>NAME_update</c>.</summary>
    public Routine Update => field ??= Formulate(Extras.None).For(Formula.Force, Formula.Tangent, Formula.Stored);

    public Formula Formulate(Extras extras)
    {
        Formula formula = new(Law.StateSize, extras);
        model.Family.WriteFormula(formula, Law);
        return formula;
    }

    /// <summary>Lines of text as a file, which ends with a line break.</summary>
    public static string File(IEnumerable<string> lines) => string.Join('\n', lines).ReplaceLineEndings("\n") + "\n";

    /// <summary>Paragraphs as a comment, with each line after this mark.</summary>
    public static string Comment(string mark, IEnumerable<string> paragraphs) =>
        string.Join('\n', paragraphs.Select(Inert).SelectMany(Wrap).Select(line => $"{mark} {line}".TrimEnd()));

    /// <summary>The first comment of a file: how to call <c>NAME_update</c>, then the law's origin.</summary>
    public string Comment(string mark, params string[] calls) => Comment(mark, Usage(calls).Concat(Origin()));

    /// <summary>The law's valid range, its source, its error and any caution.</summary>
    public IEnumerable<string> Origin()
    {
        yield return $"Valid range: 0 <= xi <= {Range} {LengthUnit}. Beyond it no data back the law.";
        yield return Law.Tension == Tension.Linear ? "Tension: the cell pulls." : "Tension: gap, with no force.";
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

        foreach (string warning in UsageWarnings.Of(model))
        {
            yield return $"Caution: {warning}";
        }
    }

    private string LengthUnit => model.DisplacementHasUnit ? "m" : "(the data's own unit)";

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

    private IEnumerable<string> Usage(string[] calls) =>
        [
            $"{name}: the spring law of one cell, exported by epfit.",
            "",
            .. calls.Select(call => "    " + call),
            "",
            "delta is the shortening of the cell at the end of a step, and compression is positive. "
                + (Law.HasRate ? "dt is the length of the step in s, and may be 0." : "This law ignores dt."),
            "tangent is d force / d delta, and energy is what the cell stores.",
            $"Each cell has a state of {Law.StateSize} number(s), all zero at first. The first is xi, the largest "
                + "delta so far. Keep the new state only for an accepted time step.",
            "",
            $"Units: delta and xi in {LengthUnit}, force in {(model.ForceHasUnit ? "N" : "(the data's own unit)")}.",
        ];
}
