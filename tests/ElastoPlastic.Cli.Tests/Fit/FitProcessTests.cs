using System.Text.RegularExpressions;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families.Hermite;

namespace ElastoPlastic.Cli.Tests;

public sealed partial class FitProcessTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public void Each_public_file_gives_an_admissible_model_or_a_refusal_as_expected()
    {
        Skip.IfNot(Directory.Exists(Repository.Corpus), "The corpus of public exports is not beside the checkout.");
        string[][] table =
        [
            .. File.ReadLines(Path.Combine(Repository.Corpus, "expected.tsv")).Select(line => line.Split('\t')),
        ];
        Assert.All(table[1..].Select(cells => table[0].Zip(cells).ToDictionary()), row =>
        {
            string path = scratch.PathOf($"{row["file"]}.yaml");
            IEnumerable<string> options = Word().Matches(row["options"]).Select(word => word.Value.Trim('\''));

            Command fit = Command.Epfit(Repository.Corpus, ["fit", row["file"], "-o", path, .. options]);

            Assert.Contains(
                fit.Exit,
                row["fit"] switch
                {
                    "fits" => [0],
                    "refuses" => [2],
                    _ => new[] { 0, 2 },
                }
            );
            if (fit.Exit == 0)
            {
                Model model = ModelFile.Load(path);
                Assert.Empty(Admissibility.Check(model.Law));
                Assert.InRange(model.Error!.Rms, 0, Indent().IsMatch(row["file"]) ? 0.01 : 0.15);
            }
        });
    }

    [Fact]
    public void The_model_has_the_same_bytes_whatever_the_cores_and_vector_units()
    {
        byte[] Fit(params (string, string)[] environment)
        {
            string[] arguments = ["fit", Repository.PathOf("fea-data/checks/irregular.csv"), "-o", "model.yaml"];
            string program = Path.Combine(AppContext.BaseDirectory, "epfit");
            Assert.Equal(0, Command.Run(program, scratch.Folder, arguments, environment).Exit);
            return File.ReadAllBytes(scratch.PathOf("model.yaml"));
        }

        Assert.Equal(
            Fit(("DOTNET_PROCESSOR_COUNT", "8")),
            Fit(
                ("DOTNET_PROCESSOR_COUNT", "1"),
                ("DOTNET_EnableAVX2", "0"),
                ("GLIBC_TUNABLES", "glibc.cpu.hwcaps=-AVX2,-FMA")
            )
        );
    }

    [GeneratedRegex("'[^']*'|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex("^(fischerscope|tungsten)")]
    private static partial Regex Indent();
}
