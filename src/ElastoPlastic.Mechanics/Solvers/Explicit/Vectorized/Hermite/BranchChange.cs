namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

/// <summary>Follows a Hermite cell through one step, from corner to corner: knot, yield, crest and lift-off.</summary>
internal struct BranchChange
{
    // The two-point Gauss rule has its points this share of an interval from its middle.
    private const double Gauss = 0.28867513459481287;

    private readonly HermiteKernel law;
    private readonly StepPath path;
    private readonly Branch taken;
    private readonly bool wasLoading;
    private readonly double startXi;
    private Branch unloading;
    private double xi;

    /// <summary>Follows the law through the step.</summary>
    /// <param name="law">The cell's law.</param>
    /// <param name="cell">The cell, which is put on its new branch.</param>
    /// <param name="kept">The last unloading curve of a cell that may lift off; else empty.</param>
    /// <param name="path">δ through the step.</param>
    public BranchChange(HermiteKernel law, CellStore.Cell cell, Span<Branch> kept, in StepPath path)
    {
        (this.law, this.path, taken, wasLoading) = (law, path, cell.Branch, cell.IsLoading);
        startXi = cell[Field.History];
        xi = double.MaxNative(startXi, path.Start);

        // Its upper end tells whether the curve at hand belongs to the present ξ.
        bool isUnloading = !wasLoading && taken.Cap > 0;
        unloading =
            isUnloading ? taken
            : kept is [{ Cap: > 0 }] ? kept[0]
            : taken with { High = double.NaN };

        (double first, double second) = path.Turns();
        double from = 0,
            start = path.Start,
            reached = xi;
        while (from < 1)
        {
            double to = from < first ? first
                : from < second ? second
                : 1,
                end = path.At(to);
            Follow(from, start, to, end);
            (from, start, reached, xi) = (to, end, xi, double.MaxNative(xi, end));
        }

        // The δ of a loading cell is yet to be corrected, so its ξ is left for the next step to take.
        bool loading = path.End > reached;
        cell[Field.History] = loading ? reached : xi;
        cell.Follow(loading ? law.Loading(path.End) : Below(path.End), loading);
        if (!kept.IsEmpty)
        {
            kept[0] = unloading;
        }
    }

    /// <summary>As in <see cref="Correction"/>.</summary>
    public double Impulse { get; private set; }

    public double Moment { get; private set; }

    /// <summary>The branch at δ ≤ ξ.</summary>
    private Branch Below(double deformation)
    {
        double contact = Contact();
        if (law.HasGap && deformation < contact)
        {
            return Branch.Line(0, double.NegativeInfinity, double.MinNative(contact, xi));
        }

        if (!law.IsElastic)
        {
            return unloading;
        }

        ref readonly Branch piece = ref law.Loading(deformation);
        return piece with { High = double.MinNative(piece.High, xi) };
    }

    /// <summary>The δ of zero force. It brings the unloading curve up to date.</summary>
    private double Contact()
    {
        if (law.IsElastic)
        {
            return 0;
        }

        if (unloading.High != xi)
        {
            unloading = law.Unloading(xi);
        }

        return unloading.Origin;
    }

    /// <summary>Goes along a stretch on which δ only rises or only falls, from one corner of Δf to the next.</summary>
    private void Follow(double from, double start, double to, double end)
    {
        double contact = start < xi || end < xi ? Contact() : double.NaN,
            gap = law.HasGap ? contact : double.NaN;
        while (from < to)
        {
            double level = Sooner(taken.Low, Sooner(taken.High, Sooner(xi, Sooner(gap, Sooner(law.Range, end)))));
            double until = level == end ? to : path.Crossing(level, from, to),
                middle = (start + level) / 2;
            bool onLoading = law.IsElastic || middle >= xi;
            bool isTrue =
                middle >= taken.Low
                && middle <= taken.High
                && (law.IsElastic || (wasLoading ? onLoading : xi == startXi));
            if (!isTrue)
            {
                double centre = (from + until) / 2,
                    width = until - from;
                Add(centre - Gauss * width, width / 2, onLoading, middle < gap);
                Add(centre + Gauss * width, width / 2, onLoading, middle < gap);
            }

            (from, start) = (until, level);
        }

        double Sooner(double corner, double level) => (corner - start) * (level - corner) > 0 ? corner : level;
    }

    private void Add(double theta, double weight, bool onLoading, bool open)
    {
        double deformation = path.At(theta);
        double force = open ? 0 : (onLoading ? law.Loading(deformation) : unloading).Force(deformation);
        double missed = weight * (force - taken.Force(deformation));
        Impulse += missed;
        Moment += (1 - theta) * missed;
    }
}
