using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// A part, its w·z at each sample as a share of the largest, and the force at each knot for that largest.
/// </summary>
internal sealed record Term(Part Part, double[] Shape, double Largest, double[] Strength)
{
    public static Term Of(Part part, Samples samples, double[] strength)
    {
        Branch branch = part.ToBranch(samples.Extent);
        return Of(part, samples.Stretch(branch), branch.Fade is null ? null : samples.Faded(branch.Fade), strength);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Term Of(Part part, double[] stretch, double[]? faded, double[] strength)
    {
        double[] shape = new double[stretch.Length];
        double largest = 1e-9;
        for (int n = 0; n < shape.Length; n++)
        {
            shape[n] = faded is null ? stretch[n] : stretch[n] * faded[n];
            largest = Math.Abs(shape[n]) > largest ? Math.Abs(shape[n]) : largest;
        }

        for (int n = 0; n < shape.Length; n++)
        {
            shape[n] *= 1 / largest;
        }

        return new Term(part, shape, largest, strength);
    }
}

/// <summary>A law while it is being fitted, with its misfit and its cost.</summary>
internal sealed class Draft
{
    /// <summary>The core keeps enough energy to go this share of the span beyond the data.</summary>
    private const double Overhang = 0.1;

    /// <param name="samples">What it must match.</param>
    /// <param name="energy">The core, as in <see cref="Energy"/>.</param>
    /// <param name="terms">The branches.</param>
    /// <param name="loops">The loops whose work counts too.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Draft(Samples samples, double[] energy, Term[] terms, Loop[]? loops = null)
    {
        (Samples, Energy, Terms, Loops) = (samples, energy, terms, loops ?? []);
        Core = new double[samples.Knots.Length];
        for (int i = 0; i < Core.Length; i++)
        {
            Core[i] = (energy[i + 1] - energy[i]) / Width(samples.Knots, i);
        }

        double[] force = samples.Along(Core);
        foreach (Term term in terms)
        {
            double[] strength = samples.Along(term.Strength);
            for (int n = 0; n < force.Length; n++)
            {
                force[n] += strength[n] * term.Shape[n];
            }
        }

        (Misfit, Root) = (force, [.. samples.Root]);
        for (int n = 0; n < force.Length; n++)
        {
            double miss = samples.Force[n] - force[n];
            Root[n] = samples.IsCeiling[n] && miss > 0 ? 0 : Root[n];
            Misfit[n] = miss * Root[n];
        }

        MeanSquare = Lanes.Dot(Misfit, Misfit);
        Cost = Prices.Independent(samples) * ReproducibleMath.Log(Variance) + Prices.Of(this);
        Cost += Loops.Select(loop => loop.Miss(this)).Sum(miss => miss * miss);
    }

    public Samples Samples { get; }

    /// <summary>
    /// The core's stored energy, as the coefficients of a quadratic B-spline. Holding them at zero or above keeps the
    /// core from giving out work that it never got, and leaves it free to have a negative stiffness or force.
    /// </summary>
    public double[] Energy { get; }

    /// <summary>Φ at each knot.</summary>
    public double[] Core { get; }

    public Term[] Terms { get; }

    public Loop[] Loops { get; }

    /// <summary>The weighted miss at each sample.</summary>
    public double[] Misfit { get; }

    /// <summary>The root of each sample's weight; zero under a ceiling.</summary>
    public double[] Root { get; }

    public double MeanSquare { get; }

    /// <summary>The mean square, but no less than what is worth explaining.</summary>
    public double Variance => MeanSquare + Prices.Negligible * Prices.Negligible;

    /// <summary>
    /// What the fit minimises: twice the negative log-likelihood, and the prices of what the law uses.
    /// </summary>
    public double Cost { get; }

    /// <summary>Half the distance between the neighbours of a knot.</summary>
    public static double Width(double[] knots, int i) =>
        ((i + 1 < knots.Length ? knots[i + 1] : knots[i] + Overhang) - (i > 0 ? knots[i - 1] : knots[i] - Overhang))
        / 2;

    /// <summary>The same law on other samples, whose knots include these.</summary>
    public Draft On(Samples samples)
    {
        double[] knots = samples.Knots,
            energy = new double[knots.Length + 1];
        double[] Resampled(double[] values)
        {
            var line = new BrokenLine([.. Samples.Knots], [.. values]);
            return [.. knots.Select(x => line.Value(x))];
        }

        double[] core = Resampled(Core);
        int zero = Array.IndexOf(knots, 0);
        for (int i = zero + 1; i < knots.Length; i++)
        {
            energy[i + 1] = Math.Max(0, energy[i] + core[i] * Width(knots, i));
        }

        for (int i = zero - 1; i >= 0; i--)
        {
            energy[i] = Math.Max(0, energy[i + 1] - core[i] * Width(knots, i));
        }

        double[] Strength(Term term) => [.. Resampled(term.Strength).Select(force => Math.Max(0, force))];
        return new Draft(samples, energy, [.. Terms.Select(term => Term.Of(term.Part, samples, Strength(term)))]);
    }

    public Draft With(IEnumerable<Term> terms) => new(Samples, Energy, [.. terms], Loops);

    /// <summary>The same law, from now on held to the work of each loop.</summary>
    public Draft WithLoops() => new(Samples, Energy, Terms, Loop.Of(this));
}
