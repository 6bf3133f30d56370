using System.Collections.Immutable;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Reads a drive that is a table of displacement over time, given in place or as a data file.</summary>
internal static class DriveTable
{
    private static readonly string[] FileKeys = ["file", "time", "displacement", "time-unit", "displacement-unit"];

    public static string[] Keys { get; } = ["type", "points", .. FileKeys, "scale", "from-first-row"];

    public static Drive Read(YamlMap drive, ScenarioSources sources)
    {
        YamlValue table = drive.Find("points")
            ?? drive.Find("file")
            ?? throw drive.Error(
                "a table needs 'points' or 'file'",
                "Add 'points: [[0, 0], [1 s, 2 mm]]', or 'file: NAME.csv'."
            );
        List<Row> rows = drive.Find("points") is null ? FromFile(drive, sources) : InPlace(drive, table);
        if (rows.Count < 2)
        {
            throw table.Error("the table has fewer than two rows", "Give the displacement at two or more times.");
        }

        Row origin = drive.Find("from-first-row")?.Boolean() == true ? rows[0] : default;
        double scale = drive.Find("scale")?.Number() ?? 1;
        rows = rows.ConvertAll(row => new Row(
            row.Time - origin.Time,
            (row.Displacement - origin.Displacement) * scale
        ));
        if (rows[0].Time < 0 || rows[0].Displacement != 0)
        {
            throw table.Error(
                "the chain starts at rest, but the first row has a displacement or a negative time",
                "Start the table at zero, or add 'from-first-row: true' to measure both from that row."
            );
        }

        for (int i = 1; i < rows.Count; i++)
        {
            double span = rows[i].Time - rows[i - 1].Time,
                rise = rows[i].Displacement - rows[i - 1].Displacement;
            if (rows[i] != rows[i - 1] && !(span > 0 && double.IsFinite(span) && double.IsFinite(rise / span)))
            {
                throw table.Error(
                    $"row {i + 1} of the table is not a finite step forward in time",
                    "Sort the rows by time, and keep one for each time."
                );
            }
        }

        // A row that a machine logged twice says nothing new.
        Row[] distinct = [.. rows.Distinct()];
        return distinct.Length > 1
            ? Drive.Table(distinct.Select(row => row.Time), distinct.Select(row => row.Displacement))
            : throw table.Error("all rows of the table are the same", "Give the displacement at two or more times.");
    }

    private static List<Row> InPlace(YamlMap drive, YamlValue points) =>
        FileKeys.Select(drive.Find).FirstOrDefault(value => value is not null) is { } stray
            ? throw stray.Error("this key belongs to a table in a file", "Remove either it or 'points'.")
            :
            [
                .. points
                    .List()
                    .Select(point =>
                        point.Items is [var time, var displacement]
                            ? new Row(time.Number(Measure.Time), displacement.Number(Measure.Length))
                            : throw point.Error("a point is not a pair", "Write each as [time, displacement].")
                    ),
            ];

    private static List<Row> FromFile(YamlMap drive, ScenarioSources sources)
    {
        string path = sources.Find(drive.Require("file"), "Give its path from the folder of this file.");
        List<string> warnings = [];
        ImmutableArray<double>[] columns = ColumnTable
            .Read(path)
            .Take(
                [
                    RecordAxis.From(drive, "time", Dimension.Time) with
                    {
                        Symbols = ["t"],
                    },
                    RecordAxis.From(drive, "displacement", Dimension.Length) with
                    {
                        Symbols = ["y"],
                    },
                ],
                warnings
            );
        sources.Warnings.AddRange(warnings.Select(warning => $"{drive.Place}: {warning}"));
        return [.. columns[0].Zip(columns[1], (t, y) => new Row(t, y))];
    }

    private readonly record struct Row(double Time, double Displacement);
}
