namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>
/// Compares each run with the one before, over all moving cells, recorded or not. As the later run is much the more
/// accurate, their distance is the error of the earlier one, and a safe bound on that of the later.
/// </summary>
internal sealed class Comparison(ChainScales scales, double tolerance)
{
    private readonly List<double[]> earlier = [];
    private int check;

    // Under an impact errors are shares of the stroke, which a run knows from the one before it.
    private double stroke,
        earlierStroke;

    /// <summary>The largest difference in x, as a share of the amplitude. Infinite without an earlier run.</summary>
    public double InDisplacement { get; private set; }

    /// <summary>
    /// The same for x and for f over twice the stiffness, which is the stricter for a stiffening law.
    /// </summary>
    public double Overall { get; private set; }

    /// <summary><see cref="Overall"/> as it was after the first check.</summary>
    public double AtFirstCheck { get; private set; }

    /// <summary>The last check up to which the two runs agreed within the tolerance.</summary>
    public double AgreedUntil { get; private set; }

    public void Restart() => (check, InDisplacement, Overall, AgreedUntil, earlierStroke) = (0, 0, 0, 0, stroke);

    /// <summary>Drops a run that broke off.</summary>
    public void Forget()
    {
        earlier.Clear();
        stroke = 0;
    }

    public void Check(Stepper stepper)
    {
        if (check == earlier.Count)
        {
            earlier.Add([]);
            InDisplacement = double.PositiveInfinity;
        }

        double[] values = earlier[check];
        if (values.Length < 2 * stepper.Moving)
        {
            Array.Resize(ref values, 2 * stepper.Moving);
        }

        stroke = stepper.Stroke;
        double perLength = 1 / (stroke > 0 ? Math.Max(stroke, earlierStroke) : scales.Length),
            perForce = perLength / (2 * scales.Stiffness),
            inX = 0,
            inForce = 0;
        for (int i = 0; i < stepper.Moving; i++)
        {
            (double x, double force) = stepper.Probe(i);
            inX = Math.Max(inX, Math.Abs(x - values[2 * i]));
            inForce = Math.Max(inForce, Math.Abs(force - values[2 * i + 1]));
            (values[2 * i], values[2 * i + 1]) = (x, force);
        }

        earlier[check++] = values;
        InDisplacement = Math.Max(InDisplacement, inX * perLength);
        Overall = Math.Max(Overall, Math.Max(InDisplacement, inForce * perForce));
        AtFirstCheck = check == 1 ? Overall : AtFirstCheck;
        AgreedUntil = Overall <= tolerance ? stepper.Time : AgreedUntil;
    }
}
