using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Reports.Overview;

namespace ElastoPlastic.Cli.Project;

/// <summary>
/// <c>run</c> chooses the names in models/ and reports/ itself, so it replaces only what this program wrote there.
/// </summary>
internal static class Ownership
{
    /// <summary>The marks of this program stand within so many letters of a file's start.</summary>
    private const int HeadLength = 4096;

    /// <summary>Whether the path is free, or holds a model, even a damaged one.</summary>
    public static bool IsModel(string path) =>
        Head(path) is var head
        && (Has(head, "epfit-model") || Has(head, "# An elasto-plastic") || EarlierModel.At(path) is not null);

    /// <summary>Whether the path is free, or holds an index of reports.</summary>
    public static bool IsIndex(string path) =>
        Head(path) is var head && Has(head, "<title>Reports</title>") && Has(head, "default-src 'none'; img-src data:");

    public static void RequireModel(string path)
    {
        if (!IsModel(path))
        {
            throw Foreign(path, "this file is no model");
        }
    }

    /// <summary>Refuses to write these files over any that no earlier report wrote.</summary>
    public static void RequireReport(string folder, IEnumerable<OutputFile> files)
    {
        string[] listed = OutputFolder.Listed(folder);
        if (listed.Length > 0 && !Stamp.IsIn(folder) && !listed.Contains("summary.json"))
        {
            throw Foreign(folder, "this folder holds the results of another command");
        }

        // A report that was copied without its hidden files has no list, but its summary shows what it is.
        if (listed.Length == 0 && Summary.In(folder) is not null)
        {
            return;
        }

        foreach (OutputFile file in files.Where(file => !Path.IsPathRooted(file.Name) && !listed.Contains(file.Name)))
        {
            if (Path.Combine(folder, file.Name) is var path && !file.Name.StartsWith('.') && Head(path) is not null)
            {
                throw Foreign(path, "no earlier report wrote this file");
            }
        }
    }

    private static bool Has(string? head, string mark) => head?.Contains(mark, StringComparison.Ordinal) ?? true;

    /// <summary>The start of a file; null if there is nothing to lose.</summary>
    private static string? Head(string path)
    {
        if (new FileInfo(AtomicFile.Resolve(path)) is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        using StreamReader reader = new(path);
        char[] head = new char[HeadLength];
        return new string(head, 0, reader.ReadBlock(head));
    }

    private static InputException Foreign(string path, string cause) =>
        new(
            ProjectLayout.Shortest(path),
            $"{cause}, so it is not replaced",
            "Move it away, rename the data file, or choose another folder with -o."
        );
}
