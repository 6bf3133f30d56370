using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>The column of one quantity, and how its numbers become SI.</summary>
/// <param name="Index">Its place in the table, from 0.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Unit">Its unit; null if the numbers are taken as they stand.</param>
/// <param name="Scale">The user's factor.</param>
internal sealed record ChosenColumn(int Index, ColumnHeading Heading, Unit? Unit, double Scale)
{
    public static ChosenColumn For(RawTable table, int index, RecordAxis axis, List<string> warnings)
    {
        ColumnHeading heading = table.Columns[index];
        string column = $"column {Prose.Quoted(heading.Name)}",
            option = axis.UnitOption;
        if (axis.Scale is { } scale && (scale == 0 || !double.IsFinite(scale)))
        {
            throw new InputException(
                $"--{axis.Word}-scale",
                "the factor is zero or not finite",
                "Give a factor such as 2 or 4."
            );
        }

        Unit? unit = null;
        if (axis.Unit is not null)
        {
            unit =
                ColumnHeading.UnitsOf(ColumnHeading.Unbracket(axis.Unit.Trim()), axis.Word) is [var given]
                && given.Dimension == axis.Dimension
                    ? given
                    : throw new InputException(
                        axis.InYaml ? $"{table.Place}, {option}" : option,
                        $"{Prose.Quoted(axis.Unit)} is not a known unit of {axis.Word}",
                        $"Give one of {Units.List(axis.Dimension)}."
                    );
            if (heading.Units.Length > 0 && !heading.Units.Contains(unit))
            {
                warnings.Add(
                    $"The {column} is read in {unit.Symbol}, as {option} says, though the file says "
                        + $"{heading.UnitText}."
                );
            }
        }
        else if (heading.Units.Length == 0)
        {
            string lack =
                heading.UnitText.Length == 0
                    ? "has no unit"
                    : $"is in {Prose.Quoted(heading.UnitText)}, which is no known unit of {axis.Word}";
            warnings.Add($"The {column} {lack}, so its numbers are taken as they stand. Give its unit with {option}.");
        }
        else if (heading.Dimension != axis.Dimension)
        {
            throw new InputException(
                table.Place,
                $"the {column} is in {heading.UnitText}, which is no unit of {axis.Word}",
                $"Choose another with {axis.Option}, or correct the unit with {option}."
            );
        }
        else
        {
            unit = heading.Units is [var only]
                ? only
                : throw new InputException(
                    table.Place,
                    $"the unit '{heading.UnitText}' of {column} could be "
                        + $"{string.Join(" or ", heading.Units.Select(u => u.Symbol))}",
                    $"Say which with {option}."
                );
        }

        return new ChosenColumn(index, heading, unit, axis.Scale ?? 1);
    }

    public double ToSi(double value) => (Unit is null ? value : Unit.ToSi(value)) * Scale;
}
