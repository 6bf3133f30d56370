using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>Runs the stages of a study, from its data files to what the validation needs.</summary>
internal static class Stages
{
    /// <summary>Reads, partitions and fits. Several studies give one law, with the settings of the first.</summary>
    /// <returns>The fit, and why its law was chosen if there was a choice.</returns>
    public static (Evidence Evidence, string Reason) Fit(IReadOnlyList<Study> studies, CancellationToken cancellation)
    {
        CyclicRecord[] records = Records(studies);
        FitOptions options = studies[0].Fit with { Law = studies[0].Law ?? LawFamilies.Default.Name };
        LawChoice? choice = options.Law == LawFamilies.Auto ? LawChoice.Of(records, options, cancellation) : null;
        return (
            EvidenceOf(choice?.Chosen ?? Fitter.Fit(records, options, cancellation), studies),
            choice?.Reason ?? ""
        );
    }

    /// <summary>Reads and partitions the data files, which must be of one cell.</summary>
    public static CyclicRecord[] Records(IReadOnlyList<Study> studies)
    {
        CyclicRecord[] records = [.. studies.SelectMany(one => one.Data.Select(one.Cycles))];
        RequireOneCell(studies, records);
        return records;
    }

    /// <summary>A fit with its model, which takes its geometry and settings from the studies.</summary>
    public static Evidence EvidenceOf(FitResult fit, IReadOnlyList<Study> studies)
    {
        Model model = Model.From(fit);
        model = model with
        {
            Parameters = ParameterText.Merge(model.Parameters, studies.SelectMany(one => one.Parameters)),
            Partition = studies[0].PartitionKeys,
        };
        return new Evidence(model)
        {
            Fitted = fit.Records,
            Fit = fit,
            Warnings = fit.FittedLaw.HasRate ? [.. fit.Records.SelectMany(record => record.Source.TimeWarnings)] : [],
        };
    }

    /// <summary>Adds the study's limits, scenarios, references and further records.</summary>
    public static Evidence WithChecks(this Evidence evidence, Study study)
    {
        List<LoadedScenario> loaded = [];
        List<string> assumed = [];
        Mechanics.Scenario Open(string path)
        {
            loaded.Add(ScenarioFile.Read(path, evidence.Model.FittedLaw));
            return loaded[^1].Scenario;
        }

        bool Holds(string? hash) =>
            hash is null
            || evidence.Model.Sources.Any(source =>
                source.Sha256?.StartsWith(hash, StringComparison.OrdinalIgnoreCase) == true
            );
        IEnumerable<string> stale = study
            .References.Where(one => !Holds(one.DataHash))
            .Select(one =>
                $"{Path.GetFileName(one.Data)} belongs to another data file, so the law is not compared with it. Solve "
                + $"that chain again and update 'export-sha256' in {study.Path}, or remove the reference."
            );
        return evidence with
        {
            Limits = study.Limits,
            Scenarios = [.. study.Scenarios.Select(path => new NamedScenario(ProjectLayout.NameOf(path), Open(path)))],
            References =
            [
                .. study
                    .References.Where(one => Holds(one.DataHash))
                    .Select(one => ReferenceFile.Read(one.Data, one.Keys, Open(one.Scenario), assumed)),
            ],
            Unseen =
            [
                .. evidence.Unseen,
                .. study.Checks.Select(one => Partitioner.Split(DataFile.Read(one.Data, one.Reading), one.Partition)),
            ],
            Warnings = [.. evidence.Warnings, .. stale, .. assumed, .. loaded.SelectMany(one => one.Warnings)],
            Files = [.. evidence.Files.Concat(study.Files).Concat(loaded.SelectMany(one => one.Files)).Distinct()],
        };
    }

    /// <summary>One law through the records of two geometries would be plausible, and wrong for both.</summary>
    private static void RequireOneCell(IReadOnlyList<Study> studies, CyclicRecord[] records)
    {
        IEnumerable<Parameter>[] sets =
        [
            .. studies
                .SelectMany(study => study.Data.Select(_ => study))
                .Zip(records, (study, record) =>
                    ParameterText.Merge(record.Source.Parameters, study.Parameters).AsEnumerable()
                ),
        ];
        if (
            sets.SelectMany(set => set)
                .Distinct()
                .GroupBy(parameter => parameter.Name)
                .FirstOrDefault(values => values.Count() > 1) is
            { } clash
        )
        {
            throw new InputException(
                string.Join(", ", records.Select(record => record.Source.Name)),
                $"these records are of different geometries ({string.Join(" and ", clash)})",
                "Fit each alone, and use 'epfit interpolate' for the geometries between them."
            );
        }
    }
}
