using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>The time of a record, and the column that it comes from.</summary>
internal sealed record TimeChoice(ChosenColumn Column, Clock Clock, List<string> Warnings)
{
    /// <summary>Two clocks tell the same time if their durations agree within this share.</summary>
    private const double Agreement = 0.01;

    /// <summary>
    /// Null if the record has no time. Most laws need none, so only a time that the user asks for can be refused.
    /// </summary>
    /// <param name="series">The series.</param>
    /// <param name="axis">What the user said about the time.</param>
    /// <param name="others">The columns of the displacement and the force.</param>
    /// <param name="warnings">Gets what was assumed, or why no time was read.</param>
    public static TimeChoice? Of(DataSeries series, RecordAxis axis, ChosenColumn[] others, List<string> warnings)
    {
        if (string.Equals(axis.Column, "none", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        RawTable table = series.Table;
        int[] taken = Array.ConvertAll(others, column => column.Index);
        bool asked = axis is not { Column: null, Unit: null };
        int[] columns = axis.Column is null
            ? Array.FindAll(series.Columns, j => !taken.Contains(j) && IsClock(series, j))
            : [ColumnChoice.Choose(series, axis, taken, warnings)];
        TimeChoice[] all = Array.ConvertAll(columns, j => Read(series, j, axis, others));
        TimeChoice[] best = all.Where(one => one.Clock.Fault is null)
            .GroupBy(one => one.Merit)
            .MaxBy(group => group.Key)
            ?.ToArray()
            ?? [];
        if (best is [var first, ..] && Array.TrueForAll(best, first.AgreesWith))
        {
            warnings.AddRange(first.Warnings);
            return first;
        }

        (string cause, string remedy) =
            best.Length > 0
                ? (
                    "the time could be any of the columns "
                        + ColumnChoice.List(table, best.Select(one => one.Column.Index)),
                    "Choose one with --time."
                )
            : all is [var faulty, ..]
                ? (
                    $"the column {Prose.Quoted(faulty.Column.Heading.Name)} {faulty.Clock.Fault}",
                    "Correct it, or choose another with --time."
                )
            : (
                "--time-unit is given, but no column has the name or the unit of a time",
                $"Give --time a name or number. The columns are {ColumnChoice.List(table, series.Columns)}."
            );
        if (asked)
        {
            throw new InputException(table.Place, cause, remedy);
        }

        if (all.Length > 0)
        {
            warnings.Add($"No time is read, since {cause}. {remedy}");
        }

        return null;
    }

    /// <summary>A clock for the whole test is better than one for each step, and a unit better than none.</summary>
    private (bool, bool, NameStrength) Merit =>
        (Clock.Restarts == 0, Column.Heading.Dimension is not null, Column.Heading.Meaning.Strength);

    // A solver's load parameter may carry a unit of time, but COMSOL calls the real one Time or t.
    private static bool IsClock(DataSeries series, int column)
    {
        ColumnHeading heading = series.Table.Columns[column];
        return heading.IsTime
            && !heading.Meaning.Derived
            && (heading.Dimension is not null || !UnitWords.IsOtherQuantity(heading.UnitText))
            && (heading.Meaning.Of == Dimension.Time || series.Table.Style != TableStyle.Comsol)
            && series.Table.Block.IsNumeric(column)
            && series.Varies(column)
            && (heading.Dimension is not null || !heading.Meaning.Counter);
    }

    private static TimeChoice Read(DataSeries series, int index, RecordAxis axis, ChosenColumn[] others)
    {
        List<string> warnings = [];
        ChosenColumn column = ChosenColumn.For(series.Table, index, axis, warnings);
        Clock clock = new(SeriesValues.Beside(series, others, column));
        warnings.AddRange(clock.Repairs.Select(repair => $"The column {Prose.Quoted(column.Heading.Name)} {repair}."));
        return new TimeChoice(column, clock, warnings);
    }

    private bool AgreesWith(TimeChoice other) =>
        Math.Abs(Clock.Duration - other.Clock.Duration) <= Agreement * Clock.Duration;
}
