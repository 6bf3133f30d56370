namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>What one point of a <see cref="Course"/> says about the force.</summary>
internal enum Testimony : byte
{
    /// <summary>It was measured.</summary>
    Measured,

    /// <summary>Nothing: the point only moves the cell.</summary>
    Hidden,

    /// <summary>The cell has lifted off, so its branches would pull if they could.</summary>
    AtMostZero,
}

/// <summary>One point of a test, with δ as a share of the span of all tests and f as a share of the peak.</summary>
/// <param name="Position">y.</param>
/// <param name="Force">f.</param>
/// <param name="Time">In s; zero throughout if rate is not fitted.</param>
/// <param name="Testimony">What it says.</param>
/// <param name="Rows">How many rows of the record it stands for.</param>
internal readonly record struct Point(double Position, double Force, double Time, Testimony Testimony, int Rows = 1);

/// <summary>The path of one test from a new cell, and the forces along it.</summary>
internal sealed record Course(Point[] Points)
{
    /// <summary>A return of less than this share of the span may be noise, and is no turn.</summary>
    private const double LeastTurn = 0.01;

    /// <summary>Points allowed for each turn, so that a record of many cycles keeps the shape of each.</summary>
    private const int PointsPerTurn = 8;

    /// <summary>
    /// The same course in about so many points, each the mean of a short stretch. Turns stay as they are.
    /// </summary>
    public Course Condensed(int points)
    {
        bool[] turns = Turns();
        int budget = points + PointsPerTurn * turns.Count(turn => turn);
        if (Points.Length <= budget)
        {
            return this;
        }

        int mostRows = 3 * Points.Length / budget + 1;
        for (double length = 1.0 / budget; ; length *= 1.25)
        {
            List<Point> means = Means(turns, length, mostRows);
            if (means.Count <= budget || length > 1)
            {
                return new Course([.. means]);
            }
        }
    }

    /// <summary>A first guess at y: a cell that has lifted off recovers no further than where it is next met.</summary>
    public Course InContact()
    {
        Point[] points = [.. Points];
        for (int first = 0, end; first < points.Length; first = end + 1)
        {
            for (end = first; end < points.Length && points[end].Testimony == Testimony.AtMostZero; end++) { }

            double left = first > 0 ? points[first - 1].Position : 0,
                waits = end < points.Length ? Math.Min(left, points[end].Position) : 0;
            for (int i = first; i < end; i++)
            {
                points[i] = points[i] with { Position = Math.Max(points[i].Position, Math.Max(waits, 0)) };
            }
        }

        return new Course(points);
    }

    /// <summary>Marks the points at which the motion turns, and both ends.</summary>
    public bool[] Turns()
    {
        bool[] turns = new bool[Points.Length];
        (int extreme, int direction) = (0, 1);
        for (int i = 1; i < Points.Length; i++)
        {
            double onward = direction * (Points[i].Position - Points[extreme].Position);
            if (onward < -LeastTurn)
            {
                (turns[extreme], direction) = (true, -direction);
            }

            extreme = onward is > 0 or < -LeastTurn ? i : extreme;
        }

        turns[0] = turns[extreme] = turns[^1] = true;
        return turns;
    }

    /// <summary>The first and the last point of each loading with the unloading after it.</summary>
    public IEnumerable<(int First, int Last)> Cycles()
    {
        int[] turns = [.. Turns().Index().Where(turn => turn.Item).Select(turn => turn.Index)];
        for (int t = 1; t < turns.Length - 1; t++)
        {
            double top = Points[turns[t]].Position - LeastTurn;
            if (Points[turns[t - 1]].Position < top && Points[turns[t + 1]].Position < top)
            {
                yield return (turns[t - 1], turns[t + 1]);
            }
        }
    }

    /// <summary>The position at each of the <see cref="Turns"/>.</summary>
    public double[] TurningPoints() =>
        [.. Points.Zip(Turns()).Where(point => point.Second).Select(point => point.First.Position)];

    /// <summary>Whether some loading of more than this length turns back before it goes further than before.</summary>
    public bool Repeats(double leastSwing)
    {
        // A repeat under force control creeps on by a little, as a share of its length.
        const double Creep = 0.03;
        double[] turns = TurningPoints();
        double highest = 0;
        for (int t = 1; t < turns.Length - 1; t++)
        {
            double swing = turns[t] - turns[t - 1];
            if (swing > leastSwing && turns[t] - highest <= Creep * swing)
            {
                return true;
            }

            highest = Math.Max(highest, turns[t]);
        }

        return false;
    }

    private List<Point> Means(bool[] turns, double length, int mostRows)
    {
        List<Point> means = [];
        for (int first = 0, end; first < Points.Length; first = end)
        {
            Point start = Points[first];
            (double position, double force, double time) = (start.Position, start.Force, start.Time);
            for (end = first + 1; end < Points.Length && end - first < mostRows; end++)
            {
                Point next = Points[end];
                double distance = Math.Abs(next.Position - start.Position) + Math.Abs(next.Force - start.Force);
                if (turns[first] || turns[end] || next.Testimony != start.Testimony || distance > length)
                {
                    break;
                }

                (position, force, time) = (position + next.Position, force + next.Force, time + next.Time);
            }

            int rows = end - first;
            means.Add(new Point(position / rows, force / rows, time / rows, start.Testimony, rows));
        }

        return means;
    }
}
