using System.Collections.Immutable;
using System.Globalization;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>Reads a study's reference: the motion of masses, or the traces of a drop tower.</summary>
internal sealed class ReferenceFile
{
    private static readonly string[] StrikerWords = ["striker", "impactor", "tup", "hammer"];

    private readonly string _path;
    private readonly YamlMap _keys;
    private readonly Scenario _scenario;
    private readonly ColumnTable _table;
    private readonly ImmutableArray<DataColumn> _columns;

    private ReferenceFile(string path, YamlMap keys, Scenario scenario)
    {
        (_path, _keys, _scenario, _table) = (path, keys, scenario, ColumnTable.Read(path));
        _columns = _table.All();
    }

    /// <summary>The keys of a reference that say how to read its file.</summary>
    public static string[] Keys { get; } =
    ["start", "end", "time", "time-unit", "acceleration", "acceleration-unit", "force", "force-unit"];

    private bool HasStriker => _scenario.Drive is ImpactDrive;

    public static ChainReference Read(string path, YamlMap keys, Scenario scenario, List<string> warnings) =>
        new ReferenceFile(path, keys, scenario).Read(warnings);

    private ChainReference Read(List<string> warnings)
    {
        Source[] loads = [.. Loads()],
            sources = [.. loads, .. Motions(alone: loads.Length == 0)];
        List<string> assumed = [],
            notes = [];
        ImmutableArray<double>[] values = _table.Take([TimeAxis(), .. sources.Select(one => one.Axis)], assumed);
        warnings.AddRange(assumed.Select(warning => $"{Path.GetFileName(_path)}: {warning}"));

        // A tower records from before the striker arrives, and on through the bounces that gravity brings.
        double start = _keys.Find("start")?.Number(Measure.Time) ?? 0,
            end = _keys.Find("end")?.Number(Measure.Time) ?? double.PositiveInfinity;
        int early = values[0].Count(time => time < start),
            late = values[0].Count(time => time >= start && time > end);
        ImmutableArray<double> times = [.. values[0][early..^late].Select(time => time - start)];
        if (times is not [_, .., > 0] || values[0].Zip(values[0].Skip(1)).Any(pair => pair.First > pair.Second))
        {
            throw new InputException(
                _path,
                "the time does not rise from the start of the run",
                "Keep one run, in the order of time, with two rows or more between 'start:' and 'end:'."
            );
        }

        notes.AddRange(early > 0 ? [$"This leaves out {Prose.Count(early, "row")} before the start."] : []);
        notes.AddRange(late > 0 ? [$"This leaves out {Prose.Count(late, "row")} after the given end."] : []);
        ImmutableArray<ReferenceTrace> traces =
        [
            .. sources.Select((one, k) => Upright(new(one.Signal, one.Cell, values[k + 1][early..^late]), notes)),
        ];
        return new ChainReference(Path.GetFileName(_path), _scenario, times, traces, [.. notes]);
    }

    /// <summary>Sensors differ in their sign, but the impulse of an impact is compressive.</summary>
    private ReferenceTrace Upright(ReferenceTrace trace, List<string> notes)
    {
        if (!trace.IsMotion && trace.Values.All(value => value == trace.Values[0]))
        {
            throw new InputException(
                _path,
                $"{trace.Noun} never changes",
                "Choose another column with 'acceleration:' or 'force:'."
            );
        }

        if (trace.IsMotion || !HasStriker || trace.Values.Sum() >= 0)
        {
            return trace;
        }

        notes.Add($"The sign of {trace.Noun} is flipped, so that compression is positive.");
        return trace with { Values = [.. trace.Values.Select(value => -value)] };
    }

    private RecordAxis TimeAxis()
    {
        RecordAxis time = RecordAxis.From(_keys, "time", Dimension.Time) with { Symbols = ["t"] };
        return time.Column is null && _columns[0].Unit?.Dimension == Dimension.Time ? time with { Column = "1" } : time;
    }

    private IEnumerable<Source> Loads()
    {
        RecordAxis acceleration = RecordAxis.From(_keys, "acceleration", Dimension.Acceleration),
            force = RecordAxis.From(_keys, "force", Dimension.Force);
        if (acceleration.Column is not null || _table.Has(acceleration))
        {
            yield return HasStriker
                ? new Source(Signal.Deceleration, 0, acceleration)
                : throw new InputException(
                    _path,
                    "an acceleration is taken as the striker's, but the scenario has no striker",
                    "Give the scenario a drive of type impact."
                );
        }

        // A load cell in the striker is common too, and its force is not the wall's.
        int[] forces = Having(Dimension.Force),
            onStriker = [.. forces.Where(j => HasStriker && force.Column is null && NamesStriker(_columns[j].Name))];
        foreach (int column in onStriker)
        {
            yield return new Source(Signal.StrikerForce, 0, force with { Column = Numbered(column) });
        }

        if (force.Column is not null || (onStriker.Length == 0 ? _table.Has(force) : forces.Length > onStriker.Length))
        {
            yield return _scenario.Chain is { Wall: > 0 } or { IsSpring: true }
                ? new Source(Signal.WallForce, _scenario.Chain.Cells, force)
                : throw new InputException(
                    _path,
                    "a force is taken as the wall's, but the scenario's chain has a free end",
                    "Give 'chain.wall' a stiffness."
                );
        }
    }

    /// <summary>The columns x0, x1…; or, if nothing else was recorded, the striker or each mass in order.</summary>
    private IEnumerable<Source> Motions(bool alone)
    {
        int[] lengths = Having(Dimension.Length);
        (int first, int last) = (HasStriker ? 0 : 1, _scenario.Chain.Cells);
        if (alone && (lengths.Length == 0 || lengths.Length < _columns.Length - 1))
        {
            throw new InputException(
                _path,
                "a reference needs the time, and displacements, the striker's acceleration or the wall's force",
                "Head its columns as t (s),x1 (mm),x2 (mm), or as t (ms),acceleration (g),force (kN)."
            );
        }

        (int Column, int? Mass)[] found = [.. lengths.Select(j => (j, NumberOf(_columns[j].Name)))];
        if (alone && found.Any(one => one.Mass is null))
        {
            int? from =
                HasStriker && (lengths.Length == 1 || lengths.Length == last + 1) ? 0
                : lengths.Length == last ? 1
                : null;
            found = [.. lengths.Select((j, k) => (j, from + k))];
        }

        return found.Any(one => one.Mass < first || one.Mass > last || (alone && one.Mass is null))
            ? throw new InputException(
                _path,
                $"the columns do not match the {last} masses of the scenario",
                "Name them x1, x2 and so on, with x0 for a striker, or correct chain.cells."
            )
            : found
                .Where(one => one.Mass is not null)
                .Select(one => new Source(
                    Signal.Displacement,
                    one.Mass!.Value,
                    new RecordAxis("displacement", Dimension.Length, Numbered(one.Column), null, null)
                ));
    }

    private int[] Having(Dimension dimension) =>
        [.. Enumerable.Range(0, _columns.Length).Where(j => _columns[j].Unit?.Dimension == dimension)];

    private static string Numbered(int column) => (column + 1).ToString(CultureInfo.InvariantCulture);

    private static bool NamesStriker(string name) =>
        name.Split(' ', '_', '-', '.').Intersect(StrikerWords, StringComparer.OrdinalIgnoreCase).Any();

    private static int? NumberOf(string name) =>
        name is ['x' or 'X', .. var digits]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    private sealed record Source(Signal Signal, int Cell, RecordAxis Axis);
}
