using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>One finished run of a chain, reduced to the figures that an engineer compares.</summary>
internal sealed class ChainRun
{
    /// <summary>
    /// A fitted cell has yielded once its set passes this share of the range. A fit's S is never exactly zero.
    /// </summary>
    public const double YieldedShare = 0.005;

    private ChainRun(Scenario scenario, Trajectory trajectory)
    {
        (Scenario, Trajectory) = (scenario, trajectory);
        Measures measures = trajectory.Outcome.Measures!;
        (PeakForces, TransmittedForce, Work) = (measures.PeakForces, measures.PeakWallForce, measures.Work);
        Reach = [.. measures.Final.Select(cell => cell.History)];
        Chain chain = scenario.Chain;
        if (chain.Wall == 0)
        {
            TransmittedForce = PeakForces[^1];
        }

        Dictionary<Law, double?> buckling = chain.DistinctLaws.ToDictionary(
            law => law,
            law => law is FittedLaw fitted ? LawFigures.BucklingPoint(fitted) : null
        );
        double? stored = chain.Wall * Math.Pow(measures.Final[^1].Displacement, 2) / 2,
            dissipated = 0;
        foreach ((CellState cell, CellEnergy energy) in measures.Final.Zip(measures.Energies))
        {
            Law law = chain.LawAt(cell.Cell - 1);
            Kinetic += chain.IsSpring ? 0 : chain.MassAt(cell.Cell - 1) * cell.Velocity * cell.Velocity / 2;
            stored += energy.Stored;
            dissipated += energy.Dissipated;
            PermanentSet += cell.Plastic;
            Yielded += Math.Abs(cell.Plastic) > YieldedShare * ((law as FittedLaw)?.Range ?? 0) ? 1 : 0;
            Buckled += cell.History > buckling[law] ? 1 : 0;
        }

        Stored = stored ?? 0;
        Dissipated = dissipated ?? Work - Kinetic - Stored;
        CanBuckle = buckling.Values.Any(point => point is not null);

        // A drive can take its work back out, so the largest term sets the scale.
        double size = Math.Max(Math.Abs(Work), Kinetic + Math.Abs(Stored) + Math.Abs(Dissipated));
        EnergyError =
            dissipated is null ? null
            : size == 0 ? 0
            : Math.Abs(Work - Kinetic - Stored - Dissipated) / size;
    }

    public Scenario Scenario { get; }

    public Trajectory Trajectory { get; }

    /// <summary>The largest force in each cell.</summary>
    public ImmutableArray<double> PeakForces { get; }

    /// <summary>ξ of each cell at the end: for a fitted law, its largest deformation.</summary>
    public ImmutableArray<double> Reach { get; }

    /// <summary>The largest force on the wall, or in the last cell of a chain with a free end.</summary>
    public double TransmittedForce { get; }

    /// <summary>The sum of s over the cells at the end.</summary>
    public double PermanentSet { get; }

    public int Yielded { get; }

    /// <summary>The cells that went past the first peak of their loading curve.</summary>
    public int Buckled { get; }

    public bool CanBuckle { get; }

    /// <summary>Null if the drive is no impact.</summary>
    public StrikerFigures? Striker => StrikerFigures.Of(Scenario.Drive, Trajectory.Outcome);

    /// <summary>How far a cell went past the end of its fitted range; zero if none did.</summary>
    public double Excess => Trajectory.Outcome.Excursion?.Excess ?? 0;

    /// <summary>Whether a cell left its data in deformation, in tension or in rate.</summary>
    public bool LeavesData => BeyondData.Any(Trajectory.Outcome);

    /// <summary>Whether a design may be chosen by this run: it stays inside the data, and a striker turns.</summary>
    public bool IsConclusive => !LeavesData && Striker is not { HasTurned: false };

    /// <summary>What the drive has put in, or the kinetic energy that a striker has lost.</summary>
    public double Work { get; }

    public double Kinetic { get; }

    /// <summary>In the cells and the wall spring.</summary>
    public double Stored { get; }

    /// <summary>What fitted laws say that they have lost; for others, what is missing from the balance.</summary>
    public double Dissipated { get; }

    /// <summary>
    /// How far the work is from the sum of the energies, as a share. Null where the balance is no check.
    /// </summary>
    public double? EnergyError { get; }

    /// <summary>Runs the scenario and keeps the samples that it asks for.</summary>
    public static ChainRun Of(Scenario scenario, CancellationToken cancellation = default) =>
        new(scenario, Simulator.Record(scenario, measure: true, cancellation: cancellation));

    /// <summary>Runs the scenario for its figures alone, with next to no samples.</summary>
    public static ChainRun Summary(Scenario scenario, CancellationToken cancellation = default) =>
        Of(scenario with { Samples = 2, RecordedCells = [1] }, cancellation);

    /// <summary>Runs the scenario with as many samples and evenly spread cells as a figure can show.</summary>
    public static ChainRun ForFigures(Scenario scenario, CancellationToken cancellation = default)
    {
        int cells = scenario.Chain.Cells,
            stride = (cells + 99) / 100;
        IEnumerable<int> shown = Enumerable.Range(1, cells).Where(cell => (cell - 1) % stride == 0);
        return Of(
            scenario with
            {
                Samples = 601,
                RecordedCells = scenario.Drive is ImpactDrive ? [0, .. shown] : [.. shown],
            },
            cancellation
        );
    }
}
