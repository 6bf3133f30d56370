using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli;

/// <summary>Tells the terminal what a validation found.</summary>
internal static class Verdicts
{
    /// <summary>Prints the verdict, and returns the exit status that goes with it.</summary>
    public static int Print(string name, Validation validation)
    {
        Verdict verdict = validation.Verdict;
        Console.WriteLine(Terminal.Printable($"{name}: {verdict.Headline}"));
        verdict.Failures.ToList().ForEach(failure => Terminal.Error($"{name}: {failure}"));
        Warn(name, verdict.Warnings);
        return verdict.Grade == Grade.Fail ? ExitStatus.Failed : ExitStatus.Done;
    }

    /// <summary>Prints ranked warnings, with the first set apart from the others.</summary>
    public static void Warn(string name, IReadOnlyList<string> warnings)
    {
        if (warnings.Count <= 1)
        {
            Terminal.Warn(warnings.Select(warning => $"{name}: {warning}"));
            return;
        }

        Terminal.Warn($"{name}: This matters most. {warnings[0]}");
        Terminal.Note("  Then, in order of weight:");
        warnings.Skip(1).ToList().ForEach(warning => Terminal.Note($"    warning: {name}: {warning}"));
    }
}
