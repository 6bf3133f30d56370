using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Cli.Project;

/// <summary>Turns the studies, exports and folders that a user names into jobs.</summary>
/// <param name="adjust">Applies the command line's options to a study.</param>
internal sealed class JobFinder(Func<Study, Study> adjust)
{
    public List<string> Warnings { get; } = [];

    public IReadOnlyList<Job> Find(IEnumerable<string> inputs)
    {
        Job[] jobs =
        [
            .. inputs
                .SelectMany(input => Directory.Exists(input) ? InFolder(input) : [input])
                .DistinctBy(AtomicFile.Resolve)
                .SelectMany(Expand)
                // An export and its own study are one job.
                .DistinctBy(job => (job.Name, Key(job))),
        ];

        // Letter case is ignored, as it is by the file systems of Windows and macOS.
        ILookup<string, Job> byName = jobs.ToLookup(job => job.Name, StringComparer.OrdinalIgnoreCase);
        return
        [
            .. jobs.Select(job =>
                byName[job.Name].FirstOrDefault(other => !ReferenceEquals(other, job)) is { } rival
                    ? job with
                    {
                        Fault = new InputException(
                            job.Input,
                            $"{rival.Input} would also be saved as models/{job.Name}.yaml",
                            "Rename one of them."
                        ),
                    }
                    : job
            ),
        ];
    }

    private static string Key(Job job) =>
        job.Fault is not null
            ? job.Input
            : string.Join('\n', job.Study.Data.Select(AtomicFile.Resolve).Append($"{job.Study.Reading.Series}"));

    /// <summary>The studies of the folder that name their own data, and the exports that none of them uses.</summary>
    private List<string> InFolder(string folder)
    {
        string[] exports = ProjectLayout.Exports(folder);
        List<string> inputs = [];
        HashSet<string> used = [];
        foreach (string path in ProjectLayout.Studies(folder).Where(Study.IsOne))
        {
            if (Study.NamesData(path))
            {
                inputs.Add(path);
                used.UnionWith(FilesOf(path));
            }
            else if (!exports.Any(export => ProjectLayout.SameName(path, export)))
            {
                Warnings.Add($"{path} is not used, as no export in {folder} has its name. Rename it, or add 'data:'.");
            }
        }

        // An export that has a study of its own name is a model of its own, whoever else uses it.
        inputs.InsertRange(
            0,
            exports.Where(export =>
                !used.Contains(AtomicFile.Resolve(export)) || ProjectLayout.StudyOf(export) is not null
            )
        );
        return inputs.Count > 0
            ? inputs
            : throw new InputException(
                folder,
                "this folder holds no export",
                "Put a force-displacement record into it."
            );
    }

    private static IEnumerable<string> FilesOf(string study)
    {
        try
        {
            return Study.Load(study).Data.Select(AtomicFile.Resolve);
        }
        catch (InputException)
        {
            // The study's own job reports this.
            return [];
        }
    }

    private IEnumerable<Job> Expand(string input)
    {
        string name = ProjectLayout.NameOf(input);
        try
        {
            Study study = adjust(Study.Of(input));
            if (study is not { Data: [var export], Reading.Series: null })
            {
                return [new Job(name, input, study)];
            }

            ImmutableArray<SeriesInfo> series = DataFile.ListSeries(export, study.Reading);
            if (series.Length < 2 || series.Any(one => one.Parameters.IsEmpty))
            {
                return [new Job(name, input, study)];
            }

            // A sweep with unusable columns is one fault, not one for each value.
            _ = DataFile.Read(export, study.Reading with { Series = 1 });
            return [.. series.Select(one => ForValue(new Job(name, input, study), one, series))];
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return [new Job(name, input, new Study()) { Fault = fault }];
        }
    }

    /// <summary>One value of a sweep, named after the parameters that vary: cell-tb0.8.</summary>
    private static Job ForValue(Job sweep, SeriesInfo value, ImmutableArray<SeriesInfo> all)
    {
        IEnumerable<string> words = value
            .Parameters.Where(parameter => all.Any(other => !other.Parameters.Contains(parameter)))
            .Select(parameter => ProjectLayout.SafeWord(parameter.Name + CsvText.Number(parameter.Value)));
        return sweep with
        {
            Name = string.Join('-', words.Prepend(sweep.Name)),
            Study = sweep.Study with { Reading = sweep.Study.Reading with { Series = value.Number } },
        };
    }
}
