using System.Globalization;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class SourceExportTests
{
    internal const string Hostile = "a*/ #error /* ??/\n#error\r%{\n\"\"\"\u2028 coding: nope \u202e\0 é \\";

    private const string C = """
        #include <stdio.h>
        #include "cell.h"
        #include "cell.h"
        int main(void)
        {
            double delta, xi = 0;
            FILE *path = fopen("path.txt", "r");
            while (fscanf(path, "%lf", &delta) == 1) {
                double force = cell_force(delta, &xi);
                printf("%.17g %.17g\n", force, xi);
            }
            return 0;
        }
        """;

    private const string Python = """
        from cell import cell_force
        xi = 0.0
        for line in open("path.txt"):
            force, xi = cell_force(float(line), xi)
            print(force, xi)
        """;

    private const string Matlab = """
        deltas = load('path.txt'); xi = 0; before = deltas; forces = deltas;
        for i = 1:numel(deltas)
            before(i) = xi; [forces(i), xi] = cell_force(deltas(i), xi);
            fprintf('%.17g %.17g\n', forces(i), xi);
        end
        assert(cell_force(deltas', before'), forces');
        assert(cell_force(deltas(end), [xi; xi]), [forces(end); forces(end)], 1e-9);
        assert(size(cell_force([1 2; 3 4] * xi, 0)), [2 2]);
        """;

    public static IEnumerable<object[]> Cases =>
        from language in Enum.GetValues<SourceLanguage>().Except([SourceLanguage.Fortran])
        from tension in Enum.GetValues<Tension>()
        from kind in (string[])["fitted", "elastic", "indent"]
        select new object[] { language, tension, kind };

    [SkippableTheory]
    [MemberData(nameof(Cases))]
    public void The_force_function_matches_the_law_in_tension_and_beyond_the_data(
        SourceLanguage language,
        Tension tension,
        string kind
    )
    {
        HermiteLaw nominal = ModelFile.Load(Repository.PathOf("models/nominal.yaml")).Law;
        HermiteLaw law = (
            kind == "indent" ? new KnownLaw(2e-7, 1e-3).Law
            : kind == "elastic" ? nominal.Naive()
            : nominal
        ).WithTension(tension);
        Model model = new(law) { Sources = [new(Hostile, Hostile)], Parameters = [new(Hostile, 1, Hostile)] };
        Random random = new(1);
        double[] path =
        [
            0,
            -0.1 * law.Range,
            0,
            1e-300,
            5e-301,
            1e-12 * law.Range,
            5e-13 * law.Range,
            .. Enumerable
                .Range(1, 200)
                .Select(i => 4 * law.Range * Math.Pow(i / 200.0, 2) * (1 - (1.2 * Math.Pow(random.NextDouble(), 3)))),
        ];

        double[][] rows = Run(language, SourceExport.Write(model, language, "cell"), path);

        Assert.Equal(path.Length, rows.Length);
        double xi = 0,
            peak = law.Loading.Knots.Max(law.Loading.Value);
        foreach ((double delta, double[] row) in path.Zip(rows))
        {
            Assert.Equal(law.Force(delta, ref xi), row[0], 1e-11 * peak);
            Assert.Equal(xi, row[1]);
        }
    }

    [Fact]
    public void The_comment_gives_source_units_range_and_cautions()
    {
        Model model = new(new KnownLaw().Law) { Sources = [new("cell.csv", "abc123")], Interpolated = new(true, null) };
        string text = SourceExport.Write(model, SourceLanguage.Python, "cell");

        Assert.All(
            ["# Source: cell.csv, SHA-256 abc123", "in m, force in N", "0 <= xi <= 0.01 m", "extrapolated"],
            part => Assert.Contains(part, text, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("tb0.8", "tb0_8")]
    [InlineData("3 cells", "cell_3_cells")]
    [InlineData("x(); y", "x_y")]
    [InlineData("é", "cell")]
    [InlineData("", "cell")]
    public void A_name_that_is_no_identifier_is_refused_with_one_that_is(string name, string suggested) =>
        Assert.Contains(
            $"'{suggested}'",
            Assert.Throws<InputException>(() => SourceExport.Write(new(new KnownLaw().Law), default, name)).Remedy,
            StringComparison.Ordinal
        );

    private static double[][] Run(SourceLanguage language, string source, double[] path)
    {
        using Scratch scratch = new();
        scratch.Write("path.txt", string.Join('\n', path.Select(x => x.ToString(CultureInfo.InvariantCulture))));
        string[] files = ["cell.h", "cell.py", "cell_force.m"];
        scratch.Write(files[(int)language], source);
        return ExportedLaw.Run(scratch, language, new[] { C, Python, Matlab }[(int)language]);
    }
}
