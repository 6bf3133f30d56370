namespace ElastoPlastic.Fitting.Files;

/// <summary>Where data files, studies, models and reports lie in a project's folder.</summary>
internal static class ProjectLayout
{
    private static readonly string[] NotData =
    [
        ".md",
        ".yaml",
        ".yml",
        ".py",
        ".sh",
        ".m",
        ".png",
        ".jpg",
        ".pdf",
        ".mph",
        ".inp",
        ".odb",
        ".bak",
        ".tmp",
        ".swp",
    ];

    public static string Model(string root, string name) => Path.Combine(root, "models", name + ".yaml");

    /// <summary>The model of another family that is saved beside the cell's own.</summary>
    public static string Model(string root, string name, string? family) =>
        Model(root, family is null ? name : $"{name}.{family}");

    public static string Reports(string root) => Path.Combine(root, "reports");

    public static string Report(string root, string name) => Path.Combine(Reports(root), name);

    /// <summary>
    /// The name of a file's model: its own, without the extension, and never one that leaves a folder.
    /// </summary>
    public static string NameOf(string path) =>
        Path.GetFileNameWithoutExtension(path) is var name && name.Trim('.').Length > 0 ? name : "model";

    /// <summary>Text from inside a file, made fit for a file's name.</summary>
    public static string SafeWord(string text) =>
        string.Concat(
            text.Take(40).Select(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_')
        );

    public static bool IsYaml(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    /// <summary>
    /// The data files directly in a folder: all but notes, scripts, and what editors and systems leave behind.
    /// </summary>
    public static string[] DataFiles(string folder) =>
        !Directory.Exists(folder)
            ? []
            :
            [
                .. Directory
                    .GetFiles(folder)
                    .Order(StringComparer.Ordinal)
                    .Select(Shortest)
                    .Where(path =>
                        Path.GetFileName(path).ToLowerInvariant()
                            is not (['.', ..] or ['~', '$', ..] or [.., '~'] or "thumbs.db" or "desktop.ini")
                        && Path.GetFileNameWithoutExtension(path).ToLowerInvariant() is not ("readme" or "license")
                        && !NotData.Contains(Path.GetExtension(path).ToLowerInvariant())
                    ),
            ];

    /// <summary>The YAML files in <c>pipeline/</c> beside a folder of data files, or inside it.</summary>
    public static string[] Studies(string dataFolder) =>
        [
            .. new[] { Path.Combine(dataFolder, "pipeline"), Path.Combine(dataFolder, "..", "pipeline") }
                .Select(Path.GetFullPath)
                .Distinct()
                .Where(Directory.Exists)
                .Take(1)
                .SelectMany(Directory.GetFiles)
                .Where(path => IsYaml(path) && Path.GetFileName(path) is not ['.', ..])
                .Order(StringComparer.Ordinal)
                .Select(Shortest),
        ];

    /// <summary>The study that has the data file's name, if there is one.</summary>
    public static string? StudyOf(string data) =>
        File.Exists(data) ? Studies(FolderOf(data)).FirstOrDefault(study => SameName(study, data)) : null;

    /// <summary>
    /// The data files that have the study's name: in <c>fea-data/</c> beside its folder, or beside the study.
    /// </summary>
    public static string[] DataFilesOf(string study) =>
        new[] { Path.Combine(FolderOf(study), "..", "fea-data"), FolderOf(study), Path.Combine(FolderOf(study), "..") }
            .Select(folder => DataFiles(folder).Where(data => SameName(study, data)).ToArray())
            .FirstOrDefault(found => found.Length > 0)
        ?? [];

    /// <summary>The path from the working folder if the file lies within it, and else the full path.</summary>
    public static string Shortest(string path) =>
        Path.GetRelativePath(".", path) is var relative && relative.Split(Path.DirectorySeparatorChar)[0] != ".."
            ? relative
            : Path.GetFullPath(path);

    public static bool SameName(string first, string second) =>
        Path.GetFileNameWithoutExtension(first) == Path.GetFileNameWithoutExtension(second);

    private static string FolderOf(string file) => Path.GetDirectoryName(Path.GetFullPath(file))!;
}
