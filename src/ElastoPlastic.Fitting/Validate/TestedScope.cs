using System.Collections.Immutable;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>Says how far a model was tested: in the direction of loading, against it, and in rate.</summary>
internal static class TestedScope
{
    /// <summary>Less than this share of the range or of the peak force is overshoot, and no test in tension.</summary>
    private const double Overshoot = 0.05;

    /// <summary>The end of a headline: "from -3 to 14 mm, at 0.1 to 5 mm/s".</summary>
    public static string Brief(Model model) =>
        Deformations(model)
        + (
            model.FittedLaw is { HasRate: true, Tested: var tested }
                ? $", at {BeyondData.Rates(tested.SlowestRate, tested.FastestRate, model.Units)}"
                : ""
        );

    public static IEnumerable<string> Of(Validation validation)
    {
        (Model model, Scale length) = (validation.Model, validation.Units.Length);
        yield return $"It covers deformations {Deformations(model)}, with the direction of first loading positive.";
        if (model.FirstUnloading is > 0 and var first && !model.FittedLaw.IsElastic)
        {
            yield return $"Unloading from below {length.Show(first)} is not measured.";
        }

        yield return InTension(validation);
        yield return InRate(validation);
        if (validation.Assessment?.NextCycle is { } next)
        {
            yield return $"One more cycle would help most at ξ = {length.Show(next)}.";
        }
    }

    private static string Deformations(Model model)
    {
        (FittedLaw law, Scale length) = (model.FittedLaw, model.Units.Length);
        double lowest = law.Tested.Lowest < -Overshoot * law.Range ? law.Tested.Lowest : 0;
        return $"from {length.Number(lowest, 3)} to {length.Show(law.Range)}";
    }

    private static string InTension(Validation validation)
    {
        (FittedLaw law, ImmutableArray<RecordCheck> checks) = (validation.Model.FittedLaw, validation.Records);
        if (law.Tension == Tension.Gap)
        {
            return checks.Any(check => check.Record.LiftsOff)
                ? "In the other direction the platen lifts off, as the record shows, and the cell carries no force."
                : "The other direction is not tested: the cell is assumed to open, with no force.";
        }

        double pull = checks.Select(check => check.LargestPull).Append(law.Tested.LargestPull).Max();
        double peak = checks.Select(check => check.Replay.PeakForce).DefaultIfEmpty().Max();
        return pull > Overshoot * peak
            ? $"In the other direction it is tested up to a force of {validation.Units.Force.Show(pull)}."
            : "The other direction is not tested: the law goes on through zero force, as if the cell were bonded.";
    }

    private static string InRate(Validation validation)
    {
        if (validation.Model.FittedLaw is { HasRate: true, Tested: var tested })
        {
            return "Its force depends on the rate, which is tested at "
                + $"{BeyondData.Rates(tested.SlowestRate, tested.FastestRate, validation.Units)}.";
        }

        double[] speeds = [.. validation.Records.SelectMany(check => Speeds(check.Record))];
        return "Its force does not depend on the rate. "
            + (
                speeds.Length > 0
                    ? $"The cycles ran at {BeyondData.Rates(speeds.Min(), speeds.Max(), validation.Units)}, and no "
                        + "other rate is tested."
                    : "Only the pace of the record is tested, and no time is known for it."
            );
    }

    /// <summary>The mean speed of each unloading, without its holds.</summary>
    private static IEnumerable<double> Speeds(CyclicRecord record)
    {
        ImmutableArray<double> time = record.Source.Time;
        return from cycle in time.IsEmpty ? [] : record.Cycles
               let rows = Enumerable
                   .Range(cycle.PeakRow + 1, cycle.ValleyRow - cycle.PeakRow)
                   .Where(row => record.Phases[row] is Phase.Unloading or Phase.LiftOff)
                   .ToArray()
               let speed = rows.Sum(row => record.Deformation[row - 1] - record.Deformation[row])
                   / rows.Sum(row => time[row] - time[row - 1])
               where speed > 0 && double.IsFinite(speed)
               select speed;
    }
}
