using System.Security.Cryptography;
using System.Text.Json;

namespace ElastoPlastic.Fitting.Files;

/// <summary>
/// Remembers, by content, all that went into a report. File times play no part, as a checkout resets them.
/// </summary>
internal static class Stamp
{
    private const string FileName = ".epfit-stamp";

    /// <summary>The key of the working folder as seen from the report, where the relative paths start.</summary>
    private const string WorkingFolder = ".";

    /// <summary>The SHA-256 of a file in lower-case hex; null if it cannot be read.</summary>
    public static string? HashOf(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            return Convert.ToHexStringLower(SHA256.HashData(file));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    public static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>The stamp, to be saved with the report.</summary>
    /// <param name="folder">The report's folder.</param>
    /// <param name="settings">The program and its options, as text.</param>
    /// <param name="files">Each file that was read or written, with its hash.</param>
    public static OutputFile Of(string folder, string settings, IEnumerable<(string Path, string? Hash)> files) =>
        OutputFile.Text(
            FileName,
            JsonSerializer.Serialize(
                files
                    .DistinctBy(file => file.Path)
                    .Prepend((Path: WorkingFolder, Hash: Path.GetRelativePath(AtomicFile.Resolve(folder), ".")))
                    .Prepend((Path: "", Hash: settings))
                    .ToDictionary(file => file.Path, file => file.Hash)
            )
        );

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>Whether the report in this folder is whole, and was made from what is there now.</summary>
    public static bool IsCurrent(string folder, string settings) =>
        Read(folder) is var files
        && files.Remove("", out string? earlier)
        && earlier == settings
        && OutputFolder.IsWhole(folder)
        && files.All(file => file.Key == WorkingFolder || HashOf(file.Key) == file.Value);

    /// <summary>The files that the report in this folder was made from, and that are no longer there.</summary>
    public static IEnumerable<string> Gone(string folder)
    {
        // The first release did not note its working folder. That was this one, or the project's.
        Dictionary<string, string?> files = Read(folder);
        string? noted = files.GetValueOrDefault(WorkingFolder);
        string[] starts = noted is null ? [Path.GetFullPath("."), "../.."] : [noted];
        bool Exists(string path) =>
            starts.Any(start => File.Exists(Path.Combine(AtomicFile.Resolve(folder), start, path)));
        return files.Keys.Where(path => path is not ("" or WorkingFolder) && !Exists(path));
    }

    private static Dictionary<string, string?> Read(string folder)
    {
        try
        {
            string text = File.ReadAllText(Path.Combine(folder, FileName));
            return JsonSerializer.Deserialize<Dictionary<string, string?>>(text) ?? [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }
}
