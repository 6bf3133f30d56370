using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>The report on the law itself: what it does, what it is made of, and what the data leave open.</summary>
internal static class HystereticSection
{
    private const int Steps = 300;

    public static IEnumerable<Block> For(LawView view)
    {
        (HystereticLaw law, ModelUnits units) = ((HystereticLaw)view.Law, view.Units);
        yield return new Paragraph(
            "The force is that of an elastic core and of branches beside it. A slider is a spring that slips at a "
                + "certain stretch, its reach. A stop bears on one side only, and is crushed for good. A dashpot "
                + "relaxes with time. Each only takes energy out, so the law is passive on any path and at any rate."
        );

        Axis delta = new("Deformation δ", units.Length),
            force = new("Force", units.Force);
        yield return new Figure(
            "law",
            "Left: the first loading, and unloading from four levels to zero force. Right: the shares of the force on "
                + "the way to the top and back. Other sets of branches can give the same sum, so a single branch is "
                + "no part of the real cell."
                + (law.HasRate ? $" Both are at {units.Speed(law.UsualRate).Show(law.UsualRate, 2)}." : ""),
            [new Chart(delta, force, [.. LawCharts.Sketch(law, law.Range)]), new Chart(delta, force, [.. Shares(law)])]
        )
        {
            Columns = 2,
        };

        if (!law.Branches.IsEmpty)
        {
            yield return new Table(
                ["Branch", "Gives way", "Changes", units.Stiffness.Label("Largest stiffness")],
                [.. law.Branches.Select(branch => Row(branch, units))]
            )
            {
                Numeric = false,
                Folded = "The branches",
            };
        }

        if (view.Records.Count > 0 && BlindSpots.Of(law, view.Records).ToList() is { Count: > 0 } spots)
        {
            yield return new Heading("What these data cannot tell", 3);
            yield return new Bullets([.. spots.Select(spot => spot.Text)]);
        }
    }

    private static IEnumerable<Line> Shares(HystereticLaw law)
    {
        double lowest = HystereticFindings.LowestTurn(law);
        double[] path =
        [
            .. LawFigures.Grid(law.Range, Steps),
            .. LawFigures.Grid(law.Range - lowest, Steps).Select(back => law.Range - back),
        ];
        double[] Forces(IEnumerable<Branch> branches) =>
            LawPaths.Forces(new HystereticLaw(law.Core, branches, law.Extent, law.Tested), path);
        double[] core = Forces([]);
        yield return new Line(path, core) { Label = "Core", Colour = Palette.Black };
        foreach ((int index, IGrouping<string, Branch> kind) in law.Branches.GroupBy(Name).Index())
        {
            yield return new Line(path, [.. Forces(kind).Zip(core, (whole, own) => whole - own)])
            {
                Label = $"{kind.Key}s",
                Colour = Palette.Series(index),
            };
        }
    }

    private static string Name(Branch branch) =>
        branch switch
        {
            Slider => "Slider",
            Stop => "Stop",
            _ => "Dashpot",
        };

    private static string[] Row(Branch branch, ModelUnits units)
    {
        Scale length = units.Length;
        string givesWay = branch switch
        {
            Slider s when s.LowReach == s.HighReach => $"at {length.Show(s.LowReach)}",
            Slider s => $"at {length.Number(s.LowReach, 3)} to {length.Show(s.HighReach)}, along the range",
            Stop s => $"by {Scale.Share(s.Share)} of the {(s.Side > 0 ? "compression" : "tension")} beyond "
                + length.Show(s.Onset),
            _ => $"over {Scale.Time(((Dashpot)branch).Time).Show(((Dashpot)branch).Time)}",
        };
        string?[] changes =
        [
            branch is Slider { Hardens: true, Limit: var limit }
                ? $"reach {(limit > 0 ? "grows" : "shrinks")} by {Scale.Share(Math.Abs(limit))}"
                : null,
            branch.Fade is { } fade ? $"halved by a {Cause(fade.By)} of {length.Show(HalfLife(fade))}" : null,
        ];
        double atFirst = branch.Fade?.At(default, default).Value ?? 1;
        return
        [
            Name(branch),
            givesWay,
            string.Join("; ", changes.OfType<string>()),
            units.Stiffness.Number(atFirst * branch.Stiffness.Max(), 3),
        ];
    }

    /// <summary>The history at which w is half of what it is in a new cell.</summary>
    private static double HalfLife(Fade fade)
    {
        double spent = Math.Max(0, -fade.From) / fade.Width;
        return fade.From + fade.Width * Math.Sqrt(1 + 2 * spent * spent);
    }

    private static string Cause(History by) =>
        by switch
        {
            History.Highest => "compression",
            History.Deepest => "tension",
            History.Swing => "swing",
            _ => "total slip",
        };
}
