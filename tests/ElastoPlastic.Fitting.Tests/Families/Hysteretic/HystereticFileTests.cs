using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests.Families.Hysteretic;

public class HystereticFileTests
{
    private static readonly string Frozen = File.ReadAllText(Repository.PathOf("tests/Frozen/v2/model.yaml"));

    [Fact]
    public void A_model_of_version_2_opens_whole()
    {
        Model model = Open(Frozen);
        FittedLaw law = model.FittedLaw;
        double[] state = new double[law.StateSize];

        // Worked out from docs/laws/hysteretic.md: the core, and then w·c·z of each branch, with z in mm.
        double relaxing = 8 * (1 - 1 / Math.E);
        Assert.Equal(8 + 5 * 2.8 + 2 * 1.5 / 2 + 5 / 5.0 + 0 + 0.5 * relaxing, law.Update(0.008, 2, state).Force, 1e-9);
        Assert.Equal(
            -8 - 1.6 - 2 * 1.5 / 13.25 + 0 - 4 / 2.0 + 0.5 * (relaxing - 12) / 2,
            law.Update(-0.004, 0, state).Force,
            1e-9
        );
        Assert.Equal(
            (-0.01, 60, 0.001, 0.1),
            (law.Tested.Lowest, law.Tested.LargestPull, law.Tested.SlowestRate, law.Tested.FastestRate)
        );
        Assert.Equal(("t", "ms"), (model.Sources[0].Reading!.Time, model.Sources[0].Reading!.TimeUnit));
    }

    [Fact]
    public void The_law_is_written_as_it_was_read()
    {
        static string LawOf(string text) => text[text.IndexOf("largest-pull", StringComparison.Ordinal)..];

        Assert.Equal(LawOf(Frozen.ReplaceLineEndings("\n")), LawOf(ModelWriter.Write(Open(Frozen))));
    }

    [Theory]
    [InlineData("[1000, 1000, 6000]", "[1000, -1000, 6000]", "is negative")]
    [InlineData("[1000, 1000, 6000]", "[1000, 6000]", "branch 1 needs a stiffness")]
    [InlineData("[0.001, 0.003]", "[0.001, 0.03]", "branch 1 are outside their bounds")]
    [InlineData("share: 0.5", "share: 1.5", "branch 3 are outside their bounds")]
    [InlineData("[-20, 0, 10]", "[-20, 1, 10]", "no force there")]
    [InlineData("[-0.01, 0, 0.01]", "[-0.01, 0, 0.005]", "do not cover the range")]
    [InlineData("[3000, 500]", "[3000, -500]", "positive slopes")]
    [InlineData("rates: [0.001, 0.1]", "", "slowest and its fastest")]
    [InlineData("time: 2", "tau: 2", "not known")]
    public void A_damaged_law_is_refused(string intact, string damaged, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Open(Frozen.Replace(intact, damaged))).Cause);

    [Fact]
    public void A_core_that_would_give_out_work_is_not_admissible()
    {
        Model sound = Open(Frozen),
            edited = Open(Frozen.Replace("[-20, 0, 10]", "[-20, 0, -10]"));

        Assert.Empty(sound.Family.Breaches(sound.FittedLaw));
        Assert.True(Assert.Single(edited.Family.Breaches(edited.FittedLaw)).Matters);
    }

    private static Model Open(string text) => ModelReader.Read(YamlMap.Parse(text, "model.yaml"));
}
