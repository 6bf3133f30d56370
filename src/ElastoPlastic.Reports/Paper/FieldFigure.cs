using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Reports.Paper;

/// <summary>Stress and plastic strain on the deformed mesh of the honeycomb cell.</summary>
internal static class FieldFigure
{
    private const int Columns = 900,
        Rows = 360;

    // In m. Its proportions are those of the panel, so that the cell is not distorted.
    private const double Width = 0.026,
        Height = 0.0092;

    public static Block[] For(PaperResults results) =>
        [
            new Heading("Paper's Fig. 9: inside the buckled cell (our CalculiX data)"),
            new Figure(
                "fig9-fields",
                "A quarter of the cell, compressed by 16 mm, with one colour for each element. The stress is highest "
                    + "where the beams meet the block and the post, and the plastic strain stays in these small "
                    + "hinges.",
                [
                    Panel(results, "mises_MPa", "Von Mises stress (MPa)"),
                    Panel(results, "plastic_strain", "Equivalent plastic strain"),
                ]
            )
            {
                PanelHeight = 312,
            },
            new Code($"python3 fea-data/generators/nsh_fields.py > {PaperResults.FieldData}"),
        ];

    private static Chart Panel(PaperResults results, string column, string quantity)
    {
        IReadOnlyList<double> Column(string name) =>
            results.Fields.FirstOrDefault(one => one.Name == name)?.Values
            ?? throw new InputException(PaperResults.FieldData, $"there is no column '{name}'", "Restore the file.");
        double[,] pixels = new double[Rows, Columns];
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i / Columns, i % Columns] = double.NaN;
        }

        foreach ((int element, double value) in Column(column).Index())
        {
            Paint(
                pixels,
                value,
                [
                    .. Enumerable
                        .Range(1, 4)
                        .Select(corner =>
                            (
                                Column($"x{corner}")[element] / Width * Columns,
                                Column($"y{corner}")[element] / Height * Rows
                            )
                        ),
                ]
            );
        }

        Scale length = Scale.Length(Width);
        return new Chart(new("x", length), new("y", length), [new Map(pixels, (0, Width), (0, Height), new(quantity))]);
    }

    /// <summary>Fills a convex outline whose corners, in pixels, run counter-clockwise.</summary>
    private static void Paint(double[,] pixels, double value, (double X, double Y)[] corners)
    {
        static IEnumerable<int> Across(IEnumerable<double> places, int count) =>
            Enumerable.Range(0, count).Skip((int)places.Min()).Take((int)(places.Max() - places.Min()) + 2);
        bool Inside(double x, double y) =>
            corners
                .Zip([.. corners[1..], corners[0]])
                .All(side =>
                    (side.Second.X - side.First.X) * (y - side.First.Y)
                    >= (side.Second.Y - side.First.Y) * (x - side.First.X)
                );
        foreach (int row in Across(corners.Select(corner => corner.Y), Rows))
        {
            foreach (
                int column in Across(corners.Select(corner => corner.X), Columns)
                    .Where(at => Inside(at + 0.5, row + 0.5))
            )
            {
                pixels[row, column] = value;
            }
        }
    }
}
