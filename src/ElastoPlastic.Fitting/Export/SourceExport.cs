using ElastoPlastic.Fitting.Export;

namespace ElastoPlastic.Fitting;

/// <summary>Writes a law as source code with no dependency.</summary>
public static class SourceExport
{
    /// <summary>The text of a file that defines <c>NAME_force</c>. The same model gives the same text.</summary>
    /// <exception cref="InputException">The name is no identifier.</exception>
    public static string Write(Model model, SourceLanguage language, string name)
    {
        ArgumentNullException.ThrowIfNull(model);
        LawText law = new(model, SourceName.Checked(name));
        string text = language switch
        {
            SourceLanguage.C => CSource.Of(law),
            SourceLanguage.Python => PythonSource.Of(law),
            SourceLanguage.Matlab => MatlabSource.Of(law),
            _ => throw new ArgumentOutOfRangeException(nameof(language)),
        };
        return text.ReplaceLineEndings("\n") + "\n";
    }
}
