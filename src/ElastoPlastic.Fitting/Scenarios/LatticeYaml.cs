using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Reads a scenario with <c>system: lattice</c>, which only LAMMPS runs.</summary>
internal static class LatticeYaml
{
    /// <summary>LAMMPS, as it is usually built, numbers its atoms and lists its bonds with 32 bits.</summary>
    private const double MostBonds = 2e9;

    /// <summary>Fewer repeats would let a cell reach the same node through both sides.</summary>
    private const int FewestPeriodic = 3;

    public static bool Describes(YamlMap scenario) =>
        scenario.Find("system")?.Word("chain", "oscillator", "spring", "lattice") == "lattice";

    /// <summary>For the commands that run a scenario themselves.</summary>
    public static void Refuse(YamlMap scenario)
    {
        if (Describes(scenario))
        {
            throw scenario
                .Require("system")
                .Error(
                    "epfit's own solvers run only chains",
                    "Run a lattice in LAMMPS: 'epfit lammps SCENARIO -o DIR' writes all that it needs."
                );
        }

        if (scenario.Find("lattice") is { } lattice)
        {
            throw lattice.Error("this key needs 'system: lattice'", "Add that, and run it with 'epfit lammps'.");
        }
    }

    public static LatticeScenario Read(YamlMap map, Law? law, ScenarioSources sources)
    {
        map.Allow("model", "law", "tension", "naive", "system", "lattice", "drive", "duration", "record", "solver");
        LawYaml laws = new(map, law, sources);
        LatticeScenario scenario = new(
            Read(map.Require("lattice").Map("type", "size", "spacing", "mass", "patch", "sides", "wall"), laws.Common),
            DriveYaml.Read(map.Require("drive"), sources),
            map.Require("duration").Positive(Measure.Time)
        );
        laws.RequireAllUsed();
        YamlMap? solver = map.Find("solver")?.Map("tolerance", "step");
        return scenario with
        {
            Samples = map.Find("record")?.Map("samples").Find("samples")?.Integer(2) ?? scenario.Samples,
            Tolerance = ScenarioFile.Tolerance(solver) ?? scenario.Tolerance,
            Step = solver?.Find("step")?.Positive(Measure.Time),
        };
    }

    private static Lattice Read(YamlMap map, Law law)
    {
        bool plane = map.Require("type").Word("triangular", "fcc", "face-centred", "face-centered") == "triangular";
        bool periodic = map.Find("sides")?.Word("free", "periodic") == "periodic";
        YamlValue spacing = map.Require("spacing");
        Lattice lattice = new(
            law,
            Size(map.Require("size"), plane, periodic),
            spacing.Positive(Measure.Length),
            map.Require("mass").Positive(Measure.Mass)
        )
        {
            Patch = map.Find("patch") is { } patch ? Patch(patch, plane) : [],
            IsPeriodic = periodic,
            HasWall = map.Find("wall")?.Word("fixed", "free") != "free",
        };
        return law is FittedLaw { Range: var range } && lattice.Spacing <= range
            ? throw spacing.Error(
                $"the cell was shortened by {Scale.Length(range).Show(range)}, so it cannot be this short",
                "Give the length of one cell, from node to node."
            )
            : lattice;
    }

    private static ImmutableArray<int> Size(YamlValue value, bool plane, bool periodic)
    {
        if (value.Items?.Count != (plane ? 2 : 3))
        {
            throw plane
                ? value.Error("a triangular lattice has two counts", "Write [rows along x, spacings across].")
                : value.Error("a face-centred lattice has three counts", "Write the cubes along [x, y, z].");
        }

        ImmutableArray<int> size =
        [
            .. value.Items.Select((count, axis) => count.Integer(periodic && axis > 0 ? FewestPeriodic : 1)),
        ];
        double bonds = size.Aggregate(plane ? 3.0 : 24.0, (product, count) => product * (count + 1.0));
        return bonds <= MostBonds
            ? size
            : throw value.Error(
                $"this makes about {Scale.Digits(bonds, 2)} bonds",
                $"Stay below {Scale.Digits(MostBonds)}."
            );
    }

    private static ImmutableArray<double> Patch(YamlValue value, bool plane) =>
        value.OneOrMore().Select(width => width.Positive(Measure.Length)).ToArray() switch
        {
            [var width] => [width, width],
            [var y, var z] when !plane => [y, z],
            _ => throw value.Error(
                "this is not the size of a patch",
                "Give one width, or [width in y, width in z] for a face-centred lattice."
            ),
        };
}
