using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>A spline in a model file: its knots, the coefficients of each piece, and its value at the end.</summary>
internal static class SplineYaml
{
    public const string Restore = "The model is damaged: restore the file, or fit it again.";

    public static Spline Read(YamlValue value)
    {
        YamlMap map = value.Map("knots", "coefficients", "end");
        IReadOnlyList<YamlValue> rows = map.Require("coefficients").List();
        double[] knots = Numbers(map.Require("knots"));
        if (knots.Length != rows.Count + 1 || knots.Zip(knots.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw map.Error("the knots must rise, and number one more than the rows of coefficients", Restore);
        }

        Spline spline = new(
            knots,
            rows.Select(row =>
                Numbers(row) is [var c0, var c1, var c2, var c3]
                    ? new Cubic(c0, c1, c2, c3)
                    : throw row.Error("a row needs four coefficients", Restore)
            )
        );

        // Each piece must end where the next begins, so a number that was changed or lost shows here.
        double[] joints = [.. spline.Pieces.Select(piece => piece.C0), map.Require("end").Number()];
        double allowed = 1e-8 * joints.Max(Math.Abs);
        for (int i = 0; i < rows.Count; i++)
        {
            if (!(Math.Abs(spline.Pieces[i].Value(knots[i + 1] - knots[i]) - joints[i + 1]) <= allowed))
            {
                throw rows[i].Error("this piece does not end where the next one begins", Restore);
            }
        }

        return spline;
    }

    public static double[] Numbers(YamlValue list) => [.. list.List().Select(item => item.Number())];

    public static void Write(YamlWriter yaml, Spline spline) =>
        yaml.Map(() =>
            yaml.Word("knots")
                .Numbers(spline.Knots)
                .Word("coefficients")
                .List(spline.Pieces, piece => yaml.Numbers(piece.C0, piece.C1, piece.C2, piece.C3))
                .Word("end")
                .Number(spline.Value(spline.Knots[^1]))
        );
}
