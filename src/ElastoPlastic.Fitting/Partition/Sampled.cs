namespace ElastoPlastic.Fitting.Partition;

/// <summary>Statistics from a bounded sample of rows, whose cost does not grow with the record.</summary>
internal static class Sampled
{
    private const int Most = 2048;

    /// <summary>Every row of a short record; else one from each of equal stretches, off beat with any cycle.</summary>
    public static int[] Rows(int count)
    {
        int[] rows = new int[Math.Clamp(count, 0, Most)];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = count <= Most ? i : (int)((i + (i * 0.6180339887498949 % 1)) * count / Most);
        }

        return rows;
    }

    public static double[] Of(int count, Func<int, double> value)
    {
        int[] rows = Rows(count);
        double[] values = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            values[i] = value(rows[i]);
        }

        return values;
    }

    /// <summary>The spread of the first rows of a column, which a few spikes do not widen.</summary>
    public static double Range(double[] column, int count)
    {
        double[] levels = Of(count - 2, row => column[row + 1]);
        return Quantile(levels, 0.98) - Quantile(levels, 0.02);
    }

    /// <summary>The value with this share of the others below it; zero if there are none. Sorts in place.</summary>
    public static double Quantile(double[] values, double share)
    {
        Array.Sort(values);
        return values.Length == 0 ? 0 : values[(int)(share * (values.Length - 1))];
    }
}
