using System.Collections.Immutable;
using System.Globalization;
using ElastoPlastic.Fitting.Ingest;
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
        ImmutableArray<DataColumn> columns = DataFile.ReadColumns(path);
        DataColumn time = Choose(drive, "time", Dimension.Time, columns, ["t"]);
        DataColumn displacement = Choose(drive, "displacement", Dimension.Length, columns, ["y", "x", "u", "delta"]);
        if (ReferenceEquals(time, displacement))
        {
            throw drive.Error("time and displacement are the same column", "Set 'time' and 'displacement' apart.");
        }

        return
        [
            .. InSi(drive, "time", Dimension.Time, time, sources)
                .Zip(InSi(drive, "displacement", Dimension.Length, displacement, sources), (t, y) => new Row(t, y)),
        ];
    }

    /// <summary>The column that the key names; else the only one with such a unit, or with such a name.</summary>
    private static DataColumn Choose(
        YamlMap drive,
        string key,
        Dimension dimension,
        ImmutableArray<DataColumn> columns,
        string[] symbols
    )
    {
        YamlValue? choice = drive.Find(key);
        DataColumn[] found = choice is null
            ? [.. columns.Where(column => column.Unit?.Dimension == dimension)]
            : Named([choice.Text()]);
        if (found.Length == 0 && choice is null)
        {
            found = Named([key, .. symbols]);
        }
        else if (found.Length == 0 && int.TryParse(choice!.Text(), CultureInfo.InvariantCulture, out _))
        {
            found = [columns[choice.Integer(1, columns.Length) - 1]];
        }

        return found is [var only]
            ? only
            : throw (choice ?? drive).Error(
                $"{(found.Length == 0 ? "no" : "more than one")} column could be the {key}",
                $"Set '{key}:' to a column's name or number: "
                    + string.Join(", ", columns.Select((column, index) => $"{index + 1} '{column.Name}'"))
                    + "."
            );

        DataColumn[] Named(string[] names) =>
            [.. columns.Where(column => names.Contains(column.Name, StringComparer.OrdinalIgnoreCase))];
    }

    private static IEnumerable<double> InSi(
        YamlMap drive,
        string key,
        Dimension dimension,
        DataColumn column,
        ScenarioSources sources
    )
    {
        if (drive.Find($"{key}-unit") is { } given)
        {
            Unit unit =
                Units.Find(given.Text()) is { } found && found.Dimension == dimension
                    ? found
                    : throw given.Error($"this is no unit of {key}", $"Give one of: {Units.List(dimension)}.");
            return column.Values.Select(value => unit.ToSi(value / (column.Unit?.Factor ?? 1)));
        }

        if (column.Unit is null ? column.UnitText.Length > 0 : column.Unit.Dimension != dimension)
        {
            throw drive.Error(
                $"the unit of column '{column.Name}' is no known unit of {key}",
                $"Choose another column with '{key}:', or set '{key}-unit:'."
            );
        }

        if (column.Unit is null)
        {
            sources.Warnings.Add(
                $"{drive.Place}: column '{column.Name}' has no unit and is taken as SI. Set '{key}-unit:'."
            );
        }

        return column.Values;
    }

    private readonly record struct Row(double Time, double Displacement);
}
