using System.Collections.Immutable;
using System.Globalization;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>
/// The motion of a chain's masses from a full finite-element run or a test, and the scenario that it had.
/// </summary>
/// <param name="Name">The file's name.</param>
/// <param name="Scenario">The same chain and drive.</param>
/// <param name="Times">Rising, from zero on.</param>
/// <param name="Masses">The number of each mass that was recorded, from 1.</param>
/// <param name="Displacements">By mass, and then by time.</param>
internal sealed record ChainReference(
    string Name,
    Scenario Scenario,
    ImmutableArray<double> Times,
    ImmutableArray<int> Masses,
    ImmutableArray<double>[] Displacements
)
{
    /// <summary>
    /// Takes the time from the first column. The others are x1, x2…, or else all the masses in order.
    /// </summary>
    public static ChainReference From(string path, ImmutableArray<DataColumn> columns, Scenario scenario)
    {
        if (
            columns.Length < 2
            || columns[0].Unit?.Dimension != Dimension.Time
            || columns.Skip(1).Any(column => column.Unit?.Dimension != Dimension.Length)
        )
        {
            throw new InputException(
                path,
                "a chain result needs the time and then the displacement of each mass",
                "Head its columns as t (s),x1 (mm),x2 (mm)."
            );
        }

        ImmutableArray<double> times = columns[0].Values;
        if (times is not [>= 0, .., > 0] || times.Zip(times.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            throw new InputException(path, "the time does not rise from zero", "Export one run, in the order of time.");
        }

        int cells = scenario.Chain.Cells;
        int?[] named = [.. columns.Skip(1).Select(column => NumberOf(column.Name))];
        ImmutableArray<int> masses =
            named.All(number => number is not null) ? [.. named.Select(number => number!.Value)]
            : named.Length == cells ? [.. Enumerable.Range(1, cells)]
            : [];
        if (masses.IsEmpty || masses.Any(mass => mass < 1 || mass > cells))
        {
            throw new InputException(
                path,
                $"the columns do not match the {cells} masses of the scenario",
                "Name them x1, x2 and so on, or correct chain.cells."
            );
        }

        return new ChainReference(
            Path.GetFileName(path),
            scenario,
            times,
            masses,
            [.. columns.Skip(1).Select(column => column.Values)]
        );
    }

    private static int? NumberOf(string name) =>
        name is ['x' or 'X', .. var digits]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;
}
