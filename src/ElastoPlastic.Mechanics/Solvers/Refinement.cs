namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>Decides how fine the next run is, and when finer runs have stopped being worth their time.</summary>
internal sealed class Refinement(Scenario scenario)
{
    // A method of second order or more leaves a third of the distance between two runs, or less, in the finer one.
    private const double LeastGain = 3;

    // One of fourth order leaves a fifteenth. Half of that gain is believed, and only half of what the runs have shown.
    private const double MostGain = 8;

    // Steps of two thirds leave at most four fifths of the distance in the finer run, again at second order.
    private const double ShortGain = 1.25;

    // The distance to such a run is smaller than that between the last two by these factors, at orders 2 and 4.
    private const double LeastFall = 5.4,
        MostFall = 19;

    // The error falls as the fourth power of the coarseness, so beyond this only rounding is left.
    private const double Finest = 1e-4;

    private double lastDistance = double.PositiveInfinity;
    private double lastAtFirstCheck = double.PositiveInfinity;
    private double lastAgreed;
    private int stalls;
    private bool isShort;

    public Fineness Fineness { get; private set; } =
        new(Math.Clamp(Math.Pow(scenario.Tolerance / 1e-4, 0.25), 4 * Finest, 1), Division: 1);

    /// <summary>The size of the steps, against those of a first try at the default tolerance.</summary>
    public double Coarseness => Fineness.Coarseness;

    /// <summary>
    /// Whether the last run is within the tolerance. A distance that fell far faster than the method's order allows
    /// may be chance, with both runs equally wrong, so it is not believed.
    /// </summary>
    public bool Accepts(Comparison comparison, Stepper run) =>
        comparison.Overall <= Gain(comparison, run) * scenario.Tolerance
        && (double.IsInfinity(lastDistance) || lastDistance <= 64 * Math.Max(scenario.Tolerance, comparison.Overall));

    /// <summary>After a run that blew up. False if smaller steps are no longer the answer.</summary>
    public bool TryAfterFailure()
    {
        (Fineness, isShort) = (Fineness with { Division = 2 * Fineness.Division }, false);
        return ++stalls < 8;
    }

    /// <summary>After a run that is not yet within the tolerance. False if no affordable run will be.</summary>
    public bool TryAfter(Comparison comparison, Stepper run)
    {
        // Chaos shows as a distance that does not fall, while the time at which the runs part creeps up too slowly.
        // Waves that are merely out of phase keep their distance too, but that time, or the first check, gains fast.
        double gained = comparison.AgreedUntil - lastAgreed,
            left = scenario.Duration - comparison.AgreedUntil;
        bool converging =
            comparison.Overall <= lastDistance / 2.5
            || left <= 2 * gained
            || (lastAgreed > 0 ? gained >= 2 * lastAgreed : comparison.AtFirstCheck <= lastAtFirstCheck / 6);
        stalls = converging ? 0 : stalls + 1;
        (lastDistance, lastAtFirstCheck) = (comparison.Overall, comparison.AtFirstCheck);
        lastAgreed = comparison.AgreedUntil;

        // A costly run that is nearly good enough is checked by one with two thirds of its steps' length, not half.
        int division = Fineness.Division;
        double expected = comparison.Overall / (run.PlacesCorners ? MostFall : LeastFall);
        isShort = !run.WasCheap && division % 2 == 0 && expected <= ShortGain * scenario.Tolerance;
        Fineness = Fineness with { Division = isShort ? 3 * division / 2 : 2 * division };
        return Coarseness >= Finest && (stalls < 2 || run.WasCheap);
    }

    /// <summary>How many times nearer the truth a run is than to the one before. A cheap run claims no gain.</summary>
    private double Gain(Comparison comparison, Stepper run) =>
        run.WasCheap ? 1
        : isShort ? ShortGain
        : run.PlacesCorners && double.IsFinite(lastDistance)
            ? Math.Clamp(lastDistance / comparison.Overall / 2, LeastGain, MostGain)
        : LeastGain;
}
