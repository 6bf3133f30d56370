using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>The parts that a fit may add, on coarse grids; the descent then moves them to where they belong.</summary>
internal sealed class Catalogue
{
    /// <summary>A new term starts at this share of its best size, since the others have not made room yet.</summary>
    private const double Seed = 0.3;

    /// <summary>A side that the data enter by less than this share of the span gets no parts of its own.</summary>
    private const double LeastDepth = 0.05;

    private readonly Samples samples;
    private readonly (Part Part, double[] Stretch)[] plain;
    private readonly (History By, double From, double Width, double[] Faded)[] fades;
    private readonly double[][] profiles;

    public Catalogue(Samples samples, double leastReach, Pacing? pacing)
    {
        this.samples = samples;
        Extent extent = samples.Extent;
        plain = [.. Parts(extent, leastReach, pacing).Select(part => (part, samples.Stretch(part.ToBranch(extent))))];
        fades =
        [
            .. Fades(extent, samples.ShowWear)
                .Select(f =>
                    (
                        f.By,
                        f.From,
                        f.Width,
                        samples.Faded(plain[0].Part.Fading(f.By, f.From, f.Width).ToBranch(extent).Fade!)
                    )
                ),
        ];
        double[] Hat(double middle) =>
            [.. samples.Knots.Select(x => Math.Max(0, 1 - 2 * Math.Abs((x - extent.Lowest) / extent.Span - middle)))];
        profiles =
        [
            [.. samples.Knots.Select(_ => 1.0)],
            Hat(0),
            Hat(0.5),
            Hat(1),
        ];
    }

    /// <summary>The terms that promise most when all that the draft has may adjust to them, best first.</summary>
    public IEnumerable<Term> Offers(Draft draft)
    {
        var equations = new Equations(draft);
        using PartialCholesky solved = equations.Factor(LevenbergMarquardt.FirstDamping);
        double[] pending = solved.Forward(equations.Descent);
        List<(double Gain, Term Term)> offers = [];
        foreach (Term term in Candidates(draft))
        {
            double[] column = samples.Along(term.Strength);
            for (int n = 0; n < column.Length; n++)
            {
                column[n] *= term.Shape[n] * draft.Root[n];
            }

            double along = Lanes.Dot(column, draft.Misfit);
            if (along <= 0)
            {
                continue;
            }

            double[] known = solved.Forward(equations.Project(column));
            double novel = Lanes.Dot(column, column) - Lanes.Dot(known, known) + 2 * Prices.Size * equations.Unit;
            along -= Lanes.Dot(known, pending);
            if (along > 0 && novel > 0)
            {
                double amount = along / novel;
                offers.Add(
                    (
                        along * amount / equations.Unit - Prices.Of(term.Part),
                        term with
                        {
                            Strength = [.. term.Strength.Select(s => s * Math.Min(amount, 1) * Seed)],
                        }
                    )
                );
            }
        }

        return offers.OrderByDescending(offer => offer.Gain).Select(offer => offer.Term);
    }

    private static IEnumerable<Part> Parts(Extent extent, double leastReach, Pacing? pacing)
    {
        for (double reach = 0.4; reach > leastReach; reach /= 2)
        {
            yield return Part.Slider(reach, leastReach, Math.Max(extent.MostWear, 1) / 2);
        }

        foreach (
            (PartKind side, double depth) in new[]
            {
                (PartKind.Pushed, extent.Highest),
                (PartKind.Pulled, -extent.Lowest),
            }
        )
        {
            foreach (
                (double onset, double share) in new[]
                {
                    (1, 0),
                    (0.4, 1),
                    (0.15, 1),
                    (0.05, 1),
                    (0.02, 0.8),
                    (0.02, 0.5),
                }
            )
            {
                if (depth > LeastDepth)
                {
                    yield return Part.Stop(side, onset * depth, share, leastReach);
                }
            }
        }

        if (pacing is { ShortestTime: var shortest, LongestTime: var longest })
        {
            for (double time = longest / 2; time > shortest; time /= 4)
            {
                yield return Part.Dashpot(time, shortest, longest);
            }
        }
    }

    private static IEnumerable<(History By, double From, double Width)> Fades(Extent extent, bool showWear)
    {
        History[] levels =
            extent.Lowest < -LeastDepth ? [History.Highest, History.Deepest, History.Swing] : [History.Highest];
        foreach (History by in levels)
        {
            yield return (by, 0, 0.2);
            yield return (by, 0.3, 0.3);
            yield return (by, 0.7, 0.2);
        }

        // Damage that is wrongly put down to wear would make a single stroke far too strong.
        if (showWear)
        {
            yield return (History.Wear, 0, 0.03);
            yield return (History.Wear, 0, 0.15);
            yield return (History.Wear, 0.2, 0.5);
        }
    }

    private IEnumerable<Term> Candidates(Draft draft)
    {
        foreach ((int index, (Part part, double[] stretch)) in plain.Index())
        {
            Term term = Term.Of(part, stretch, null, profiles[0]);
            foreach (double[] profile in profiles.Append(Matched(term.Shape, draft)))
            {
                yield return term with
                {
                    Strength = profile,
                };
            }

            if ((index + draft.Terms.Length) % 2 == 0)
            {
                foreach (Term fading in Fading(part, stretch, profiles[0]))
                {
                    yield return fading;
                }
            }
        }

        foreach (Term term in draft.Terms)
        {
            double most = term.Strength.Max();
            double[] stretch = samples.Stretch(term.Part.ToBranch(samples.Extent));
            foreach (Term fading in Fading(term.Part, stretch, [.. term.Strength.Select(s => s / most)]))
            {
                yield return fading;
            }
        }
    }

    /// <summary>
    /// The profile that follows the misfit knot by knot. It finds a snap that no broad profile would.
    /// </summary>
    private double[] Matched(double[] shape, Draft draft)
    {
        double[] along = new double[samples.Knots.Length],
            norm = new double[along.Length];
        for (int piece = 0; piece < along.Length - 1; piece++)
        {
            for (int n = samples.Starts[piece]; n < samples.Starts[piece + 1]; n++)
            {
                int nearest = samples.Share[n] < 0.5 ? piece : piece + 1;
                along[nearest] += shape[n] * draft.Root[n] * draft.Misfit[n];
                norm[nearest] += draft.Root[n] * draft.Root[n];
            }
        }

        double[] profile = [.. along.Zip(norm, (sum, weight) => sum > 0 ? sum / weight : 0)];
        double most = Math.Max(profile.Max(), 1e-100);
        return [.. profile.Select(value => value / most)];
    }

    private IEnumerable<Term> Fading(Part part, double[] stretch, double[] profile) =>
        fades.Select(f => Term.Of(part.Fading(f.By, f.From, f.Width), stretch, f.Faded, profile));
}
