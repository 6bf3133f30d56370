using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli.Project;

/// <summary>The model file that a fit is about to replace.</summary>
internal static class EarlierModel
{
    /// <summary>
    /// The model at this path; null if there is none, or if it is damaged and so has nothing to compare.
    /// </summary>
    public static Model? At(string path)
    {
        try
        {
            return File.Exists(path) ? ModelFile.Load(path) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
