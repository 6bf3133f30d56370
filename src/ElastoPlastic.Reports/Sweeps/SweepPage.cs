using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Sweeps;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Reports.Comparison;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Sweeps;

/// <summary>The page of a sweep: the gentlest case, cushion curves, maps of the main figures, and the cases.</summary>
internal static class SweepPage
{
    public const string Results = "results.csv";

    private const int MostRows = 500;
    private const int MostWarnings = 4;

    /// <summary>The page, its figures and results.csv.</summary>
    public static IReadOnlyList<OutputFile> Files(
        Sweep sweep,
        IReadOnlyList<SweepRow> rows,
        IEnumerable<string> caveats,
        string command
    )
    {
        SweepTable table = new(sweep, rows);
        return [new OutputFile(Results, table.Csv()), .. For(sweep, rows, table, caveats, command).Files()];
    }

    /// <summary>
    /// The first failures and the first warnings, as sentences. Cases with the same message share one.
    /// </summary>
    public static IEnumerable<string> Troubles(Sweep sweep, IReadOnlyList<SweepRow> rows)
    {
        foreach (bool failed in new[] { true, false })
        {
            IGrouping<string, SweepRow>[] groups =
            [
                .. rows.Where(row => row.Result.Message.Length > 0 && row.Result.Figures is null == failed)
                    .GroupBy(row => row.Result.Message),
            ];
            foreach (IGrouping<string, SweepRow> group in groups.Take(MostWarnings))
            {
                SweepCase first = group.First().Case;
                string others = group.Count() > 1 ? $" and {group.Count() - 1} more" : "";
                yield return $"Case {first.Index + 1} ({sweep.Describe(first)}){others}{(failed ? " failed" : "")}: "
                    + group.Key;
            }

            if (groups.Skip(MostWarnings).Sum(group => group.Count()) is > 0 and int more)
            {
                yield return $"results.csv has {Prose.Count(more, failed ? "more failure" : "more warning")}.";
            }
        }
    }

    private static Page For(
        Sweep sweep,
        IReadOnlyList<SweepRow> rows,
        SweepTable table,
        IEnumerable<string> caveats,
        string command
    )
    {
        CaseFigures[] done = [.. rows.Select(row => row.Result.Figures).OfType<CaseFigures>()];
        Scale Unit(Func<double, Scale> scale, Func<CaseFigures, double> value) =>
            rows.All(row => row.HasUnits) ? scale(done.Select(value).Append(0).Max()) : Scale.Plain;
        Quantity Of(string name, Func<double, Scale> scale, Func<CaseFigures, double> value, string caption) =>
            new(name.ToLowerInvariant().Replace(' ', '-'), new Axis(name, Unit(scale, value)), value, caption);
        Quantity[] quantities =
        [
            Of(
                "Transmitted force",
                Scale.Force,
                figures => figures.TransmittedForce,
                "The largest force on the wall, or in the last cell of a chain with a free end."
            ),
            Of(
                "Absorbed energy",
                Scale.Energy,
                figures => figures.AbsorbedEnergy,
                "The energy that the cells have dissipated by the end of the run."
            ),
            Of(
                "Permanent set",
                Scale.Length,
                figures => figures.PermanentSet,
                "How much shorter the unloaded chain stays: the sum of s over its cells."
            ),
        ];
        if (table.HasStriker)
        {
            Quantity peak = new(
                "peak-deceleration",
                new Axis("Peak deceleration", new Scale(1, "g")),
                figures => figures.Striker!.PeakG,
                "The largest force on the striker, over its weight."
            );
            Quantity stroke = Of("Stroke", Scale.Length, one => one.Striker!.Stroke, "The striker's deepest travel.");
            quantities = [peak, stroke, .. quantities];
        }

        YamlMap keys = sweep.Models.Count > 0 ? sweep.Scenario.Without("model", "law") : sweep.Scenario;
        SweepMaps maps = new(sweep, rows);
        return new Page(
            $"Sweep: {ProjectLayout.NameOf(sweep.Path)}",
            [
                Summary(sweep, rows, table, caveats, quantities[0]),
                .. CushionCurves.For(sweep, rows, table),
                .. quantities
                    .Where(_ => done.Length > 0)
                    .SelectMany(quantity =>
                        new Block[]
                        {
                            new Heading(quantity.Axis.Quantity),
                            maps.Of(quantity.Name, quantity.Axis, quantity.Caption, quantity.Value),
                        }
                    ),
                new Heading("Cases"),
                Cases(sweep, rows, quantities),
                new Heading("Sources"),
                new Table(["Input", "File", "SHA-256"], [.. sweep.Files.Select(Source)]) { Numeric = false },
                new Paragraph("The scenario, before any key is varied:"),
                new Code(
                    string.Join('\n', keys.Entries.Select(entry => $"{entry.Key}: {SweepAxis.Text(entry.Value)}"))
                ),
                new Code(command),
            ]
        );
    }

