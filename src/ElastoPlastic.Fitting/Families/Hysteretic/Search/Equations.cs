using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// The Gauss-Newton equations around a draft, with each price replaced by the parabola that touches it. The unknowns
/// run knot by knot, the core's first and then each term's, and the dials come last. So the matrix is a band with a
/// narrow border.
/// </summary>
internal sealed class Equations
{
    /// <summary>
    /// The step of a dial's difference quotient; wide enough to see past the kinks of single samples.
    /// </summary>
    private const double Nudge = 1e-3;

    /// <summary>Keeps the matrix definite where no sample lies.</summary>
    private const double Anchor = 1e-12;

    private readonly Draft draft;
    private readonly Samples samples;
    private readonly int stride,
        firstDial;

    /// <summary>
    /// For the core and then each term, the weighted derivatives by the left and by the right knot's value.
    /// </summary>
    private readonly double[][] sides;
    private readonly double[][] byDial;
    private readonly double[] values,
        low,
        high;

    public Equations(Draft draft)
    {
        (this.draft, samples, stride) = (draft, draft.Samples, draft.Terms.Length + 1);
        firstDial = samples.Knots.Length * stride + 1;
        sides = [.. draft.Terms.Select(term => term.Shape).Prepend(null).SelectMany(Sides)];
        byDial = [.. draft.Terms.SelectMany(ByDials)];
        (values, low, high) = Unknowns();
        Hessian = new ProfileMatrix([.. Enumerable.Range(0, values.Length).Select(FirstColumn)]);
        AddSamples();
        Descent = Project(draft.Misfit);
        AddPrices();
    }

    public ProfileMatrix Hessian { get; }

    public double[] Descent { get; }

    /// <summary>The draft after one step, in which a move of a dial by one costs <paramref name="damping"/>.</summary>
    public Draft Step(double damping)
    {
        using PartialCholesky? factor = draft.Loops.Length > 0 ? Factor(damping) : null;
        BoxedQuadratic problem = factor is null
            ? Problem
            : Problem with
            {
                Descent = Loop.Heeding(this, draft, factor),
            };
        return After(problem.Solve(Diagonal(damping)));
    }

    /// <summary>The factor of the matrix over the unknowns that are free to move.</summary>
    public PartialCholesky Factor(double damping) => Problem.Factor(Diagonal(damping));

    private BoxedQuadratic Problem => new(Hessian, Descent, low, high);

    /// <summary>The mean square that is worth one unit of cost.</summary>
    public double Unit => draft.Variance / Prices.Independent(samples);

    /// <summary>
    /// The effective number of parameters: the trace of the hat matrix, by Hutchinson's estimate with fixed signs.
    /// </summary>
    public double Freedom()
    {
        const int Probes = 64;
        using PartialCholesky solved = Factor(damping: 0.1);
        (ulong bits, double sum) = (1, 0);
        double Sign() => (bits = bits * 6364136223846793005 + 1442695040888963407) >> 63 == 0 ? 1 : -1;
        for (int probe = 0; probe < Probes; probe++)
        {
            double[] explained = solved.Forward(Project([.. draft.Root.Select(_ => Sign())]));
            sum += Lanes.Dot(explained, explained);
        }

        return sum / Probes;
    }

    /// <summary>The draft after a step.</summary>
    private Draft After(double[] step)
    {
        int knots = samples.Knots.Length,
            next = firstDial;
        double[] Line(int offset, int count)
        {
            double[] line = new double[count];
            for (int i = 0; i < count; i++)
            {
                line[i] = Math.Max(0, values[i * stride + offset] + step[i * stride + offset]);
            }

            return line;
        }

        var terms = new Term[stride - 1];
        for (int t = 0; t < terms.Length; t++)
        {
            Dial[] dials = [.. draft.Terms[t].Part.Dials];
            for (int d = 0; d < dials.Length; d++, next++)
            {
                dials[d] = dials[d] with { Value = Math.Clamp(values[next] + step[next], dials[d].Low, dials[d].High) };
            }

            terms[t] = Term.Of(draft.Terms[t].Part with { Dials = dials }, samples, Line(t + 1, knots));
        }

        return new Draft(samples, Line(0, knots + 1), terms, draft.Loops);
    }

