using ElastoPlastic.Fitting.Export;

namespace ElastoPlastic.Fitting;

/// <summary>Writes a law as source code with no dependency.</summary>
public static class SourceExport
{
    /// <summary>
    /// The text of a file that defines <c>NAME_update</c>, and for a Hermite law in C or Python also
    /// <c>NAME_force</c>. A MATLAB file shows one function: <c>NAME_force</c> for a Hermite law, and otherwise
    /// <c>NAME_update</c>. The same model gives the same text.
    /// </summary>
    /// <exception cref="InputException">The name is no identifier.</exception>
    public static string Write(Model model, SourceLanguage language, string name)
    {
        ArgumentNullException.ThrowIfNull(model);
        LawText law = new(model, SourceName.Checked(name));
        return LawText.File(
            language switch
            {
                SourceLanguage.C => CSource.Of(law),
                SourceLanguage.Python => PythonSource.Of(law),
                SourceLanguage.Matlab => law.HasForce ? MatlabSource.Force(law) : MatlabSource.Update(law),
                SourceLanguage.Fortran => FortranSource.Of(law),
                _ => throw new ArgumentOutOfRangeException(nameof(language)),
            }
        );
    }
}
