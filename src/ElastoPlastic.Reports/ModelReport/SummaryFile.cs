using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>A report's numbers for scripts, in SI and as shares. docs/formats.md lists the keys, which stay.</summary>
internal static class SummaryFile
{
    public const string Name = "summary.json";

    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string Version => typeof(SummaryFile).Assembly.GetName().Version!.ToString(3);

    public static OutputFile Of(Selection selection, Origin origin)
    {
        Validation validation = selection.Main;
        (Verdict verdict, Model model) = (validation.Verdict, validation.Model);
        var summary = new
        {
            origin.Name,
            Verdict = verdict.Grade.ToString().ToLowerInvariant(),
            verdict.Headline,
            verdict.Failures,
            verdict.Warnings,
            Law = model.Family.Name,
            Recommended = Of(selection.Recommended, origin.RecommendedFile, selection.Reason),
            model.Method,
            Elastic = model.FittedLaw.IsElastic,
            Interpolated = model.Interpolated is not null,
            model.FittedLaw.Range,
            model.FirstUnloading,
            Parameters = model.Parameters.Select(one => new
            {
                one.Name,
                one.Value,
                one.Unit,
            }),
            Sources = model.Sources.Select(source => new { File = source.Name, source.Sha256 }),
            validation.Assessment?.HeldOutRms,
            validation.Assessment?.NextCycle,
            Admissible = !validation.Breaches.Any(breach => breach.Matters),
            Breaches = validation.Breaches.Select(one => new
            {
                one.Condition,
                one.Size,
                one.From,
                one.To,
                one.Matters,
            }),
            Checks = verdict.Checks.Select(check => new
            {
                check.Key,
                check.Name,
                check.Value,
                check.Limit,
                check.Met,
            }),
            Records = validation.Records.Select(Of),
            References = validation.References.Select(ChainSummary.Of),
            Chains = validation.Chains.Select(ChainSummary.Of),
            ChangeRms = validation.Change?.Rms,
            origin.Command,
            Version,
        };
        return OutputFile.Text(Name, JsonSerializer.Serialize(summary, Options) + "\n");
    }

    private static object Of(Validation best, string? path, string reason) =>
        new
        {
            Path = path,
            Law = best.Model.Family.Name,
            Verdict = best.Verdict.Grade.ToString().ToLowerInvariant(),
            best.Verdict.Headline,
            best.Verdict.Failures,
            best.Verdict.Warnings,
            Reason = reason,
            Errors = new
            {
                Rms = best.Records.Where(check => check.Fitted).Max(check => (double?)check.Replay.Rms),
                Largest = best.Records.Where(check => check.Fitted).Max(check => (double?)check.Replay.Largest),
                best.Assessment?.HeldOutRms,
                UnseenRms = best.Records.Where(check => !check.Fitted).Max(check => (double?)check.Replay.Rms),
                Reference = best.References.Max(one => (double?)one.Plastic.Error),
            },
            Records = best.Records.Select(Of),
        };

    private static object Of(RecordCheck check) =>
        new
        {
            File = check.Name,
            check.Fitted,
            Rows = check.Record.Force.Length,
            Cycles = check.Record.Cycles.Length,
            check.Replay.PeakForce,
            check.Replay.Rms,
            check.Replay.Largest,
            check.Noise,
            CycleEnergies = CycleEnergy.Of(check.Record, check.Replay),
            Adjustments = check.Record.Adjustments.Select(adjustment => adjustment.Description),
            Misfits = check.Misfits.Select(misfit => new { misfit.Kind, misfit.Size }),
        };
}
