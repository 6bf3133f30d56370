using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Cli.Project;

/// <summary>Turns the studies, data files and folders that a user names into jobs.</summary>
/// <param name="adjust">Applies the command line's options to a study.</param>
/// <param name="skips">Whether a job is up to date, so that its data file need not be read at all.</param>
internal sealed class JobFinder(Func<Study, Study> adjust, Func<Job, bool>? skips = null)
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
                // A data file and its own study are one job.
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

    /// <summary>The studies of the folder that name their own data, and the files that none of them uses.</summary>
    private List<string> InFolder(string folder)
    {
        string[] files = ProjectLayout.DataFiles(folder);
        List<string> inputs = [];
        HashSet<string> used = [];
        foreach (string path in ProjectLayout.Studies(folder).Where(Study.IsOne))
        {
            if (Study.NamesData(path))
            {
                inputs.Add(path);
                used.UnionWith(FilesOf(path));
            }
            else if (!files.Any(file => ProjectLayout.SameName(path, file)))
            {
                Warnings.Add($"{path} is not used, as no file in {folder} has its name. Rename it, or add 'data:'.");
            }
        }

        // A data file that has a study of its own name is a model of its own, whoever else uses it.
        inputs.InsertRange(
            0,
            files.Where(file => !used.Contains(AtomicFile.Resolve(file)) || ProjectLayout.StudyOf(file) is not null)
        );
        return inputs.Count > 0
            ? inputs
            : throw new InputException(
                folder,
                "this folder holds no data file",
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
            Job job = new(name, input, adjust(Study.Of(input)));
            if (job.Study is not { Data: [var data], Reading.Series: null } || skips?.Invoke(job) == true)
            {
                return [job];
            }

            // The file is read here to see whether it is a sweep, and each job keeps its record.
            ReadResult read = ReadResult.Of(data, job.Study.Reading, hash: true);
            ImmutableArray<SeriesInfo> series = read.Series;
            if (series.Length < 2 || series.Any(one => one.Parameters.IsEmpty))
            {
                return [job with { Record = read.Record }];
            }

            // A sweep with unusable columns is one fault, not one for each value.
            ReadResult[] values = [.. series.Select(one => read.OfSeries(one.Number))];
            return Array.TrueForAll(values, value => value.Record is null)
                ? throw values[0].Refusal!
                : series.Zip(values, (one, value) => ForValue(job, one, series, value.Record)).ToList();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return [new Job(name, input, new Study()) { Fault = fault }];
        }
    }

    /// <summary>One value of a sweep, named after the parameters that vary: cell-tb0.8.</summary>
    private static Job ForValue(Job sweep, SeriesInfo value, ImmutableArray<SeriesInfo> all, Record? record)
    {
        IEnumerable<string> words = value
            .Parameters.Where(parameter => all.Any(other => !other.Parameters.Contains(parameter)))
            .Select(parameter => ProjectLayout.SafeWord(parameter.Name + CsvText.Number(parameter.Value)));
        return sweep with
        {
            Name = string.Join('-', words.Prepend(sweep.Name)),
            Study = sweep.Study with { Reading = sweep.Study.Reading with { Series = value.Number } },
            Record = record,
        };
    }
}
