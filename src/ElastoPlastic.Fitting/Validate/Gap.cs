using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A stretch of the range that lies between two measurements, in m.</summary>
internal readonly record struct Gap(double From, double To)
{
    public double Width => To - From;

    /// <summary>The gaps that these marks leave between zero and the end of the range, in order.</summary>
    public static Gap[] Between(IEnumerable<double> marks, double range)
    {
        double[] all = [0, .. marks.Where(mark => mark > 0 && mark < range).Order(), range];
        return [.. all.Zip(all.Skip(1), (from, to) => new Gap(from, to)).Where(gap => gap.Width > 0)];
    }

    /// <summary>Some gaps in words: "between 2 and 5 mm and between 9 and 16 mm (62 % of the range)".</summary>
    public static string Describe(IReadOnlyList<Gap> gaps, double range, Scale length) =>
        Prose.List(gaps.Select(gap => gap.Describe(length)), " and ")
        + $" ({Scale.Share(gaps.Sum(gap => gap.Width) / range)} of the range)";

    public string Describe(Scale length) => $"between {length.Number(From, 3)} and {length.Show(To)}";

    public double Overlap(Gap other) => Math.Max(0, Math.Min(To, other.To) - Math.Max(From, other.From));
}
