using System.Collections.Immutable;
using ElastoPlastic.Mechanics.Laws;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

/// <summary>Made-up hysteretic laws for δ from −5 to 10 mm, with forces of some 100 N.</summary>
internal static class SyntheticLaws
{
    public static readonly Extent Extent = new(-0.005, 0.01, WearReach: 0.0007, MostWear: 0.2);

    private static readonly ImmutableArray<double> Knots = [-0.005, -0.002, 0, 0.001, 0.003, 0.006, 0.01];

    /// <summary>A linear core, and branches of constant stiffness.</summary>
    public static HystereticLaw Plain(double core, params (Branch Branch, double Stiffness)[] branches) =>
        new(
            new Core(Knots, [.. Knots.Select(x => core * x)], core, core),
            branches.Select(b => b.Branch with { Stiffness = [.. Knots.Select(_ => b.Stiffness)] }),
            Extent,
            new TestedRange(Extent.Lowest, 100, 0.001, 0.1)
        );

    /// <summary>A core with a negative stiffness, and every kind of branch with a rough stiffness.</summary>
    public static HystereticLaw Random(int seed, bool rate, Tension tension = Tension.Linear)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        Branch[] branches =
        [
            new Slider(Between(1e-4, 5e-4), Between(1e-4, 5e-4)),
            new Slider(Between(1e-3, 3e-3), Between(1e-3, 3e-3), Between(10, 200), Between(0.1, 1)),
            new Slider(Between(5e-4, 1e-3), Between(5e-4, 1e-3), -Between(10, 200), -Between(0.1, 0.8)),
            new Stop(1, Between(0, 3e-3), Between(0, 1)),
            new Stop(-1, Between(0, 3e-3), 1),
            .. rate ? [new Dashpot(Between(0.01, 0.1)), new Dashpot(Between(1, 10))] : Array.Empty<Branch>(),
        ];
        return new HystereticLaw(
            new Core(Knots, [-40, -10, 0, 20, 30, 5, 50], 1e4, 1e4),
            branches.Select(branch =>
                branch with
                {
                    Stiffness = [.. Knots.Select(_ => Between(0, 2e4))],
                    Fade = random.Next(6) is < 4 and int by
                        ? new Fade((History)by, Between(-1e-3, 4e-3), Between(2e-3, 2e-2))
                        : null,
                }
            ),
            Extent,
            new TestedRange(Extent.Lowest, 100, 0.001, 0.1),
            tension
        );
    }
}
