using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>
/// What a law has found in the cell, in plain words. Each is read from the law's behaviour over its tested range and
/// not from its branches, since different branches can behave alike.
/// </summary>
internal static class HystereticFindings
{
    /// <summary>An effect below this share of the peak force or of the range is not worth a sentence.</summary>
    private const double Notable = 0.03;

    /// <summary>A fall of the force by less than this many RMS errors may be a ripple of the fit.</summary>
    private const double Ripple = 5;

    private const int Steps = 200;

    /// <summary>Repeats beyond this many add little to a sentence, and take time.</summary>
    private const int MostRepeats = 20;

    public static IEnumerable<string> Of(HystereticLaw law, ModelUnits units, double error)
    {
        if (law.IsElastic)
        {
            return [];
        }

        double[] up = LawFigures.Grid(law.Range, Steps + 1),
            loading = LawPaths.Forces(law, up);
        double set = Math.Clamp(LawPaths.Set(law, law.Range), 0, law.Range),
            least = Math.Max(Notable, Ripple * error) * loading.Max(Math.Abs);
        double[] DownTo(double end) =>
            [.. LawFigures.Grid(law.Range - end, Steps + 1).Select(back => law.Range - back)];
        double[] release = DownTo(set),
            down = DownTo(LowestTurn(law)),
            unloading = LawPaths.ForcesAfter(law, law.Range, down);
        string?[] findings =
        [
            Loop(law, units, Work(up, loading), -Work(release, LawPaths.ForcesAfter(law, law.Range, release)), set),
            Fall(loading, least) is var (from, to)
                ? $"Its stiffness is negative on first loading, from {units.Length.Show(up[from])} to "
                    + $"{units.Length.Show(up[to])}: the force falls from {units.Force.Show(loading[from])} to "
                    + $"{units.Force.Show(loading[to])}."
                : null,
            Fall([.. unloading.Select(force => -force)], least) is var (low, high)
                ? $"It snaps back: on the way down, the force rises again from {units.Force.Show(unloading[low])} to "
                    + $"{units.Force.Show(unloading[high])} by {units.Length.Show(down[high])}."
                : null,
            ReverseYield(law, units, set),
            Repeats(law),
            Rate(law, units),
            law.Tension == Tension.Gap ? "It lifts off at zero force, and cannot pull." : null,
        ];
        return findings.OfType<string>();
    }

    /// <summary>Where a full cycle turns: at the lowest δ if the cell was pulled, and else at zero force.</summary>
    public static double LowestTurn(HystereticLaw law) =>
        law.Tested.LargestPull > BlindSpots.LeastPull * law.ForceScale
            ? law.Tested.Lowest
            : Math.Clamp(LawPaths.Set(law, law.Range), 0, law.Range);

    private static double Work(double[] path, double[] force) =>
        Enumerable.Range(1, path.Length - 1).Sum(i => (force[i] + force[i - 1]) / 2 * (path[i] - path[i - 1]));

    private static string Loop(HystereticLaw law, ModelUnits units, double given, double returned, double set) =>
        $"Loaded to {units.Length.Show(law.Range)} and released, the cell gives back "
        + $"{Scale.Share(given > 0 ? Math.Clamp(returned / given, 0, 1) : 1)} of the work, and "
        + (
            set < Notable * law.Range
                ? "returns to its length."
                : $"comes to zero force at {units.Length.Show(set)}{(law.HasRate ? ", before any creep" : "")}."
        );

    /// <summary>The ends of the deepest fall of the force along a path.</summary>
    private static (int From, int To)? Fall(double[] force, double least)
    {
        (int top, int from, int to) = (0, 0, 0);
        for (int i = 1; i < force.Length; i++)
        {
            top = force[i] > force[top] ? i : top;
            (from, to) = force[top] - force[i] > force[from] - force[to] ? (top, i) : (from, to);
        }

        return force[from] - force[to] > least ? (from, to) : null;
    }

    /// <summary>It yields in reverse if a pull moves the place of zero force.</summary>
    private static string? ReverseYield(HystereticLaw law, ModelUnits units, double set)
    {
        double[] state = new double[law.StateSize];
        double lowest = law.Tested.Lowest,
            pace = law.HasRate ? 1 / law.UsualRate : 0;
        law.Advance(law.Range, pace * law.Range, state);
        double force = law.Advance(lowest, pace * law.Extent.Span, state),
            undone = set - law.SlipOf(lowest, state);
        return -force > Notable * law.ForceScale && -force < 2 * law.Tested.LargestPull && undone > Notable * law.Range
            ? $"It yields both ways: pulled back to {units.Length.Show(lowest)}, it carries {units.Force.Show(force)}, "
                + $"and its place of zero force moves back by {units.Length.Show(undone)}."
            : null;
    }

    /// <summary>Compares the first and the last of as many full cycles as the data's wear stands for.</summary>
    private static string? Repeats(HystereticLaw law)
    {
        double low = LowestTurn(law);
        int repeats = (int)
            Math.Min(law.Extent.MostWear / (2 * Math.Max(law.Range - low, Notable * law.Range)), MostRepeats);
        if (repeats < 2)
        {
            return null;
        }

        double[] forces = LawPaths.Forces(
            law,
            [.. Enumerable.Range(0, 2 * repeats - 1).Select(i => i % 2 == 0 ? law.Range : low)]
        );
        double change = forces[^1] - forces[0];
        return Math.Abs(change) > Notable * law.ForceScale && forces[0] > Notable * law.ForceScale
            ? $"It {(change > 0 ? "hardens" : "softens")} with cycles: after {repeats} full ones, the force at the "
                + $"top is {Scale.Share(Math.Abs(change) / forces[0])} {(change > 0 ? "higher" : "lower")} than at first."
            : null;
    }

    private static string? Rate(HystereticLaw law, ModelUnits units)
    {
        if (!law.HasRate)
        {
            return null;
        }

        (double slow, double fast) = (law.Tested.SlowestRate, law.Tested.FastestRate);
        string At(double rate) =>
            $"{units.Force.Show(law.Advance(law.Range, law.Range / rate, new double[law.StateSize]))} at "
            + units.Speed(rate).Show(rate, 2);
        double[] times = [.. law.Branches.OfType<Dashpot>().Select(dashpot => dashpot.Time)];
        string Time(double time) => Scale.Time(time).Show(time, 2);
        return $"It depends on the rate: at the top it carries {At(slow)}"
            + (fast > 2 * slow ? $" and {At(fast)}" : "")
            + $". It relaxes over {Time(times.Min())}{(times.Length > 1 ? $" to {Time(times.Max())}" : "")}.";
    }
}
