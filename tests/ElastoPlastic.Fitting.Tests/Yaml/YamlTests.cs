using System.Text;
using CsCheck;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Tests;

public class YamlTests
{
    private static YamlValue Value(string text) => YamlMap.Parse("key: " + text, "file.yaml").Require("key");

    [Fact]
    public void Quantities_become_SI()
    {
        Assert.Equal(0.014, Value("14 mm").Number(Measure.Length));
        Assert.Equal(2e-6, Value("2µm").Number(Measure.Length));
        Assert.Equal(0.025, Value("25 ms").Number(Measure.Time));
        Assert.Equal(61_000, Value("61 N/mm").Number(Measure.Stiffness), 1e-9);
        Assert.Equal(3000, Value("3 N s/mm").Number(Measure.Damping), 1e-9);
        Assert.Equal(2 * Math.PI, Value("1 Hz").Number(Measure.AngularFrequency));
        Assert.Equal(0.003, Value("0.3 %").Number(Measure.Share), 1e-18);
    }

    [Theory]
    [InlineData("14 kg", "not a length")]
    [InlineData("1,5", "not a finite number")]
    [InlineData(".nan", "not a finite number")]
    [InlineData("1e999", "not a finite number")]
    [InlineData("-1 mm", "not above zero")]
    [InlineData("[1]", "single value")]
    public void A_bad_number_is_refused_by_its_key(string text, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Value(text).Positive(Measure.Length));

        Assert.Equal("file.yaml, line 1, key 'key'", error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void An_unknown_key_gets_the_nearest_known_one()
    {
        YamlMap map = YamlMap.Parse("duration: 1\ndrive:\n  type: step\n  amplitud: 1\n", "s.yaml");

        InputException error = Assert.Throws<InputException>(() =>
            map.Require("drive").Map("type", "width", "amplitude")
        );

        Assert.Equal("s.yaml, line 4, key 'drive.amplitud'", error.Place);
        Assert.StartsWith("Did you mean 'amplitude'?", error.Remedy);
    }

    [Fact]
    public void Aliases_and_merges_work_within_the_limit()
    {
        YamlMap map = YamlMap.Parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\n", "f");

        Assert.Equal(
            [("y", "3"), ("x", "1")],
            map.Require("b").Map().Entries.Select(entry => (entry.Key, entry.Value.Text()))
        );
    }

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        string laughs =
            "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));

        Assert.Contains("aliases", Assert.Throws<InputException>(() => YamlMap.Parse(laughs, "f")).Cause);
        Assert.Contains("nesting", Assert.Throws<InputException>(() => Value(new string('[', 100_000))).Cause);
        Assert.Contains("twice", Assert.Throws<InputException>(() => YamlMap.Parse("a: 1\na: 2", "f")).Cause);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Files_from_Windows_editors_read_the_same(string name)
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch.PathOf("f.yaml"), "a: 2 µm\r\n", Encoding.GetEncoding(name));

        Assert.Equal(2e-6, YamlMap.Load(scratch.PathOf("f.yaml")).Require("a").Number(Measure.Length));
    }

    [Fact]
    public void Any_text_is_read_or_refused() =>
        Gen.String[Gen.Char["ab1 :-,[]{}&*!|>'\"%#?\\\n\t\0"], 0, 30]
            .Sample(
                text => Assert.True(Xunit.Record.Exception(() => YamlMap.Parse(text, "f")) is null or InputException),
                seed: "0000000000001",
                iter: 5000,
                threads: 1
            );
}
