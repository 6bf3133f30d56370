using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Sweeps;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Sweeps;

/// <summary>The page of a sweep: what transmits the least, maps of the three main figures, and the cases.</summary>
internal static class SweepPage
{
    private const int MostRows = 500;
    private const int MostWarnings = 4;

    /// <summary>The page, its figures and results.csv.</summary>
    public static IReadOnlyList<OutputFile> Files(
        Sweep sweep,
        IReadOnlyList<SweepRow> rows,
        IEnumerable<string> caveats,
        string command
    ) =>
        [
            OutputFile.Text("results.csv", SweepTable.Csv(SweepTable.Of(sweep, rows))),
            .. For(sweep, rows, caveats, command).Files(),
        ];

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

    private static Page For(Sweep sweep, IReadOnlyList<SweepRow> rows, IEnumerable<string> caveats, string command)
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
        YamlMap keys = sweep.Models.Count > 0 ? sweep.Scenario.Without("model", "law") : sweep.Scenario;
        SweepMaps maps = new(sweep, rows);
        return new Page(
            $"Sweep: {ProjectLayout.NameOf(sweep.Path)}",
            [
                Summary(sweep, rows, caveats, quantities[0].Axis.Scale),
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

    private static Notice Summary(Sweep sweep, IReadOnlyList<SweepRow> rows, IEnumerable<string> caveats, Scale force)
    {
        SweepRow[] done = [.. rows.Where(row => row.Result.Figures is not null).OrderBy(Transmitted)];
        string[] warnings = [.. caveats, .. Troubles(sweep, rows)];
        string Extreme(string word, SweepRow row) =>
            $"The {word} force, {force.Show(Transmitted(row))}, is transmitted in case {row.Case.Index + 1}: "
            + $"{sweep.Describe(row.Case)}.";
        return new Notice(
            done.Length < rows.Count ? "fail"
                : warnings.Length > 0 ? "caution"
                : "pass",
            done.Length < rows.Count
                ? $"{rows.Count - done.Length} of {Prose.Count(rows.Count, "case")} failed"
                : $"{Prose.Count(rows.Count, "case")} ran",
            done.Length == 0 ? [] : [Extreme("least", done[0]), Extreme("most", done[^1]), .. Ranking(sweep, rows)],
            warnings
        );
    }

    // The least force of all only tells the softest drive. A design is judged against the others under the same load.
    private static IEnumerable<string> Ranking(Sweep sweep, IReadOnlyList<SweepRow> rows)
    {
        int[] winners =
        [
            .. rows.GroupBy(row => string.Join(',', row.Case.Choices))
                .Where(setting => setting.Count() > 1 && setting.All(row => row.Result.Figures is not null))
                .Select(setting => setting.MinBy(Transmitted)!.Case.Model),
        ];
        if (winners.Length > 0)
        {
            IEnumerable<string> wins = winners
                .CountBy(model => model)
                .OrderByDescending(win => win.Value)
                .Select(win => $"{sweep.ModelNames[win.Key]} in {win.Value}");
            yield return $"Of {Prose.Count(winners.Length, "setting")} that every model ran, the least force is "
                + $"transmitted by {string.Join(", by ", wins)}.";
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

    private static double Transmitted(SweepRow row) => row.Result.Figures!.TransmittedForce;

    private sealed record Quantity(string Name, Axis Axis, Func<CaseFigures, double> Value, string Caption);
}
