namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// Stepwise selection: adds the part that promises most while that pays, and drops those that no longer do.
/// </summary>
internal static class StepwiseSelection
{
    /// <summary>Bounds the time of a fit and of a chain's step.</summary>
    private const int MostParts = 14;

    /// <summary>The search ends when this many offers in a row do not pay. Tries are dear in a large law.</summary>
    private const int Tries = 6;

    private const int TriesOfLargeLaw = 2;
    private const int LargeLaw = 8;

    /// <summary>The steps of descent in which a new part must prove itself.</summary>
    private const int TrialSteps = 5;

    /// <summary>A simpler law that is dearer by more than this after one step will not catch up.</summary>
    private const double Recoverable = 50;

    /// <summary>A part that never carries this share of the peak force is gone.</summary>
    private const double Idle = 1e-4;

    /// <summary>A tilt or a growth below this is the rounding of its price, and is set to zero.</summary>
    private const double Unmoved = 0.03;

    /// <summary>
    /// More knots must cut the mean square to this share. A smaller gain would be that of chasing outliers.
    /// </summary>
    private const double RefinedShare = 0.7;

    /// <summary>In the logarithm of a reach or a time.</summary>
    private const double SplitApart = 0.4;

    private const int MostRefinements = 3;

    /// <param name="trials">The tests.</param>
    /// <param name="pacing">Null if there are to be no dashpots.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static Draft Run(Trials trials, Pacing? pacing, CancellationToken cancellation)
    {
        Draft draft = LevenbergMarquardt.Improve(
            new Draft(trials.Samples, new double[trials.Samples.Knots.Length + 1], []),
            3,
            1
        );
        for (int refinement = 0; ; refinement++)
        {
            draft = Grow(draft, new Catalogue(draft.Samples, trials.LeastReach, pacing), cancellation);
            if (refinement == MostRefinements || Refined(draft) is not { } finer)
            {
                break;
            }

            draft = finer;
        }

        draft = Prune(LevenbergMarquardt.Improve(draft, 8, 0.3), cancellation);
        return Tidy(LevenbergMarquardt.Improve(Settle(draft), 8, 0.2));
    }

    private static Draft Grow(Draft draft, Catalogue catalogue, CancellationToken cancellation)
    {
        for (int round = 0; round < MostParts + 4 && draft.Terms.Length < MostParts; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            Draft? better = catalogue
                .Offers(draft)
                .DistinctBy(term => (term.Part.Kind, term.Part.FadesBy))
                .Take(draft.Terms.Length < LargeLaw ? Tries : TriesOfLargeLaw)
                .Select(term => draft.With([.. draft.Terms, term]))
                .Concat(Split(draft))
                .Select(next => Tidy(LevenbergMarquardt.Improve(next, TrialSteps, 1)))
                .FirstOrDefault(next => next.Cost < draft.Cost - 1);
            if (better is null)
            {
                break;
            }

            draft = better;
        }

        return draft;
    }

    /// <summary>
    /// The draft with its strongest part cut in two, one finer and one coarser. One part that stands in for two hides
    /// them from the catalogue, which sees only what a part would add at once.
    /// </summary>
    private static IEnumerable<Draft> Split(Draft draft)
    {
        if (draft.Terms.Length == 0 || draft.Terms.Length >= LargeLaw)
        {
            yield break;
        }

        Term whole = draft.Terms.MaxBy(term => term.Strength.Sum())!;
        Dial size = whole.Part.Dials[0];
        Term Half(double shift) =>
            Term.Of(
                whole.Part.With(0, Math.Clamp(size.Value + shift, size.Low, size.High)),
                draft.Samples,
                [.. whole.Strength.Select(force => force / 2)]
            );
        yield return draft.With([.. draft.Terms.Where(term => term != whole), Half(-SplitApart), Half(SplitApart)]);
    }

    private static Draft? Refined(Draft draft)
    {
        if (Math.Sqrt(draft.MeanSquare) < Prices.Negligible / 2)
        {
            return null;
        }

        Draft finer = LevenbergMarquardt.Improve(
            draft.On(draft.Samples.WithKnots(KnotGrid.Refine(draft))),
            TrialSteps,
            1
        );
        return finer.MeanSquare <= RefinedShare * draft.MeanSquare ? finer : null;
    }

    private static Draft Tidy(Draft draft) => draft.With(draft.Terms.Where(term => term.Strength.Max() > Idle));

    /// <summary>Tries the law without each part, and then without that part's fade.</summary>
    private static Draft Prune(Draft draft, CancellationToken cancellation)
    {
        for (int t = draft.Terms.Length - 1; t >= 0; t--)
        {
            cancellation.ThrowIfCancellationRequested();
            Term term = draft.Terms[t];
            Draft Instead(params Term[] terms)
            {
                Draft first = LevenbergMarquardt.Improve(
                    draft.With([.. draft.Terms[..t], .. terms, .. draft.Terms[(t + 1)..]]),
                    1,
                    2
                );
                return first.Cost < draft.Cost + Recoverable ? LevenbergMarquardt.Improve(first, 3, 2) : first;
            }

            Draft simpler = Instead();
            if (simpler.Cost >= draft.Cost && term.Part.FadesBy is not null)
            {
                simpler = Instead(Term.Of(term.Part.Unfading(), draft.Samples, term.Strength));
            }

            draft = simpler.Cost < draft.Cost ? simpler : draft;
        }

        return draft;
    }

    private static Draft Settle(Draft draft)
    {
        static Dial Settled(Dial dial) => dial.Price > 0 && Math.Abs(dial.Value) < Unmoved ? default : dial;
        return draft.With(
            draft.Terms.Select(term =>
                Term.Of(term.Part with { Dials = [.. term.Part.Dials.Select(Settled)] }, draft.Samples, term.Strength)
            )
        );
    }
}
