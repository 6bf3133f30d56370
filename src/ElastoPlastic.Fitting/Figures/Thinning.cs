namespace ElastoPlastic.Fitting.Figures;

/// <summary>Cuts long lists down to what a figure can show.</summary>
internal static class Thinning
{
    private const int MostPoints = 6000;

    /// <summary>At most this many items, evenly spread, with the first and the last.</summary>
    public static T[] Evenly<T>(T[] items, int most) =>
        items.Length <= most
            ? items
            : [.. Enumerable.Range(0, most).Select(i => items[(int)(i * (items.Length - 1L) / (most - 1))])];

    /// <summary>An even sample of the rows, and the extremes of 40 stretches, so that no outlier is hidden.</summary>
    public static int[] WithExtremes(int[] rows, Func<int, double> value)
    {
        if (rows.Length <= MostPoints)
        {
            return rows;
        }

        IEnumerable<int> extremes = rows.Chunk(rows.Length / 40 + 1)
            .SelectMany(stretch => new[] { stretch.MinBy(value), stretch.MaxBy(value) });
        return [.. Evenly(rows, MostPoints - 80).Union(extremes).Order()];
    }
}
