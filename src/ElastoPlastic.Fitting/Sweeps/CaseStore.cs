using System.Text.Json;
using System.Text.Json.Serialization;
using ElastoPlastic.Fitting.Files;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>
/// Keeps each finished case in a file of its own, named by the hash of all that went into it. So shards need no lock,
/// a killed run loses only its running cases, and a changed input finds no result.
/// </summary>
internal sealed partial class CaseStore(string output)
{
    private const string Extension = ".json";
    private const int HashLength = 64;

    private readonly string _folder = Path.Combine(output, "cases");

    /// <summary>The stored result; null if there is none, or if its file is damaged.</summary>
    public CaseResult? Find(string hash)
    {
        try
        {
            string path = Path.Combine(_folder, hash + Extension);
            Stored? stored = File.Exists(path)
                ? JsonSerializer.Deserialize(File.ReadAllBytes(path), Json.Default.Stored)
                : null;
            return stored is not null && stored.Check == Check(hash, stored.Result) ? stored.Result : null;
        }
        catch (Exception error) when (error is JsonException or IOException or ArgumentException)
        {
            return null;
        }
    }

    public void Save(string hash, CaseResult result) =>
        AtomicFile.WriteText(
            Path.Combine(_folder, hash + Extension),
            JsonSerializer.Serialize(new Stored(result, Check(hash, result)), Json.Default.Stored) + "\n"
        );

    /// <summary>Deletes the results that belong to no case any more.</summary>
    public void KeepOnly(IReadOnlySet<string> hashes)
    {
        foreach (string path in Directory.Exists(_folder) ? Directory.GetFiles(_folder, "*" + Extension) : [])
        {
            string hash = Path.GetFileNameWithoutExtension(path);
            if (hash.Length == HashLength && hash.All(char.IsAsciiHexDigitLower) && !hashes.Contains(hash))
            {
                File.Delete(path);
            }
        }
    }

    private static string Check(string hash, CaseResult result) =>
        Stamp.HashOf(AtomicFile.Utf8.GetBytes(hash + JsonSerializer.Serialize(result, Json.Default.CaseResult)));

    private sealed record Stored(CaseResult Result, string Check);

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
    [JsonSerializable(typeof(Stored))]
    private sealed partial class Json : JsonSerializerContext;
}
