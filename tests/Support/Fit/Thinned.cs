using ElastoPlastic.Fitting;
using Record = ElastoPlastic.Fitting.Record;

namespace ElastoPlastic.Testing;

/// <summary>What a cheaper test of the same cell would have logged: a whole record with rows taken away.</summary>
/// <param name="Record">The rows that are left.</param>
/// <param name="How">The ways in which it was thinned, for the message of a failed test.</param>
internal sealed record Thinned(Record Record, string How)
{
    /// <summary>Draws which cycles stay, how deep they go, how densely each branch is logged, and the noise.</summary>
    public static Thinned Of(CyclicRecord whole, int seed)
    {
        Random random = new(seed);
        List<string> how = [];
        double range = whole.Deformation.Max();
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        T Pick<T>(params (string Name, T Way)[] ways)
        {
            // The first way leaves the record as it is, and is the likeliest, so that each other is also tried alone.
            (string name, T way) = ways[random.NextDouble() < 0.5 ? 0 : random.Next(1, ways.Length)];
            how.Add(name);
            return way;
        }

        Predicate<double> Stretch(double widest)
        {
            double width = Between(0.03, widest),
                from = Math.Clamp(Between(-0.15, 1.15 - width), 0, 1.001 - width);
            return delta => delta > from * range && delta < (from + width) * range;
        }

        (Predicate<double> bare, Predicate<double> shallow, Predicate<double> hole, Predicate<double> coarse) = (
            Stretch(0.5),
            Stretch(0.8),
            Stretch(0.3),
            Stretch(0.6)
        );
        (int every, int rowStep, int loadingStep) = (random.Next(2, 12), random.Next(2, 7), random.Next(2, 16));
        (double chance, double floor) = (Between(0.1, 0.6), Between(0.1, 0.85));
        Cycle?[] even =
        [
            .. Enumerable
                .Range(1, every + 3)
                .Select(i => whole.Cycles.MinBy(cycle => Math.Abs(cycle.Peak - range * i / (every + 3)))),
        ];
        Func<int, Cycle, bool> stays = Pick<Func<int, Cycle, bool>>(
            ("", (_, _) => true),
            ($"one cycle in {every}", (i, _) => (whole.Cycles.Length - 1 - i) % every == 0),
            ($"one cycle in {every} from the first", (i, _) => i % every == 0),
            ($"{every + 3} even levels", (_, cycle) => even.Contains(cycle)),
            ("cycles at random", (_, _) => random.NextDouble() < chance),
            ("a stretch with no cycle", (_, cycle) => !bare(cycle.Peak))
        );
        Func<Cycle, double> lowest = Pick<Func<Cycle, double>>(
            ("", _ => -1),
            ($"unloaded to {floor:P0}", _ => floor),
            ("unloaded at random", _ => random.NextDouble() < 0.25 ? -1 : Between(0.2, 0.8)),
            ($"a stretch unloaded to {floor:P0}", cycle => shallow(cycle.Peak) ? floor : -1)
        );
        Func<Cycle, int, bool> logs = Pick<Func<Cycle, int, bool>>(
            ("", (_, _) => true),
            ($"one row in {rowStep} on a cycle", (_, fromPeak) => fromPeak % rowStep == 0),
            ("rows at random on a cycle", (_, _) => random.NextDouble() < chance),
            ($"{rowStep - 2} rows below each peak", (_, fromPeak) => fromPeak <= rowStep - 2),
            ("a stretch with turning points only", (cycle, _) => !coarse(cycle.Peak))
        );
        Predicate<double> missing = Pick<Predicate<double>>(("", _ => false), ("", _ => false), ("a hole", hole));
        int step = Pick(("", 1), ("", 1), ($"one loading row in {loadingStep}", loadingStep));
        double noise = Pick(("", 0), ("", 0), ("noise of 0.2 %", 0.002), ("noise of 1 %", 0.01));

        bool[] kept = [.. whole.Deformation.Select(_ => false)];
        int[] loading = [.. Enumerable.Range(0, kept.Length).Where(row => whole.Deformation[row] >= Top(row))];
        double Top(int row) => row == 0 ? 0 : whole.MaxDeformation[row - 1] + 1e-6 * range;
        foreach ((int i, int row) in loading.Index())
        {
            kept[row] = i == 0 || i == loading.Length - 1 || (i % step == 0 && !missing(whole.Deformation[row]));
        }

        foreach ((int i, Cycle cycle) in whole.Cycles.Index())
        {
            if (stays(i, cycle) && !missing(cycle.Peak))
            {
                double least = lowest(cycle) * cycle.PeakForce;
                int[] rows = [.. Enumerable.Range(cycle.PeakRow, cycle.EndRow - cycle.PeakRow + 1)];
                int valley = rows.Last(row => row <= cycle.ValleyRow && whole.Force[row] > least);
                foreach (int row in rows.Where(row => whole.Force[row] > least))
                {
                    int fromPeak = row <= cycle.ValleyRow ? row - cycle.PeakRow : cycle.EndRow - row;
                    kept[row] = row == cycle.PeakRow || row == valley || logs(cycle, fromPeak);
                }
            }
        }

        Record record = whole.Source.Rows().Where((_, row) => kept[row]).ToRecord();
        return new Thinned(
            noise > 0 ? RandomLaw.Noisy(record, noise, seed) : record,
            string.Join(", ", how.Where(name => name.Length > 0))
        );
    }
}
