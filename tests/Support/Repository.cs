namespace ElastoPlastic.Testing;

/// <summary>Finds files of the checkout, and the corpus of public data files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Other people's files, in the folder that EPFIT_CORPUS names. Tests skip when there is none.</summary>
    public static string Corpus { get; } =
        Environment.GetEnvironmentVariable("EPFIT_CORPUS") is { Length: > 0 } folder
            ? Path.GetFullPath(folder, Root)
            : "(EPFIT_CORPUS is not set)";

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "ElastoPlastic.Fitting.sln")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
