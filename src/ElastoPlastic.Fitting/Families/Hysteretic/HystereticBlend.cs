using ElastoPlastic.Fitting.Families.Hysteretic.Search;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>
/// Mixes laws by fitting a new one to their weighted force along made-up tests. Their branches do not match one for
/// one, and a plain sum with a negative weight would not be passive.
/// </summary>
internal static class HystereticBlend
{
    private const int Levels = 8;

    /// <summary>The steps over the span.</summary>
    private const int Steps = 100;

    public static HystereticLaw Of(IReadOnlyList<(FittedLaw Law, double Weight)> parts, double range)
    {
        FittedLaw[] timed = [.. parts.Select(part => part.Law).Where(law => law.HasRate)];
        double slowest = timed.Select(law => law.Tested.SlowestRate).DefaultIfEmpty(1).Max(),
            fastest = timed.Select(law => law.Tested.FastestRate).DefaultIfEmpty(1).Min();
        double[] rates = timed.Length == 0 ? [1, 1] : [slowest, Math.Sqrt(slowest * fastest), fastest];
        Tension tension = parts.MaxBy(part => part.Weight).Law.Tension;
        Course[] tests = [.. rates.Select((rate, i) => Test(parts, range, rate, tension, growing: i != 1))];
        return LawSearch.Run(new Trials(tests, tension, noise: 0), timed.Length > 0, CancellationToken.None).Law;
    }

    /// <summary>Cycles that grow or shrink, and pull no further and no harder than the laws were tested.</summary>
    private static Course Test(
        IReadOnlyList<(FittedLaw Law, double Weight)> parts,
        double range,
        double rate,
        Tension tension,
        bool growing
    )
    {
        double lowest = parts.Max(part => part.Law.Tested.Lowest),
            pull = Math.Max(0, parts.Sum(part => part.Weight * part.Law.Tested.LargestPull)),
            step = (range - lowest) / Steps;
        double[][] states = [.. parts.Select(part => new double[part.Law.StateSize])];
        List<Point> points = [new Point(0, 0, 0, Testimony.Measured)];
        void MoveTo(double target)
        {
            for (Point last = points[^1]; last.Position != target; last = points[^1])
            {
                double position = Math.Clamp(target, last.Position - step, last.Position + step),
                    timeStep = Math.Abs(position - last.Position) / rate,
                    force = parts
                        .Select((part, i) => part.Weight * part.Law.Advance(position, timeStep, states[i]))
                        .Sum();
                bool free = tension == Tension.Gap && force <= 0;
                points.Add(
                    new(
                        position,
                        free ? 0 : force,
                        last.Time + timeStep,
                        free ? Testimony.AtMostZero : Testimony.Measured
                    )
                );
                if (position < last.Position && force <= -pull)
                {
                    return;
                }
            }
        }

        for (int level = 1; level <= Levels; level += growing ? 1 : 3)
        {
            double share = (growing ? level : Levels + 1 - level) / (double)Levels;
            MoveTo(share * range);
            MoveTo(level % 2 == 0 || !growing ? share * lowest : share * range / 2);
        }

        return new Course([.. points]);
    }
}
