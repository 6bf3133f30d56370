using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Reads the system of a scenario: a uniform or graded chain, the oscillator, or one spring.</summary>
internal static class ChainYaml
{
    public static Chain Read(YamlMap scenario, LawYaml laws, SolverMethod? method)
    {
        Chain chain = scenario.Find("system")?.Word("chain", "oscillator", "spring") switch
        {
            "spring" => Spring(scenario, laws),
            "oscillator" => Chain.Oscillator(
                laws.Common,
                scenario.Require("chain").Map("mass").Require("mass").Positive(Measure.Mass)
            ),
            _ => Cells(scenario.Require("chain").Map("cells", "mass", "wall"), laws, method),
        };
        laws.RequireAllUsed();
        return chain;
    }

    private static Chain Spring(YamlMap scenario, LawYaml laws) =>
        scenario.Find("chain") is { } chain
            ? throw chain.Error("one spring has no masses", "Remove either this key or 'system: spring'.")
            : Chain.Spring(laws.Common);

    private static Chain Cells(YamlMap chain, LawYaml laws, SolverMethod? method)
    {
        YamlValue cells = chain.Require("cells");
        double? wall = Wall(chain.Find("wall"));
        Run[] runs = cells.Items is null
            ? [new Run(Count(cells, method), laws.Common, null)]
            : [.. cells.Items.Select(item => ReadRun(item.Map("count", "model", "law", "mass"), laws, method))];
        if (runs.Length == 0)
        {
            throw cells.Error("the list is empty", "Give a number of cells, or one entry for each run of cells.");
        }

        RunSize.RequireMemory(runs.Sum(run => (double)run.Count), method, cells);
        int total = runs.Sum(run => run.Count);
        YamlValue? mass = runs.All(run => run.Mass is not null) ? chain.Find("mass") : chain.Require("mass");
        double[] masses = [.. (mass?.OneOrMore() ?? []).Select(value => value.Positive(Measure.Mass))];
        if (mass?.Items is not null && masses.Length != total)
        {
            throw mass.Error(
                $"there are {masses.Length} masses for {total} cells",
                "Give one mass, or one for each cell."
            );
        }

        if (runs is [var only] && masses.Length <= 1)
        {
            return Chain.Uniform(only.Law, total, only.Mass ?? masses[0], wall);
        }

        Run[] each = [.. runs.SelectMany(run => Enumerable.Repeat(run, run.Count))];
        return Chain.Graded(
            [.. each.Select(run => run.Law)],
            [.. each.Select((run, index) => run.Mass ?? masses[masses.Length == 1 ? 0 : index])],
            wall
        );
    }

    private static Run ReadRun(YamlMap run, LawYaml laws, SolverMethod? method) =>
        new(
            run.Find("count") is { } count ? Count(count, method) : 1,
            laws.Own(run) ?? laws.Common,
            run.Find("mass")?.Positive(Measure.Mass)
        );

    private static int Count(YamlValue value, SolverMethod? method)
    {
        RunSize.RequireMemory(value.Number(), method, value);
        return value.Integer(1);
    }

    private static double? Wall(YamlValue? wall) =>
        wall switch
        {
            null => null,
            _ when wall.Text().Trim().Equals("free", StringComparison.OrdinalIgnoreCase) => 0,
            _ when Measure.TrySplit(wall.Text(), out double number, out _) && number > 0 => wall.Positive(
                Measure.Stiffness
            ),
            _ => throw wall.Error(
                "this is neither a finite stiffness above zero nor 'free'",
                "Write a stiffness such as 61 N/mm, or free."
            ),
        };

    /// <summary>Equal cells that follow one another.</summary>
    private sealed record Run(int Count, Law Law, double? Mass);
}
