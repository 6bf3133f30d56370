using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>Force over deformation: the rows of a record, with the path of each law over them.</summary>
internal static class LoopFigure
{
    private const string DataColour = "#8A8A8A";

    /// <summary>With more cycles than this, a second panel shows a few of them alone.</summary>
    private const int MostLegibleCycles = 12,
        CyclesAlone = 5;

    /// <summary>
    /// A coarse record is replayed in up to this many steps for each row, to show the law between them.
    /// </summary>
    private const int MostParts = 16,
        PathPoints = 12_000;

    /// <param name="record">The record.</param>
    /// <param name="drawn">The rows to draw as points.</param>
    /// <param name="validation">The model, and its rival if it has one.</param>
    public static Figure Of(CyclicRecord record, int[] drawn, Validation validation)
    {
        int[] used = record.KeptRows();
        LawTrace[] laws =
        [
            .. validation.Evidence.Rival is { } rival
                ? [LawTrace.Of(rival, Palette.Red, record, used)]
                : (LawTrace[])[],
            LawTrace.Of(validation.Model, Palette.Blue, record, used),
        ];
        bool crowded = record.Cycles.Length > MostLegibleCycles;
        Chart Panel(int[] rows, IEnumerable<Line> lines) =>
            new(
                new("Deformation δ", validation.Units.Length),
                new("Force f", validation.Units.Force),
                [
                    new Points([.. rows.Select(i => record.Deformation[i])], [.. rows.Select(i => record.Force[i])])
                    {
                        Label = "Data",
                        Colour = DataColour,
                        Size = rows.Length > 500 ? 3 : 5,
                    },
                    .. lines,
                ]
            );

        string caption = $"The data, with {(laws.Length > 1 ? "both laws" : "the law")} over them";
        Chart all = Panel(drawn, laws.Select(law => law.Over(0, used[^1]) with { Width = crowded ? 0.8f : 1.2f }));
        if (!crowded)
        {
            return new Figure("", $"{caption}.", [all]) { PanelHeight = 330 };
        }

        Cycle[] few = Thinning.Evenly([.. record.Cycles.Skip(record.Cycles.Length / CyclesAlone)], CyclesAlone);
        Chart some = Panel(
            Thinning.Evenly([.. used.Where(row => few.Any(one => row >= one.PeakRow && row <= one.EndRow))], 2000),
            laws.SelectMany(law => few.Select(cycle => law.Over(cycle.PeakRow, cycle.EndRow)))
        );
        return new Figure("", $"{caption}: all cycles, and five of them alone.", [all, some])
        {
            Columns = 2,
            PanelHeight = 330,
        };
    }

    /// <summary>A law's path, where each point lies at or before a row of the record.</summary>
    private sealed record LawTrace(string Label, string Colour, (int Row, double Deformation, double Force)[] Path)
    {
        public static LawTrace Of(Model model, string colour, CyclicRecord record, int[] used)
        {
            int parts = Math.Clamp(PathPoints / used.Length, 1, MostParts),
                count = (used.Length - 1) * parts + 1;
            int RowAt(int point) => used[(point + parts - 1) / parts];
            ImmutableArray<double> Refined(ImmutableArray<double> column) =>
                [
                    .. Enumerable
                        .Range(0, column.IsEmpty ? 0 : count)
                        .Select(i =>
                            double.Lerp(column[used[i / parts]], column[RowAt(i)], (double)(i % parts) / parts)
                        ),
                ];

            ImmutableArray<double> delta = Refined(record.Deformation);
            var path = new (int, double, double)[count];
            Replay.Drive(
                model.FittedLaw,
                delta,
                Refined(Replay.TimeOf(model.FittedLaw, record.Source)),
                (i, force, _) => path[i] = (RowAt(i), delta[i], force)
            );
            return new LawTrace(Prose.Capitalised(model.Family.Title), colour, path);
        }

        public Line Over(int firstRow, int lastRow)
        {
            var points = Thinning.Evenly([.. Path.Where(at => at.Row > firstRow && at.Row <= lastRow)], PathPoints);
            return new Line([.. points.Select(at => at.Deformation)], [.. points.Select(at => at.Force)])
            {
                Label = Label,
                Colour = Colour,
                Width = 1.2f,
            };
        }
    }
}
