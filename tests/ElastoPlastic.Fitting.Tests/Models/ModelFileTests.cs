using CsCheck;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class ModelFileTests
{
    private static readonly Model Known = new(new KnownLaw().Law);

    private static Model Read(string text) => ModelReader.Read(YamlMap.Parse(text, "m.yaml"));

    private static IEnumerable<long> Bits(HermiteLaw law) =>
        new[] { law.Loading, law.PlasticOffset, law.SlopeAtZero, law.SlopeAtPeak }
            .SelectMany(spline => spline.Knots.Concat(spline.Pieces.SelectMany(p => new[] { p.C0, p.C1, p.C2, p.C3 })))
            .Select(BitConverter.DoubleToInt64Bits);

    [Fact]
    public void A_law_reads_back_bit_for_bit() =>
        Gen.Select(Gen.Double[0.1, 1].Array[12], Gen.Int[-12, 6])
            .Sample(
                (numbers, power) =>
                {
                    double[] knots = [0, numbers[0] * Math.Pow(10, power), 2 * Math.Pow(10, power)];
                    Spline Through(int i) =>
                        Spline.Hermite(
                            knots,
                            [0, numbers[i], numbers[i + 1]],
                            [.. numbers[(i + 2)..(i + 5)].Select(slope => slope / knots[2])]
                        );
                    HermiteLaw law = new(Through(1), Through(3), Through(5), Through(7), Tension.Gap);

                    HermiteLaw read = Read(ModelWriter.Write(new Model(law))).Law;

                    Assert.Equal(Bits(law), Bits(read));
                    Assert.Equal(Tension.Gap, read.Tension);
                },
                seed: "0000000000001",
                iter: 200,
                threads: 1
            );

    [Theory]
    [InlineData("<script>\"a\": #b")]
    [InlineData("line\nbreak\u0007")]
    [InlineData("*/ &x !!tag")]
    [InlineData("123")]
    public void Text_from_a_users_file_stays_text(string text)
    {
        Model model = Known with
        {
            Parameters = [new Parameter(text, 0.8, "mm")],
            Sources =
            [
                new ModelSource(text, "00")
                {
                    Reading = new ReadOptions { Force = text, ForceScale = 4 },
                },
            ],
        };

        Model read = Read(ModelWriter.Write(model));

        Assert.Equal(model.Parameters.Single(), read.Parameters.Single());
        Assert.Equal(model.Sources.Single(), read.Sources.Single());
    }

    [Fact]
    public void A_file_cut_short_anywhere_is_refused()
    {
        string text = ModelWriter.Write(Known).TrimEnd();

        Assert.All(Enumerable.Range(0, text.Length), length =>
            Assert.Throws<InputException>(() => Read(text[..length]))
        );
    }

    [Fact]
    public void A_changed_coefficient_is_refused_with_its_line()
    {
        string[] lines = ModelWriter.Write(Known).Split('\n');
        int row = Array.FindIndex(lines, line => line.Contains("- [0, 20000,"));
        lines[row] = lines[row].Replace("20000", "20001");

        InputException error = Assert.Throws<InputException>(() => Read(string.Join('\n', lines)));

        Assert.StartsWith($"m.yaml, line {row + 1},", error.Place);
        Assert.Contains("fit it again", error.Remedy);
    }

    [Fact]
    public void A_later_version_asks_for_an_upgrade_whatever_its_keys()
    {
        string later = ModelWriter.Write(Known).Replace("version: 1", "version: 3\nnew-key: 1");

        Assert.StartsWith("Upgrade", Assert.Throws<InputException>(() => Read(later)).Remedy);
    }
}
