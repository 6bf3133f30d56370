using Deedle;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Sweeps;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.Sweeps;

/// <summary>The curves from which a cushion is chosen: peak g over the mass, for each height and design.</summary>
internal static class CushionCurves
{
    private const int MostPanels = 12;

    private static readonly (string Label, string Colour, Func<CaseFigures, bool> Applies)[] Marks =
    [
        ("Out of range", Palette.Black, figures => figures.BeyondData > 0),
        ("Untested pull or rate", Palette.Purple, figures => figures is { LeavesData: true, BeyondData: 0 }),
        ("Has not turned", Palette.Grey, figures => figures is { LeavesData: false, Striker.HasTurned: false }),
    ];

    /// <summary>Nothing, unless the sweep varies the mass of a striker.</summary>
    public static IEnumerable<Block> For(Sweep sweep, IReadOnlyList<SweepRow> rows, SweepTable table)
    {
        if (!table.HasStriker || !sweep.Axes.Any(axis => axis is { Key: "drive.mass", Values.Count: > 1 }))
        {
            return [];
        }

        // The height is a given of the task, so designs share a panel. A lone design has a curve for each height.
        int[] others = [.. sweep.Axes.Index().Where(one => one.Item.Key != "drive.mass").Select(one => one.Index)],
            heights = [.. others.Where(k => sweep.Axes[k].Key is "drive.height" or "drive.velocity")],
            curves = sweep.Models.Count > 1 ? [] : [.. heights.Concat(others).Take(1)];
        string Settings(SweepCase one, IEnumerable<int> axes) =>
            string.Join(
                ", ",
                axes.Select(k => $"{sweep.Axes[k].Key} = {SweepAxis.Label(sweep.Axes[k].Values[one.Choices[k]])}")
            );
        string Panel(SweepCase one) => Settings(one, others.Except(curves));
        string Curve(SweepCase one) => sweep.Models.Count > 1 ? sweep.ModelNames[one.Model] : Settings(one, curves);

        SweepRow[] done = [.. rows.Where(row => row.Result.Figures is not null)];
        ILookup<string, CaseFigures> cases = done.ToLookup(row => Panel(row.Case), row => row.Result.Figures!);
        string[] labels = [.. done.Select(row => Curve(row.Case)).Distinct()];
        Axis mass = new("Mass of the striker", Scale.Mass(done.Max(row => row.Result.Figures!.Striker!.Mass)));
        Chart Draw(string title, Frame<double, string> peaks) =>
            new(
                mass,
                new Axis("Peak deceleration (g)").Holding(cases[title].Select(one => one.Striker!.PeakG).Append(0)),
                [
                    .. labels.Index().SelectMany(label => Lines(peaks, label.Item, label.Index, labels.Length)),
                    .. Marks.SelectMany(one => Crosses([.. cases[title].Where(one.Applies)], one.Label, one.Colour)),
                ]
            )
            {
                Title = title,
            };
        Chart[] panels = [.. table.Cushions(Panel, Curve).Take(MostPanels).Select(one => Draw(one.Panel, one.Curves))];
        return
        [
            new Heading("Cushion curves"),
            new Figure(
                "cushion-curves",
                "The striker's peak deceleration over its mass. Do not choose from a case with a cross: out of its "
                    + "range a real cell may bottom out, and stop the striker far harder than the law does."
                    + (cases.Count > MostPanels ? $" These are the first {MostPanels} of {cases.Count} panels." : ""),
                panels
            )
            {
                Columns = panels.Length % 3 == 0 ? 3 : Math.Min(panels.Length, 2),
                PanelHeight = 300,
            },
        ];
    }

    private static IEnumerable<Layer> Lines(Frame<double, string> peaks, string label, int index, int count)
    {
        if (peaks.ColumnKeys.Contains(label))
        {
            Series<double, double> curve = peaks.GetColumn<double>(label).DropMissing();
            string colour = ColourRamp.Series(index, count);
            yield return new Line([.. curve.Keys], [.. curve.Values]) { Label = label, Colour = colour };
            yield return new Points([.. curve.Keys], [.. curve.Values]) { Colour = colour, Size = 5 };
        }
    }

    private static IEnumerable<Layer> Crosses(CaseFigures[] cases, string label, string colour)
    {
        if (cases.Length > 0)
        {
            yield return new Points(
                [.. cases.Select(one => one.Striker!.Mass)],
                [.. cases.Select(one => one.Striker!.PeakG)]
            )
            {
                Label = label,
                Colour = colour,
                Crosses = true,
                Size = 10,
            };
        }
    }
}
