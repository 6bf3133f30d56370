using ElastoPlastic.Fitting;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace Benchmarks.Chains;

/// <summary>A law in the words of a scenario, and in those of the C leapfrog.</summary>
/// <param name="Yaml">The scenario's line. It may write a model into the scratch folder.</param>
/// <param name="Peer">The argument of leapfrog.c; null for the Hermite law, which chain_peers.c runs.</param>
internal sealed record BenchmarkLaw(Func<Scratch, string> Yaml, Func<Scratch, string>? Peer)
{
    public static string NominalModel { get; } = Repository.PathOf("models/nominal.yaml");

    public static BenchmarkLaw Hermite { get; } = new(_ => ModelLine(NominalModel), null);

    public static BenchmarkLaw HermiteWithGap { get; } = new(_ => ModelLine(NominalModel) + "\ntension: gap", null);

    /// <summary>The linear and the plastic cell have the nominal cell's stiffness and peak force.</summary>
    public static BenchmarkLaw Linear { get; } = BuiltIn("linear, stiffness: 61000", "linear:61000");

    public static BenchmarkLaw Plastic { get; } =
        BuiltIn("perfectly-plastic, stiffness: 61000, yield-force: 75", "plastic:61000,75");

    public static BenchmarkLaw Power { get; } =
        BuiltIn(
            "power-law, stiffness: 1, reference-force: 1, reference-slip: 0.1, reference-rate: 1, rate-exponent: 10, "
                + "hardening-exponent: 0.1",
            "power:1,1,0.1,1,10,0.1"
        );

    public static BenchmarkLaw Toda { get; } = BuiltIn("toda", "toda");

    public static BenchmarkLaw TodaRambergOsgood { get; } =
        BuiltIn("toda-ramberg-osgood, reference-force: 1.5, hardening-exponent: 0.05", "toda-ro:1.5,0.05");

    public static BenchmarkLaw Hysteretic { get; } = TwoWay("hysteretic", law => law);

    /// <summary>Synthetic: the same with dashpots as slow as those that a test machine can measure.</summary>
    public static BenchmarkLaw Creeping { get; } = TwoWay("creep", law => WithDashpots(law, 0.3, 10));

    /// <summary>Synthetic: the same with a dashpot fast enough to damp the waves, which suits the leapfrog.</summary>
    public static BenchmarkLaw Damped { get; } = TwoWay("damped", law => WithDashpots(law, 0.01, 1));

    /// <summary>Each has a twentieth of the law's initial stiffness.</summary>
    private static HystereticLaw WithDashpots(HystereticLaw law, params double[] times)
    {
        IEnumerable<Branch> dashpots = times.Select(time => new Dashpot(time)
        {
            Stiffness = [.. law.Core.Knots.Select(_ => law.InitialStiffness / 20)],
        });
        var tested = law.Tested with { SlowestRate = 1e-3, FastestRate = 10 };
        return new HystereticLaw(law.Core, [.. law.Branches, .. dashpots], law.Extent, tested);
    }

    private static BenchmarkLaw BuiltIn(string yaml, string peer) => new(_ => $"law: {{type: {yaml}}}", _ => peer);

    private static string ModelLine(string path) => $"model: '{path.Replace("'", "''")}'";

    private static BenchmarkLaw TwoWay(string name, Func<HystereticLaw, HystereticLaw> change)
    {
        Lazy<HystereticLaw> law = new(() =>
            change((HystereticLaw)ModelFile.Load(Repository.PathOf("models/two-way.yaml")).FittedLaw)
        );
        return new BenchmarkLaw(
            scratch =>
            {
                ModelFile.Save(new Model(law.Value), scratch.PathOf(name + ".model.yaml"));
                return ModelLine(scratch.PathOf(name + ".model.yaml"));
            },
            scratch => "hysteretic:" + scratch.Write(name + ".txt", string.Join(' ', Numbers(law.Value)))
        );
    }

    /// <summary>The law as <c>read_hysteretic</c> in leapfrog.c takes it.</summary>
    private static List<double> Numbers(HystereticLaw law)
    {
        (Extent extent, var knots) = (law.Extent, law.Core.Knots);
        List<double> numbers = [knots.Length, law.Branches.Length];
        numbers.AddRange([extent.Lowest, extent.Highest, extent.WearReach, extent.MostWear, .. knots]);
        numbers.AddRange(Pieces(law.Core.ToLine()));
        foreach (Branch branch in law.Branches.OrderBy(branch => Parameters(branch)[0]))
        {
            Fade? fade = branch.Fade;
            double By(params History[] kinds) => fade is not null && kinds.Contains(fade.By) ? 1 / fade.Width : 0;
            numbers.AddRange(Parameters(branch));
            numbers.AddRange([By(History.Highest, History.Swing), By(History.Deepest, History.Swing)]);
            numbers.AddRange([By(History.Wear), fade?.From / fade?.Width ?? 0]);
            numbers.AddRange(Pieces(new BrokenLine(knots, branch.Stiffness)));
        }

        return numbers;

        IEnumerable<double> Pieces(BrokenLine line) =>
            Enumerable.Range(0, knots.Length + 1).SelectMany(i => new[] { line.Value(0, i), line.Slope(i) });
    }

    private static double[] Parameters(Branch branch) =>
        branch switch
        {
            Slider slider => [0, slider.LowReach, slider.HighReach, slider.Hardening, slider.Limit],
            Dashpot dashpot => [1, dashpot.Time, 0, 0, 0],
            Stop stop => [2, stop.Side, stop.Onset, stop.Share, 0],
            _ => throw new NotSupportedException($"The C leapfrog knows no {branch.GetType().Name}."),
        };
}
