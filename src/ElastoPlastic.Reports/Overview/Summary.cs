using System.Text.Json;
using ElastoPlastic.Fitting;
using ElastoPlastic.Reports.ModelReport;

namespace ElastoPlastic.Reports.Overview;

/// <summary>What is read back from a report's summary.json.</summary>
internal sealed record Summary(Grade Grade, string Headline, string[] Sources)
{
    /// <summary>The better model that was saved beside the main one, if there is one.</summary>
    public (string Law, string Headline)? Better { get; init; }

    /// <summary>The summary in this folder; null if there is none that can be read.</summary>
    public static Summary? In(string folder)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, SummaryFile.Name)));
            JsonElement root = json.RootElement;
            bool hasBetter =
                root.TryGetProperty("recommended", out JsonElement best)
                && best.GetProperty("law").ToString() != root.GetProperty("law").ToString();
            return new Summary(
                Enum.Parse<Grade>(root.GetProperty("verdict").ToString(), ignoreCase: true),
                root.GetProperty("headline").ToString(),
                [.. root.GetProperty("sources").EnumerateArray().Select(one => one.GetProperty("file").ToString())]
            )
            {
                Better = hasBetter
                    ? (best.GetProperty("law").ToString(), best.GetProperty("headline").ToString())
                    : null,
            };
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or ArgumentException
            )
        {
            return null;
        }
    }

    /// <summary>The reports directly under a folder, by name.</summary>
    public static IEnumerable<(string Name, Summary Summary)> Under(string reports) =>
        from folder in Directory.GetDirectories(reports).Order(StringComparer.Ordinal)
        let summary = In(folder)
        where summary is not null
        select (Path.GetFileName(folder), summary);
}