    /// <summary>Jᵀv, for a weighted column v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Project(double[] column)
    {
        double[] sums = new double[values.Length];
        for (int piece = 0; piece < samples.Knots.Length - 1; piece++)
        {
            ReadOnlySpan<double> own = column.AsSpan(samples.Starts[piece]..samples.Starts[piece + 1]);
            for (int s = 0; s < sides.Length; s++)
            {
                double sum = Lanes.Dot(own, sides[s].AsSpan(samples.Starts[piece]));
                int knot = piece + s % 2;
                if (s >= 2)
                {
                    sums[knot * stride + s / 2] += sum;
                    continue;
                }

                sums[(knot + 1) * stride] += sum / Draft.Width(samples.Knots, knot);
                sums[knot * stride] -= sum / Draft.Width(samples.Knots, knot);
            }
        }

        for (int d = 0; d < byDial.Length; d++)
        {
            sums[firstDial + d] = Lanes.Dot(column, byDial[d]);
        }

        return sums;
    }

    private double[] Diagonal(double damping)
    {
        double[] extra = new double[values.Length];
        extra.AsSpan(0, firstDial).Fill(Anchor);
        extra.AsSpan(firstDial).Fill(damping * Unit);
        return extra;
    }

    private int FirstColumn(int row) => row >= firstDial ? 0 : Math.Max(0, row - (row % stride == 0 ? 3 : 2) * stride);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] Sides(double[]? shape)
    {
        double[] left = new double[samples.Count],
            right = new double[samples.Count];
        for (int n = 0; n < left.Length; n++)
        {
            double whole = shape is null ? draft.Root[n] : draft.Root[n] * shape[n];
            right[n] = whole * samples.Share[n];
            left[n] = whole - right[n];
        }

        return [left, right];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] ByDials(Term term)
    {
        Part part = term.Part;
        Branch branch = part.ToBranch(samples.Extent);
        double[] strength = samples.Along(term.Strength);
        double[]? faded = branch.Fade is null ? null : samples.Faded(branch.Fade),
            stretch = branch.Fade is null ? null : samples.Stretch(branch);
        double[][] columns = new double[part.Dials.Length][];
        for (int d = 0; d < columns.Length; d++)
        {
            double nudge = part.Dials[d].Value + Nudge > part.Dials[d].High ? -Nudge : Nudge;
            Branch moved = part.With(d, part.Dials[d].Value + nudge).ToBranch(samples.Extent);
            double[] column = columns[d] = (
                d < part.OwnDials
                    ? Term.Of(part, samples.Stretch(moved), faded, [])
                    : Term.Of(part, stretch!, samples.Faded(moved.Fade!), [])
            ).Shape;
            for (int n = 0; n < column.Length; n++)
            {
                column[n] = (column[n] - term.Shape[n]) * (1 / nudge) * strength[n] * draft.Root[n];
            }
        }

        return columns;
    }

    /// <summary>The unknowns, and how far each may move down and up.</summary>
    private (double[] Values, double[] Low, double[] High) Unknowns()
    {
        int size = firstDial + byDial.Length,
            next = firstDial;
        double[] now = new double[size],
            down = new double[size],
            up = new double[size];
        for (int i = 0; i < firstDial; i++)
        {
            now[i] = i % stride == 0 ? draft.Energy[i / stride] : draft.Terms[i % stride - 1].Strength[i / stride];
            (down[i], up[i]) = (-now[i], double.PositiveInfinity);
        }

        // A new cell has no energy and no force.
        int zero = Array.IndexOf(samples.Knots, 0);
        up[zero * stride] = up[(zero + 1) * stride] = 0;
        foreach (Dial dial in draft.Terms.SelectMany(term => term.Part.Dials))
        {
            (now[next], down[next], up[next]) = (dial.Value, dial.Low - dial.Value, dial.High - dial.Value);
            next++;
        }

        return (now, down, up);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSamples()
    {
        for (int piece = 0; piece < samples.Knots.Length - 1; piece++)
        {
            // The three coefficients of the core that reach into this piece, and each term's two knots.
            int start = samples.Starts[piece],
                count = samples.Starts[piece + 1] - start,
                size = 2 * stride + 1;
            double left = 1 / Draft.Width(samples.Knots, piece),
                right = 1 / Draft.Width(samples.Knots, piece + 1);
            double[] block = new double[size * count];
            for (int n = 0; n < count; n++)
            {
                (double a, double b) = (left * sides[0][start + n], right * sides[1][start + n]);
                (block[n], block[stride * count + n], block[2 * stride * count + n]) = (-a, a - b, b);
            }

            for (int s = 2; s < sides.Length; s++)
            {
                Array.Copy(sides[s], start, block, (s % 2 * stride + s / 2) * count, count);
            }

            for (int i = 0; i < size; i++)
            {
                Span<double> row = Hessian.Row(piece * stride + i, piece * stride, piece * stride + i + 1);
                for (int j = 0; j <= i; j++)
                {
                    row[j] += Lanes.Dot(block.AsSpan(i * count, count), block.AsSpan(j * count));
                }
            }
        }

        for (int d = 0; d < byDial.Length; d++)
        {
            Project(byDial[d]).AsSpan(0, firstDial + d + 1).CopyTo(Hessian.Row(firstDial + d, 0, firstDial + d + 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPrices()
    {
        double[] knots = samples.Knots;
        for (int i = 0; i < knots.Length; i++)
        {
            bool inner = i > 0 && i < knots.Length - 1;
            (double a, double b, double c) = inner ? Prices.BendAt(knots, i) : default;
            for (int at = i * stride + 1; at < (i + 1) * stride; at++)
            {
                Add([at], [1], Prices.Size / knots.Length);
                if (i > 0)
                {
                    Add([at - stride, at], [-1, 1], Prices.Slope);
                }

                if (inner)
                {
                    Add([at - stride, at, at + stride], [a, b, c], Prices.Bend);
                }
            }

            if (inner)
            {
                (a, b, c) = (a / Draft.Width(knots, i - 1), b / Draft.Width(knots, i), c / Draft.Width(knots, i + 1));
                Add(
                    [(i - 1) * stride, i * stride, (i + 1) * stride, (i + 2) * stride],
                    [-a, a - b, b - c, c],
                    Prices.CoreBend
                );
            }
        }

        int next = firstDial;
        foreach (Dial dial in draft.Terms.SelectMany(term => term.Part.Dials))
        {
            Add([next++], [1], Prices.OfDial(dial));
        }
    }

    private double Difference(ReadOnlySpan<int> at, ReadOnlySpan<double> factors)
    {
        double difference = 0;
        for (int i = 0; i < at.Length; i++)
        {
            difference += factors[i] * values[at[i]];
        }

        return difference;
    }

    private void Add(ReadOnlySpan<int> at, ReadOnlySpan<double> factors, Tariff tariff) =>
        Add(at, factors, tariff.Curvature(Difference(at, factors)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ReadOnlySpan<int> at, ReadOnlySpan<double> factors, double curvature)
    {
        double weight = curvature * Unit,
            difference = Difference(at, factors);
        for (int i = 0; i < at.Length; i++)
        {
            Descent[at[i]] -= weight * difference * factors[i];
            for (int j = 0; j <= i; j++)
            {
                Hessian[at[i], at[j]] += weight * factors[i] * factors[j];
            }
        }
    }
}
