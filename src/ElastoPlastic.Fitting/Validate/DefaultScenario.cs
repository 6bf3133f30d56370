using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using static ElastoPlastic.Fitting.Validate.ScenarioSearch;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>Scenarios that scale themselves from the laws: they use most of the data, and stay inside them.</summary>
internal static class DefaultScenario
{
    private const int StepCells = 21;
    private const int DropCells = 5;

    /// <summary>The striker's mass over a cell's. As on a drop tower, the stack is the lighter by far.</summary>
    private const double StrikerToCell = 20;

    /// <summary>A drop that uses less than this share of the range tells little about a design.</summary>
    private const double LeastTelling = 0.5;

    /// <summary>A linear stack lets the striker go after 7.7 periods. A soft one takes several times that.</summary>
    private static readonly double[] DropPeriods = [12, 18, 27, 40, 60, 90, 135, 200];

    /// <summary>The paper's step on a chain of this law. Its naive variant and a rival stay inside too.</summary>
    public static Scenario Step(FittedLaw law, FittedLaw? rival, CancellationToken cancellation = default)
    {
        FittedLaw[] laws = rival is null ? [law] : [law, rival];
        double stiffness = Stiffness(law);
        Scenario[] Build(TrialScales at)
        {
            Chain chain = Chain.Uniform(at.Cell(law), StepCells, at.Mass, stiffness);
            Drive drive = Drive.Step(at.Size, Round(6 * at.Period));
            return
            [
                .. new[] { chain, chain.Naive(), ChainComparison.WithRival(chain, rival) }
                    .OfType<Chain>()
                    .Select(variant => new Scenario(variant, drive, Round(100 * at.Period))),
            ];
        }

        double guess = 0.85 * laws.Min(one => one.Range);
        return new ScenarioSearch(laws, stiffness, Build, cancellation).From(guess).Scenarios[0];
    }

    /// <summary>A stack of each law, all with the same striker, masses, wall and duration.</summary>
    public static IReadOnlyList<Scenario> Drop(IReadOnlyList<FittedLaw> laws, CancellationToken cancellation = default)
    {
        // A cell that snaps is given the energy of the whole stack, and goes from barely loaded to beyond its data.
        Trial stack = Drop(laws, DropCells, cancellation);
        return (stack.Deformation < LeastTelling ? Drop(laws, cells: 1, cancellation) : stack).Scenarios;
    }

    private static Trial Drop(IReadOnlyList<FittedLaw> laws, int cells, CancellationToken cancellation)
    {
        double[] stiffness = [.. laws.Select(Stiffness)];
        Scenario[] Build(TrialScales at)
        {
            Drive striker = Drive.Impact(at.Mass, Round(at.Size / at.Period));
            Scenario[] For(double periods) =>
                [
                    .. laws.Select(law => new Scenario(
                        Chain.Uniform(at.Cell(law), cells, at.Mass / StrikerToCell, stiffness.Max()),
                        striker,
                        Round(periods * at.Period)
                    )),
                ];
            return DropPeriods.Select(For).FirstOrDefault(all => all.All(IsOver)) ?? For(DropPeriods[^1]);
        }

        bool IsOver(Scenario drop) => Sketch(drop, cancellation).Striker is { HasTurned: true, InContact: false };
        return new ScenarioSearch(laws, stiffness.Min(), Build, cancellation).From(laws.Min(law => law.Range));
    }

    /// <summary>The steepest secant, since an indent starts with next to no stiffness.</summary>
    private static double Stiffness(FittedLaw law)
    {
        double[] grid = LawFigures.Grid(law.Range, 201)[1..];
        return Round(LawPaths.Forces(law, grid).Zip(grid, (force, xi) => force / xi).Max());
    }
}
