using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;
using ElastoPlastic.Mechanics.Laws;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>A chain and what its runs show, in words that follow from their numbers.</summary>
internal static class ChainText
{
    /// <summary>A pull or a striker's weight is worth a sentence above this share of the force or energy.</summary>
    private const double NotableShare = 0.05;

    /// <summary>The chain and its drive in one sentence.</summary>
    public static string Describe(Scenario scenario, ModelUnits units)
    {
        Chain chain = scenario.Chain;
        double[] masses = [.. Enumerable.Range(0, chain.Cells).Select(chain.MassAt)];
        string Time(double time) => units.Time(time).Show(time);
        string Mass(double mass) => units.Mass(mass).Show(mass);
        string amplitude = units.Length.Show(scenario.Drive.Amplitude);
        string drive = scenario.Drive switch
        {
            StepDrive step => $"driven by a step of {amplitude} in {Time(step.Width)}",
            PulseDrive pulse => $"driven by a pulse of {amplitude} that peaks at {Time(pulse.Width)}",
            SineDrive sine => $"driven by a sine of {amplitude} at {Scale.Digits(sine.AngularFrequency)} rad/s",
            ImpactDrive striker => $"hit by a striker of {Mass(striker.Mass)} at {Speed(striker.Speed, units)}"
                + Fall(DropTower.HeightFor(striker.Speed)),
            _ => $"driven by a tabled displacement of up to {amplitude}",
        };
        if (chain.IsSpring)
        {
            return $"One cell with its far end held, {drive}, for {Time(scenario.Duration)}.";
        }

        string mass = masses.Min() == masses.Max() ? Mass(masses[0]) : $"{Mass(masses.Min())} to {Mass(masses.Max())}";
        string end = chain.Wall > 0 ? $"a wall of {units.Stiffness.Show(chain.Wall)}" : "a free end";
        bool loose = chain.DistinctLaws.All(law => law is FittedLaw { Tension: Tension.Gap });
        return $"{Prose.Count(chain.Cells, "cell")} with {(chain.Cells > 1 ? "masses" : "a mass")} of {mass} and "
            + $"{end}, {drive}, for {Time(scenario.Duration)}."
            + (loose && chain.Cells > 1 ? " The cells are stacked loosely, and cannot pull." : "");

        // Only a height that a tower could have is worth telling.
        string Fall(double height) =>
            units.IsPhysical && height is >= 1e-3 and <= 100 ? $" (a drop of {Scale.Length(height).Show(height)})" : "";
    }

    /// <summary>What the law's own run shows, against the others.</summary>
    public static string Findings(ChainComparison chain, ChainVariant<ChainRun>[] variants, ModelUnits units)
    {
        ChainVariant<ChainRun> own = variants.Single(one => one.Result == chain.Plastic);
        ChainVariant<ChainRun>[] others = [.. variants.Where(one => one != own)];
        (string word, ChainRun run, ChainRun naive) = (own.Word, chain.Plastic, chain.Naive);
        string Others(Func<ChainVariant<ChainRun>, string> phrase) => string.Join(" and ", others.Select(phrase));
        List<string> said = [];
        if (run.Striker is { } striker)
        {
            said.Add(
                $"The {word} chain slows the striker with up to {PeakG(striker)}, "
                    + $"against {Others(one => $"{PeakG(one.Result.Striker!)} for the {one.Word} one")}."
            );
            said.AddRange(Caveats(striker));
        }

        if (run.Buckled + others.Sum(one => one.Result.Buckled) > 0)
        {
            said.Add(
                $"{Prose.Count(run.Buckled, $"{word} cell")} buckled, against "
                    + $"{Others(one => Prose.Count(one.Result.Buckled, $"{one.Word} cell"))}."
            );
        }

        said.Add(
            run.Yielded == 0
                ? $"No {word} cell keeps a set."
                : $"The {word} chain stays {units.Length.Show(Math.Abs(run.PermanentSet))} "
                    + $"{(run.PermanentSet < 0 ? "longer" : "shorter")}, while naive cells keep no set and spring back "
                    + "once unloaded."
        );
        static double Behind(ChainRun one) => one.Reach.Skip(1).DefaultIfEmpty().Max();
        if (Behind(run) < 0.8 * Behind(naive))
        {
            said.Add(
                $"No cell behind the first is shortened by more than {units.Length.Show(Behind(run))}, against "
                    + $"{units.Length.Show(Behind(naive))} in the naive chain."
            );
        }

        string band = chain.TransmittedBand is var (low, high)
            ? $" (95 % band from the fit: {units.Force.Number(low)} to {units.Force.Show(high, 4)})"
            : "";
        said.Add(
            $"The {word} chain transmits up to {units.Force.Show(run.TransmittedForce, 4)}{band}, against "
                + $"{Others(one => $"{units.Force.Show(one.Result.TransmittedForce, 4)} for the {one.Word} one")}."
        );
        return string.Join(' ', said.Concat(Coverage(own, units)));
    }

    /// <summary>What to keep in mind when reading a striker's figures.</summary>
    public static IEnumerable<string> Caveats(StrikerFigures striker)
    {
        if (striker is { HasTurned: true, InContact: true })
        {
            yield return "The run ends before the striker has left, so its rebound is not final.";
        }

        if (striker.Stroke / DropTower.HeightFor(striker.Velocity) is > NotableShare and double added)
        {
            yield return "Gravity is left out. In a vertical drop, the striker's weight would add "
                + $"{Scale.Share(added)} to its energy over this stroke.";
        }
    }

    public static string PeakG(StrikerFigures striker) => $"{Scale.Digits(striker.PeakG, 3)} g";

    /// <summary>How the run stands to the tested range of tension and of rate.</summary>
    private static IEnumerable<string> Coverage(ChainVariant<ChainRun> own, ModelUnits units)
    {
        foreach (ReachedRange reached in own.Result.Trajectory.Outcome.Reached.Take(1))
        {
            (TestedRange tested, double pull) = (reached.Law.Tested, reached.LargestPull.Value);
            if (pull > NotableShare * own.Result.PeakForces.Max())
            {
                yield return $"{own.Title} cells are pulled with up to {units.Force.Show(pull)}, "
                    + (
                        pull <= tested.LargestPull
                            ? $"within the {units.Force.Show(tested.LargestPull)} that were measured."
                            : "where the law is assumed and not measured."
                    );
            }

            if (reached.Law.HasRate)
            {
                double rate = reached.FastestRate.Value;
                yield return $"The cells deform at up to {BeyondData.Rates(rate, rate, units)}, and were tested at "
                    + $"{BeyondData.Rates(tested.SlowestRate, tested.FastestRate, units)}.";
            }
        }
    }

    private static string Speed(double speed, ModelUnits units) => units.Speed(speed).Show(speed);
}
