using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// When a shortening cell starts and stops yielding. One function decides both: φ as it would be if the slider were
/// stuck. For a damped cell that falls below zero just when the slider would have to run backwards.
/// </summary>
internal static class YieldSwitch
{
    /// <summary>
    /// The force with s and ξ held, at this rate of δ. It differs from the given one only by damping.
    /// </summary>
    public static Spring Stuck(Law law, Spring at, double rate)
    {
        const int MostIterations = 20;
        for (int i = 0; i < MostIterations; i++)
        {
            Dual constraint = law.ElasticConstraint(CellStages.UnknownsAt(at, rate));
            double change =
                constraint.ByRate == Vector256<double>.Zero ? 0 : constraint.Value / constraint.ByState[Unknowns.F];
            at.Force -= change;
            if (Math.Abs(change) <= 1e-8 * Math.Abs(at.Force))
            {
                break;
            }
        }

        return at;
    }

    /// <summary>φ of a cell that is not yielding.</summary>
    public static double Criterion(Law law, in Spring at, double rate) =>
        law.YieldCriterion(CellStages.UnknownsAt(at, rate)).Value;

    /// <summary>
    /// Below zero where a yielding cell must stop. Most laws hold φ at zero while they yield, so rounding and what
    /// Newton's method leaves are allowed for.
    /// </summary>
    public static double Reserve(Law law, in Spring at, double rate, Accuracy accuracy)
    {
        Dual phi = law.YieldCriterion(CellStages.UnknownsAt(Stuck(law, at, rate), rate));
        double length = accuracy.Length + Math.Abs(at.Deformation);
        Vector256<double> sizes = Vector256.Create(
            accuracy.Stiffness * accuracy.Length + Math.Abs(at.Force),
            length,
            length,
            Math.Abs(at.History)
        );
        return phi.Value + 10 * accuracy.Newton * Vector256.Dot(Vector256.Abs(phi.ByState), sizes);
    }

    /// <summary>The first θ of the span at which the cell must switch, if it shortens throughout; else null.</summary>
    public static double? Find(in CellStages stages, double startRate, Accuracy accuracy) =>
        stages.Yields ? FindStop(stages, startRate, accuracy) : FindOnset(stages, startRate);

    /// <summary>φ over a span in which the cell does not yield.</summary>
    public static StepPath CriterionPath(in CellStages stages, double atStart) =>
        RadauIIA.Path(
            atStart,
            new Triple(
                Criterion(stages.Law, stages.At(0), stages.Rate.First),
                Criterion(stages.Law, stages.At(1), stages.Rate.Second),
                Criterion(stages.Law, stages.At(2), stages.Rate.Last)
            )
        );

    private static double? FindOnset(in CellStages stages, double startRate)
    {
        StepPath phi = CriterionPath(stages, Math.Min(0, Criterion(stages.Law, stages.Start, startRate)));
        double from = 0;
        ReadOnlySpan<double> turns = [Math.Min(phi.Crest, phi.Trough), Math.Max(phi.Crest, phi.Trough), 1];
        foreach (double to in turns)
        {
            if (phi.At(to) > 0)
            {
                return phi.Crossing(0, from, to);
            }

            from = to;
        }

        return null;
    }

    /// <summary>Only the stages count here, as a cubic through values that are all but zero has any sign.</summary>
    private static double? FindStop(in CellStages stages, double startRate, Accuracy accuracy)
    {
        Triple reserve = new(
            Reserve(stages.Law, stages.At(0), stages.Rate.First, accuracy),
            Reserve(stages.Law, stages.At(1), stages.Rate.Second, accuracy),
            Reserve(stages.Law, stages.At(2), stages.Rate.Last, accuracy)
        );
        for (int stage = 0; stage < 3; stage++)
        {
            if (reserve[stage] < 0)
            {
                return RadauIIA
                    .Path(Math.Max(0, Reserve(stages.Law, stages.Start, startRate, accuracy)), reserve)
                    .Crossing(0, stage == 0 ? 0 : RadauIIA.Nodes[stage - 1], RadauIIA.Nodes[stage]);
            }
        }

        return null;
    }
}
