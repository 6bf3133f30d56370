using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>Reads records for an existing model, and knows the ones that it was fitted to by their hash.</summary>
internal static class ModelData
{
    /// <summary>
    /// The study with the settings of the model's fit, if its data file is one of the model's sources.
    /// </summary>
    public static Study AsFitted(Model model, Study study, ReadOptions given)
    {
        string? hash = Stamp.HashOf(study.Data[0]);
        return
            model
                .Sources.Where(source => hash is not null && source.Sha256 == hash)
                .OrderByDescending(source => source.Reading.Series == given.Series)
                .FirstOrDefault()
                is { } match
            ? study with
            {
                Reading = given
                    .Or(match.Reading)
                    .Or(new() { Time = study.Reading.Time, TimeUnit = study.Reading.TimeUnit }),
                PartitionKeys = model.Partition,
            }
            : study with
            {
                Reading = given.Or(study.Reading),
            };
    }

    public static bool IsSource(Model model, string file) =>
        Stamp.HashOf(file) is { } hash && model.Sources.Any(source => source.Sha256 == hash);

    /// <summary>The model's sources that can be found unchanged: in fea-data/, beside the model, or here.</summary>
    public static IEnumerable<Study> FindSources(Model model, string modelPath)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(modelPath))!;
        string[] places = [Path.Combine(folder, "..", "fea-data"), folder, Path.Combine(folder, ".."), "fea-data", "."];
        return from source in model.Sources
               where model.Interpolated is null && source.Sha256 is not null
               let path = places
                   .Select(place => Path.Combine(place, Path.GetFileName(source.Name)))
                   .FirstOrDefault(path => Stamp.HashOf(path) == source.Sha256)
               where path is not null
               select Study.For(ProjectLayout.Shortest(path)) with
               {
                   Reading = source.Reading,
                   PartitionKeys = model.Partition,
               };
    }

    /// <summary>
    /// Sorts the records into fitted and unseen ones. With all its sources, the fit is cross-validated.
    /// </summary>
    public static Evidence Gather(Model model, IReadOnlyList<CyclicRecord> records, CancellationToken cancellation)
    {
        bool Fitted(CyclicRecord record) => model.Sources.Any(source => Is(source, record.Source));
        CyclicRecord[] fitted = [.. records.Where(Fitted)],
            unseen = [.. records.Where(record => !Fitted(record))];
        Evidence evidence = new(model)
        {
            Fitted = [.. fitted],
            Unseen = [.. unseen],
            Warnings = [.. unseen.SelectMany(record => Mismatches(model, record.Source))],
        };
        if (
            fitted.Length == 0
            || fitted.Length != model.Sources.Length
            || !Enum.TryParse(model.Method, ignoreCase: true, out FitMethod method)
        )
        {
            return evidence;
        }

        FitOptions options = new()
        {
            Law = model.Family.Name,
            Method = method,
            Elastic = model.FittedLaw.IsElastic,
            Tension = model.FittedLaw.Tension,
        };
        FitResult fit = Fitter.Fit(fitted, options, cancellation);
        return ModelChange.Between(model, Model.From(fit)).IsNone
            ? evidence with
            {
                Fit = fit,
            }
            : evidence with
            {
                Warnings = evidence.Warnings.Add(
                    "A new fit of the model's data gives another law, so the model was edited or another release made "
                        + "it. It is not cross-validated here: fit it again for that."
                ),
            };
    }

    /// <summary>Reasons why a record may not be comparable with the model.</summary>
    public static IEnumerable<string> Mismatches(Model model, Record record)
    {
        if (
            model.Sources is [{ Reading: var fitted }, ..]
            && model.Interpolated is null
            && (fitted.ForceScale ?? 1, fitted.DisplacementScale ?? 1)
                != (record.Reading.ForceScale ?? 1, record.Reading.DisplacementScale ?? 1)
        )
        {
            yield return $"{record.Name} is not scaled as the model's data were. Check --force-scale and "
                + "--displacement-scale.";
        }

        if ((model.DisplacementHasUnit, model.ForceHasUnit) != (record.DisplacementHasUnit, record.ForceHasUnit))
        {
            yield return $"Only one of {record.Name} and the model has units, so their numbers may not be comparable.";
        }
    }

    private static bool Is(ModelSource source, Record record) =>
        source.Sha256 == record.Sha256
        && ReadOptionsYaml.Entries(source.Reading).SequenceEqual(ReadOptionsYaml.Entries(record.Reading));
}
