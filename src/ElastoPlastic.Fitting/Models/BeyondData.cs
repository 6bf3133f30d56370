using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Tells where a run asks more of a law than its data say. Every command and page words it here.</summary>
internal static class BeyondData
{
    /// <summary>A run may pass what was tested in tension and in rate by this factor.</summary>
    private const double Margin = 1.1;

    /// <summary>
    /// A cell that was never pulled is taken to stay elastic up to this share of the force at which it gives way. A
    /// metal that has yielded one way yields early in the other.
    /// </summary>
    private const double UntestedPull = 0.5;

    /// <summary>The share of its range by which a cell may be stretched, though no test went there.</summary>
    private const double UntestedStretch = 0.25;

    /// <summary>Whether a run leaves the data in any way: in range, in tension or in rate.</summary>
    public static bool Any(Outcome outcome) =>
        outcome.Excursion is not null || outcome.Reached.Any(one => InTension(one) || InRate(one));

    /// <summary>Whether a cell was pulled far beyond what was measured. A naive law claims nothing there.</summary>
    public static bool InTension(ReachedRange reached) =>
        !reached.Law.IsElastic && (IsPulled(reached) || reached.Lowest.Value < LowestBacked(reached.Law));

    /// <summary>Whether a cell moved faster than was tested, or none as fast as the slowest test.</summary>
    public static bool InRate(ReachedRange reached) =>
        reached is { Law: { HasRate: true, Tested: var tested }, FastestRate.Value: > 0 and var rate }
        && (rate > Margin * tested.FastestRate || Margin * rate < tested.SlowestRate);

    /// <summary>The lowest δ that the data of a law speak for.</summary>
    public static double LowestBacked(FittedLaw law) =>
        Math.Min(Margin * law.Tested.Lowest, -UntestedStretch * law.Range);

    /// <summary>The largest pull that they speak for.</summary>
    public static double LargestBackedPull(FittedLaw law) =>
        Math.Max(Margin * law.Tested.LargestPull, UntestedPull * Strength(law));

    /// <summary>Sentences that start in lower case, to follow the name of the run.</summary>
    public static IEnumerable<string> Describe(Outcome outcome, ModelUnits units)
    {
        if (outcome.Excursion is { } beyond)
        {
            yield return $"cell {beyond.Cell} went beyond the data at t = {Scale.Digits(beyond.Time)} s, and its "
                + $"largest excess over the fitted range of {units.Length.Show(beyond.Range)} is "
                + $"{units.Length.Show(beyond.Excess)} ({Scale.Share(beyond.Excess / beyond.Range)}); "
                + $"{(beyond.Cells > 1 ? $"in all, {beyond.Cells} cells" : "no other cell")} left the fitted range. "
                + "The law is extrapolated there. Soften the drive, or fit a record that goes further.";
        }

        if (outcome.Reached.Where(InTension).MaxBy(one => one.LargestPull.Value) is { } pulled)
        {
            yield return Tension(pulled, units)
                + " A real cell may yield in reverse or lift off there. Fit a record that pulls as far, with --law "
                + "auto, or set 'tension: gap' if the cells are not bonded.";
        }

        if (outcome.Reached.Where(InRate).MaxBy(one => one.FastestRate.Value) is { Law.Tested: var tested } moved)
        {
            (double rate, int cell) = moved.FastestRate;
            yield return (
                rate > tested.FastestRate
                    ? $"cell {cell} moves at up to {Rates(rate, rate, units)}"
                    : $"no cell moves faster than {Rates(rate, rate, units)}"
            )
                + $", outside the tested rates of {Rates(tested.SlowestRate, tested.FastestRate, units)}. The law is "
                + "extrapolated there. Change the pace of the drive, or add a record at that rate to the fit.";
        }
    }

    /// <summary>"0.1 to 5 mm/s", or one rate where the two look alike.</summary>
    public static string Rates(double slowest, double fastest, ModelUnits units)
    {
        Scale speed = units.Length.Symbol.Length > 0 ? Scale.Speed(fastest) : new Scale(1, "per second");
        return speed.Number(slowest, 2) == speed.Number(fastest, 2)
            ? speed.Show(fastest, 2)
            : $"{speed.Number(slowest, 2)} to {speed.Show(fastest, 2)}";
    }

    private static bool IsPulled(ReachedRange reached) => reached.LargestPull.Value > LargestBackedPull(reached.Law);

    /// <summary>The force at which a cell gives way. The second half of the range may be densification.</summary>
    private static double Strength(FittedLaw law) => LawFigures.Peak(law, law.Range / 2).Force;

    private static string Tension(ReachedRange reached, ModelUnits units)
    {
        (Extreme pull, Extreme lowest, FittedLaw law) = (reached.LargestPull, reached.Lowest, reached.Law);
        string measured =
            law.Tested.LargestPull > 0
                ? $"the {units.Force.Show(law.Tested.LargestPull)} that was measured in tension"
                : "anything that was measured, as the data hold next to no tension";
        return IsPulled(reached)
            ? $"cell {pull.Cell} is pulled with {units.Force.Show(pull.Value)}, beyond {measured}."
            : $"cell {lowest.Cell} is pulled to a deformation of {units.Length.Show(lowest.Value)}, beyond the "
                + $"{units.Length.Show(law.Tested.Lowest)} that was measured in tension.";
    }
}
