using System.Security.Cryptography;
using System.Text.Json;

namespace ElastoPlastic.Fitting.Files;

/// <summary>
/// Remembers, by content, all that went into a report. File times play no part, as a checkout resets them.
/// </summary>
internal static class Stamp
{
    private const string FileName = ".epfit-stamp";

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
    /// <param name="settings">The program and its options, as text.</param>
    /// <param name="files">Each file that was read or written, with its hash.</param>
    public static OutputFile Of(string settings, IEnumerable<(string Path, string? Hash)> files) =>
        OutputFile.Text(
            FileName,
            JsonSerializer.Serialize(
                files
                    .DistinctBy(file => file.Path)
                    .Prepend((Path: "", Hash: settings))
                    .ToDictionary(file => file.Path, file => file.Hash)
            )
        );

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>Whether the report in this folder is whole, and was made from what is there now.</summary>
    public static bool IsCurrent(string folder, string settings)
    {
        try
        {
            return OutputFolder.IsWhole(folder)
                && JsonSerializer.Deserialize<Dictionary<string, string?>>(
                    File.ReadAllText(Path.Combine(folder, FileName))
                )
                    is { } files
                && files.Remove("", out string? earlier)
                && earlier == settings
                && files.All(file => HashOf(file.Key) == file.Value);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return false;
        }
    }
}
