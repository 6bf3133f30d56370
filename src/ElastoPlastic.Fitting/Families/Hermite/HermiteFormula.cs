using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Mechanics;
using static ElastoPlastic.Fitting.Formulas.Formula;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary><see cref="HermiteLaw.Update"/> as a formula, for exports.</summary>
internal sealed class HermiteFormula(HermiteLaw law, Formula f)
{
    /// <summary>Below this length the square of an unloading curve's length underflows.</summary>
    private const double Shortest = 1e-100;

    private readonly SplineTable loading = new(f, "loading", "F", law.Continued.Loading);
    private readonly SplineTable offset = new(f, "offset", "S", law.Continued.PlasticOffset);
    private readonly SplineTable slopeAtZero = new(f, "slope_at_zero", "alpha", law.Continued.SlopeAtZero);
    private readonly SplineTable slopeAtPeak = new(f, "slope_at_peak", "beta", law.Continued.SlopeAtPeak);

    private static Term Xi => State(0);

    public void Write()
    {
        if (law.IsElastic)
        {
            Elastic();
            return;
        }

        // At δ = ξ the tangent is that of unloading. It is the safe first guess for an implicit solver.
        Cache curve = f.Cache(4);
        f.If(Delta > Xi, () => Load(curve), () => Unload(curve));
    }

    private void Elastic()
    {
        f.Set(Xi, Term.Max(Xi, Delta));
        f.If(Delta >= 0, () => f.Set(Stored, FollowLoading().Integral), () => Pull(law.InitialStiffness, Delta));
    }

    private void Load(Cache curve)
    {
        f.Remark("First loading, along F.");
        f.Set(Xi, Delta);
        curve.Forget();
        SplineTable.Piece peak = FollowLoading();
        Term length = f.Let("span", Delta - offset.At(Delta).Value);
        Term alpha = f.Let("alpha", slopeAtZero.At(Delta).Value);
        Term beta = f.Let("beta", slopeAtPeak.At(Delta).Value);
        f.Set(Stored, length * (Force / 2 + length * (alpha - beta) / 12));
        f.Set(Dissipated, peak.Integral - Stored);
    }

    private SplineTable.Piece FollowLoading()
    {
        SplineTable.Piece piece = loading.At(Delta);
        f.Set(Force, piece.Value);
        f.Set(Tangent, piece.Slope);
        return piece;
    }

    private void Unload(Cache curve)
    {
        f.Remark("Below xi: the cubic in e = delta - S with slope alpha at (S, 0) and slope beta at (xi, F).");
        Term[] kept = curve.Recall(UnloadingCurve);
        (Term alpha, Term c2, Term c3, Term s) = (kept[0], kept[1], kept[2], kept[3]);
        Term Energy(Term x) => x * x * (alpha / 2 + x * (c2 / 3 + x * c3 / 4));

        Term e = f.Let("e", Delta - s);
        f.If(
            e >= 0,
            () =>
            {
                f.Set(Force, e * (alpha + e * (c2 + e * c3)));
                f.Set(Tangent, alpha + e * (2 * c2 + e * 3 * c3));
                f.Set(Stored, Energy(e));
            },
            () => Pull(alpha, e)
        );
        f.Set(Dissipated, loading.At(Xi).Integral - Energy(f.Let("span", Xi - s)));
    }

    private Term[] UnloadingCurve()
    {
        Term s = f.Let("s", offset.At(Xi).Value);
        Term alpha = f.Let("alpha", slopeAtZero.At(Xi).Value);
        Term length = f.Let("span", Xi - s);
        (Term c2, Term c3) = (f.Var("c2", 0), f.Var("c3", 0));
        f.If(length > Shortest, () =>
        {
            Term secant = f.Let("secant", loading.At(Xi).Value / length);
            Term beta = f.Let("beta", slopeAtPeak.At(Xi).Value);
            f.Set(c2, (3 * secant - 2 * alpha - beta) / length);
            f.Set(c3, (alpha + beta - 2 * secant) / (length * length));
        });
        return [alpha, c2, c3, s];
    }

    private void Pull(Term stiffness, Term e)
    {
        if (law.Tension == Tension.Linear)
        {
            f.Set(Force, stiffness * e);
            f.Set(Tangent, stiffness);
            f.Set(Stored, Force * e / 2);
        }
    }
}
