using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The contract of <c>NAME_update</c>. A law that changes without its formula fails here.</summary>
public class UpdateExportTests
{
    private static readonly Dictionary<string, Func<FittedLaw>> Laws = new()
    {
        ["Hermite"] = Nominal,
        ["Hermite, gap"] = () => Nominal().WithTension(Tension.Gap),
        ["Hermite, naive"] = () => Nominal().Naive(),
        ["hysteretic"] = () => SyntheticLaws.Random(1, rate: false),
        ["hysteretic, rate"] = () => SyntheticLaws.Random(2, rate: true),
        ["hysteretic, rate, gap"] = () => SyntheticLaws.Random(3, rate: true, Tension.Gap),
        ["hysteretic, naive"] = () => SyntheticLaws.Random(4, rate: true).Naive(),
    };

    public static IEnumerable<object[]> Names => Laws.Keys.Select(name => new object[] { name });

    public static IEnumerable<object[]> Cases =>
        from name in Laws.Keys
        from language in Enum.GetValues<SourceLanguage>()
        select new object[] { name, language };

    [SkippableTheory]
    [MemberData(nameof(Cases))]
    public void An_export_matches_the_law(string name, SourceLanguage language)
    {
        FittedLaw law = Laws[name]();
        const string Hostile = SourceExportTests.Hostile;
        Model model = new(law) { Sources = [new(Hostile, Hostile)], Parameters = [new(Hostile, 1, Hostile)] };
        Step[] path = RandomPath(law, language == SourceLanguage.Matlab ? 60 : 2000);

        double[][] rows = ExportedLaw.Update(language, model, path);

        Assert.Equal(path.Length, rows.Length);
        double[] state = new double[law.StateSize];
        double peak = PeakForce(law);
        foreach ((Step step, double[] row) in path.Zip(rows))
        {
            Response expected = law.Update(step.Delta, step.Time, state);
            Assert.Equal(expected.Force, row[0], 1e-10 * peak);
            Assert.Equal(expected.Tangent, row[1], 1e-9 * law.InitialStiffness);
            Assert.Equal(expected.Stored, row[2], 1e-10 * peak * law.Range);
            Assert.Equal(state[0], row[3], 1e-10 * law.Range);
        }
    }

    [Fact]
    public void The_laws_of_these_tests_have_every_kind_of_branch_and_of_fade()
    {
        Branch[] tested = [.. Laws.Values.Select(law => law()).OfType<HystereticLaw>().SelectMany(law => law.Branches)];

        Assert.Equal(
            typeof(Branch).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Branch))).ToHashSet(),
            tested.Select(branch => branch.GetType()).ToHashSet()
        );
        Assert.Equal(Enum.GetValues<History>(), tested.Select(b => b.Fade?.By).OfType<History>().Distinct().Order());
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void The_tangent_is_the_finite_difference_of_the_force(string name)
    {
        FittedLaw law = Laws[name]();
        double h = 1e-7 * law.Range;
        IEnumerable<Step> path = RandomPath(law, 500)
            .SelectMany(s => (Step[])[new(s.Delta - h, s.Time, true), new(s.Delta + h, s.Time, true), s]);

        Assert.All(ExportedLaw.Update(SourceLanguage.C, new Model(law), path).Chunk(3), rows =>
            Assert.Equal((rows[1][0] - rows[0][0]) / (2 * h), rows[2][1], 1e-5 * law.InitialStiffness)
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void The_work_is_what_the_export_stores_and_the_law_has_dissipated(string name)
    {
        FittedLaw law = Laws[name]();
        const int Steps = 20_000;
        Step[] path =
        [
            .. Enumerable
                .Range(1, Steps)
                .Select(i => (double)i / Steps)
                .Select(t => new Step(law.Range * t * (0.45 - 0.55 * Math.Cos(7 * Math.PI * t)), 10.0 / Steps)),
        ];

        double[][] rows = ExportedLaw.Update(SourceLanguage.C, new Model(law), path);

        double[] state = new double[law.StateSize];
        (double work, double delta, double force, double scale) = (0, 0, 0, PeakForce(law) * law.Range);
        foreach ((Step step, double[] row) in path.Zip(rows))
        {
            work += (force + row[0]) / 2 * (step.Delta - delta);
            (delta, force) = (step.Delta, row[0]);
            Assert.Equal(work, row[2] + law.Update(step.Delta, step.Time, state).Dissipated, 1e-4 * scale);
        }
    }

    private static FittedLaw Nominal() => ModelFile.Load(Repository.PathOf("models/nominal.yaml")).FittedLaw;

    private static double PeakForce(FittedLaw law)
    {
        double[] state = new double[law.StateSize];
        return Enumerable.Range(1, 100).Max(i => law.Update(law.Range * i / 100, 0.01, state).Force);
    }

    /// <summary>Jumps and small moves that grow to twice the range, both ways, over no time or a long one.</summary>
    private static Step[] RandomPath(FittedLaw law, int steps)
    {
        Random random = new(1);
        double delta = 0;
        return
        [
            .. Enumerable
                .Range(1, steps)
                .Select(i =>
                {
                    double reach = 2 * law.Range * Math.Pow((double)i / steps, 2);
                    delta += (reach * (1.5 * random.NextDouble() - 0.5) - delta) * (random.Next(2) == 0 ? 1 : 0.03);
                    return new Step(delta, random.Next(8) == 0 ? 0 : Math.Pow(10, 10 * random.NextDouble() - 8));
                }),
        ];
    }
}
