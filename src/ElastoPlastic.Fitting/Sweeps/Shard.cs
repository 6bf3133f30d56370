using System.Globalization;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>One of several shares of a sweep's cases, from 1.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    public static Shard Parse(string text)
    {
        static int Whole(string part) =>
            int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int n) ? n : 0;
        return text.Split('/') is [var k, var n] && Whole(k) >= 1 && Whole(k) <= Whole(n)
            ? new Shard(Whole(k), Whole(n))
            : throw new InputException(
                "--shard",
                $"'{text}' is not K/N with K from 1 to N",
                "Write it as --shard 2/8."
            );
    }

    /// <summary>Every Nth case, so that costly neighbours are spread over the shards.</summary>
    public bool Holds(int index) => index % Count == Number - 1;
}
