using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// The points that a fit must match. They are kept in the order of the knots, so that the equations of each piece lie
/// together; <see cref="Stretch"/> walks them in the order of time.
/// </summary>
internal sealed class Samples
{
    private readonly IReadOnlyList<Course> courses;
    private readonly Motion[][] motions;
    private readonly int[][] places;

    public Samples(IReadOnlyList<Course> courses, double[] knots, Extent extent)
    {
        (this.courses, Knots, Extent) = (courses, knots, extent);
        motions = [.. courses.Select(course => Walk(course, extent))];
        places = [.. courses.Select(course => Enumerable.Repeat(-1, course.Points.Length).ToArray())];
        double[][] weights = [.. courses.Select(Weighting.Of)];
        var seen = courses
            .SelectMany((course, c) => course.Points.Select((point, i) => (point, c, i, piece: Piece(point.Position))))
            .Where(entry => entry.point.Testimony != Testimony.Hidden)
            .OrderBy(entry => entry.piece)
            .ToArray();
        double total = weights.Sum(w => w.Sum());
        Starts = new int[knots.Length];
        (Force, Share, Root) = (new double[seen.Length], new double[seen.Length], new double[seen.Length]);
        IsCeiling = new bool[seen.Length];
        for (int n = 0; n < seen.Length; n++)
        {
            (Point point, int c, int i, int piece) = seen[n];
            (places[c][i], Force[n], Root[n]) = (n, point.Force, Math.Sqrt(weights[c][i] / total));
            Share[n] = Math.Clamp((point.Position - knots[piece]) / (knots[piece + 1] - knots[piece]), 0, 1);
            IsCeiling[n] = point.Testimony == Testimony.AtMostZero;
            Starts[piece + 1]++;
        }

        for (int piece = 1; piece < knots.Length; piece++)
        {
            Starts[piece] += Starts[piece - 1];
        }
    }

    public double[] Knots { get; }

    public Extent Extent { get; }

    /// <summary>
    /// Whether wear can be told from ξ. If every cycle of a single test goes to a new level, the two grow together.
    /// </summary>
    public bool ShowWear => Extent.MostWear > 0 && (courses.Count > 1 || courses[0].Repeats(2 * Extent.WearReach));

    /// <summary>The first sample of each piece, and at last their number.</summary>
    public int[] Starts { get; }

    public double[] Force { get; }

    /// <summary>How far along its piece each sample lies, from 0 to 1.</summary>
    public double[] Share { get; }

    /// <summary>The square root of each sample's weight. The weights add up to one.</summary>
    public double[] Root { get; }

    /// <summary>Whether a force below the sample's is as good.</summary>
    public bool[] IsCeiling { get; }

    public int Count => Force.Length;

    public static Motion[] Walk(Course course, Extent extent)
    {
        var motions = new Motion[course.Points.Length];
        Motion motion = default;
        for (int i = 0; i < motions.Length; i++)
        {
            Point point = course.Points[i];
            double timeStep = i == 0 ? 0 : Math.Max(0, point.Time - course.Points[i - 1].Time);
            motions[i] = motion = motion.To(point.Position, timeStep, extent);
        }

        return motions;
    }

    public Samples WithKnots(double[] knots) => new(courses, knots, Extent);

    /// <summary>Each step from one sample to the next in time.</summary>
    public IEnumerable<(int From, int To, double Start, double End)> Steps() =>
        from c in Enumerable.Range(0, places.Length)
        from i in Enumerable.Range(1, places[c].Length - 1)
        where places[c][i - 1] >= 0 && places[c][i] >= 0
        select (places[c][i - 1], places[c][i], motions[c][i - 1].Position, motions[c][i].Position);

    /// <summary>The cycles that have no hidden point, with the travel of the trapezoidal rule.</summary>
    public IEnumerable<Loop> Cycles()
    {
        foreach ((Course course, int[] place) in courses.Zip(places))
        {
            Point[] points = course.Points;
            foreach ((int first, int last) in course.Cycles())
            {
                double Travel(int i) =>
                    (points[Math.Min(i + 1, last)].Position - points[Math.Max(i - 1, first)].Position) / 2;
                int[] at = place[first..(last + 1)];
                if (!at.Contains(-1))
                {
                    yield return new Loop(at, [.. Enumerable.Range(first, at.Length).Select(Travel)]);
                }
            }
        }
    }

    /// <summary>z of a branch at each sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Stretch(Branch branch)
    {
        double[] values = new double[Count];
        Extent extent = Extent;
        Span<double> memory = stackalloc double[2];
        foreach ((Motion[] path, int[] place) in motions.Zip(places))
        {
            memory.Clear();
            for (int i = 0; i < path.Length; i++)
            {
                double stretch = branch.Step(path[i], extent, memory).Value;
                if (place[i] >= 0)
                {
                    values[place[i]] = stretch;
                }
            }
        }

        return values;
    }

    /// <summary>w of a fade at each sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Faded(Fade fade)
    {
        double[] values = new double[Count];
        Extent extent = Extent;
        foreach ((Motion[] path, int[] place) in motions.Zip(places))
        {
            for (int i = 0; i < path.Length; i++)
            {
                if (place[i] >= 0)
                {
                    values[place[i]] = fade.At(path[i], extent).Value;
                }
            }
        }

        return values;
    }

    /// <summary>The values at the samples of the broken line with these values at the knots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Along(double[] line)
    {
        double[] values = new double[Count];
        for (int piece = 0; piece < line.Length - 1; piece++)
        {
            double left = line[piece],
                rise = line[piece + 1] - left;
            for (int n = Starts[piece]; n < Starts[piece + 1]; n++)
            {
                values[n] = left + rise * Share[n];
            }
        }

        return values;
    }

    private int Piece(double position)
    {
        int found = Array.BinarySearch(Knots, position);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Knots.Length - 2);
    }
}