    private static Notice Summary(
        Sweep sweep,
        IReadOnlyList<SweepRow> rows,
        SweepTable table,
        IEnumerable<string> caveats,
        Quantity measure
    )
    {
        double Value(SweepRow row) => measure.Value(row.Result.Figures!);
        SweepRow[] done = [.. rows.Where(row => row.Result.Figures is not null)],
            sound = [.. done.Where(row => row.Result.Figures!.IsConclusive).OrderBy(Value)];
        string[] warnings = [.. caveats, .. Troubles(sweep, rows)];
        string name = measure.Axis.Quantity.ToLowerInvariant();
        string Extreme(string word, SweepRow row) =>
            $"The {word} {name}{(sound.Length < done.Length ? " that the data back" : "")}, "
            + $"{measure.Axis.Scale.Show(Value(row))}, is in case {row.Case.Index + 1}: {sweep.Describe(row.Case)}.";
        return new Notice(
            done.Length < rows.Count ? "fail"
                : warnings.Length > 0 ? "caution"
                : "pass",
            done.Length < rows.Count
                ? $"{rows.Count - done.Length} of {Prose.Count(rows.Count, "case")} failed"
                : $"{Prose.Count(rows.Count, "case")} ran",
            sound.Length == 0
                ? []
                : [Extreme("least", sound[0]), Extreme("largest", sound[^1]), .. Ranking(table, done, name)],
            warnings
        );
    }

    // The least force of all only tells the softest drive. A design is judged against the others under the same load.
    private static IEnumerable<string> Ranking(SweepTable table, SweepRow[] done, string measure)
    {
        if (table.Wins().ToArray() is not [_, ..] wins)
        {
            yield break;
        }

        yield return $"Of {Prose.Count(wins.Sum(win => win.Wins), "setting")} in which some model stays inside its "
            + $"data, the least {measure} is given by "
            + $"{string.Join(", by ", wins.Select(win => $"{win.Model} in {win.Wins}"))}.";
        if (!table.HasStriker)
        {
            yield return RankingSection.UnequalEnergy;
        }

        if (
            done.GroupBy(row => string.Join(',', row.Case.Choices), row => row.Result.Figures!.Wall)
                .Any(walls => walls.Min() < walls.Max())
        )
        {
            yield return "Each model has a wall as stiff as itself. Set 'chain.wall' to give all the same.";
        }
    }

    private static Table Cases(Sweep sweep, IReadOnlyList<SweepRow> rows, Quantity[] quantities)
    {
        string[] Row(SweepRow row) =>
            [
                $"{row.Case.Index + 1}",
                .. sweep.ModelNames.Skip(row.Case.Model).Take(1),
                .. sweep.Settings(row.Case).Select(setting => SweepAxis.Label(setting.Value)),
                .. quantities.Select(quantity =>
                    row.Result.Figures is { } figures ? quantity.Axis.Scale.Number(quantity.Value(figures)) : ""
                ),
                row.Result.Figures is null ? "failed"
                : row.Result.Figures.LeavesData ? "leaves the data"
                : row.Result.Message.Length > 0 ? "warning"
                : "ok",
            ];
        string[] head =
        [
            "Case",
            .. sweep.ModelNames.Take(1).Select(_ => "Model"),
            .. sweep.Axes.Select(axis => axis.Key),
            .. quantities.Select(quantity => quantity.Axis.Scale.Label(quantity.Axis.Quantity)),
            "Status",
        ];
        return new Table(head, [.. rows.Take(MostRows).Select(Row)])
        {
            Folded =
                rows.Count > MostRows ? $"The first {MostRows} of {rows.Count} cases; results.csv has them all"
                : rows.Count > 20 ? $"All {rows.Count} cases, as in results.csv"
                : null,
        };
    }

    private static string[] Source(string file, int index) =>
        [
            index == 0 ? "Sweep"
            : index == 1 ? "Scenario"
            : "Model",
            Path.GetFileName(file),
            Stamp.HashOf(file) ?? "",
        ];

    private sealed record Quantity(string Name, Axis Axis, Func<CaseFigures, double> Value, string Caption);
}
