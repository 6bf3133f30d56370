using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>A chain that moves by Radau IIA steps, for any mix of laws that are written as constraints.</summary>
internal sealed partial class RadauStepper : Stepper
{
    // The resting cells that are solved ahead of the wave.
    private const int Margin = 4;

    // This many tries that get next to nowhere mean that the run would never end.
    private const int Patience = 100_000;

    private readonly Accuracy accuracy;
    private readonly double longestStep;
    private readonly double firstStep;
    private readonly int division;
    private double nextStep;
    private (double Time, int Tries) headway;
    private RadauCell[] cells = [];

    public RadauStepper(Scenario scenario, ChainScales scales, Fineness fineness)
        : base(scenario, scales)
    {
        (double coarseness, division) = (fineness.Coarseness, fineness.Division);
        accuracy = new Accuracy(scenario, scales, coarseness);

        // A step over whole periods of a sine would not see them.
        longestStep = Drive is SineDrive ? DriveTime : scenario.Duration;
        nextStep = firstStep = coarseness * Math.Min(accuracy.Lever, DriveTime) / 8;
        Wake(Margin);
        Kick(Chain.FirstIndex, Chain.Striker?.Speed ?? Drive.Velocity(0));
    }

    public override bool CanBlowUp => false;

    /// <remarks>A step of a cell costs about fifty times as much as an explicit one.</remarks>
    public override bool WasCheap => CellSteps < 100_000;

    private Span<RadauCell> Cells => cells.AsSpan(0, Moving);

    /// <summary>Resting cells beyond the moving ones push back with no force.</summary>
    private double Wall => Moving == Chain.Cells ? Chain.Wall : 0;

    public override void AdvanceTo(double time, CancellationToken cancellation)
    {
        Kick(0, DriveRate(Time, time));
        double longest = (time - Time) / division;
        while (Time < time)
        {
            double count = FixedStep.Count(time - Time, Scenario.Step ?? Math.Min(nextStep, longest));
            double goal = count == 1 ? time : Time + (time - Time) / count;
            goal = Scenario.Step is null ? NextLanding(goal) : goal;
            do
            {
                StepTowards(goal, cancellation);
            } while (Scenario.Step is not null && Time < goal);
        }
    }

    protected override CellState MovingState(int index) =>
        cells[index].Spring.ToCell(Chain.NumberOf(index), cells[index].X, cells[index].V);

    protected override CellExtremes ExtremesOf(int index) => cells[index].Extremes;

    protected override CellEnergy EnergyOf(int index)
    {
        CellState cell = MovingState(index);
        cell = Chain.IsContact(index) && cell.Elastic < 0 ? cell with { Elastic = 0 } : cell;
        return CellEnergy.Of(Chain.LawAt(index), cell, [cell.History]);
    }

    /// <summary>
    /// Takes one step, which ends early at a switch that matters, or if its error would be too large.
    /// </summary>
    private void StepTowards(double end, CancellationToken cancellation)
    {
        for (int tries = 0; ; tries++)
        {
            cancellation.ThrowIfCancellationRequested();
            double step = end - Time;
            DriveStages drive = DriveOver(end);
            Verdict verdict = Attempt(drive, step);
            double growth = Math.Clamp(0.9 * Math.Pow(accuracy.PerStep / verdict.Error, 0.25), 0.2, 4);
            if (verdict.Unsolved && Scenario.Step is not null)
            {
                throw Failure(verdict, "Shorten the step, or leave it out and the solver chooses one.");
            }

            RequireHeadway(verdict, step);
            if (verdict.Error <= accuracy.PerStep && verdict.Cut == 1)
            {
                // A step that was cut short by a sample or a switch says little about the next.
                nextStep = Math.Min(longestStep, growth > 1 ? Math.Max(nextStep, growth * step) : growth * step);
                Accept(drive, step, end);
                OnAdvance?.Invoke(Time);
                return;
            }

            // An error that comes from a switch goes away with the cut, so the next step need not be shorter.
            nextStep = verdict.Cut < 1 ? nextStep : growth * step;
            end = Time + step * (verdict.Cut < 1 ? Math.Min(verdict.Cut, tries < 4 ? 1 : 0.5) : growth);
        }
    }

    private void RequireHeadway(in Verdict verdict, double step)
    {
        headway = Time > headway.Time + 1e-7 * Scenario.Duration ? (Time, 0) : (headway.Time, headway.Tries + 1);
        bool passed = verdict.Error <= accuracy.PerStep && verdict.Cut == 1;
        if (headway.Tries > Patience || (!passed && step < 1e-14 * Math.Max(Time, firstStep)))
        {
            throw Failure(
                verdict,
                "Try a gentler drive. In a law of your own, check that the constraints are finite and continuous "
                    + "there, and that they fix f, s and ξ."
            );
        }
    }

    private SolverException Failure(in Verdict verdict, string remedy)
    {
        CellState at = State(verdict.Worst);
        string cause = verdict.Unsolved ? "Newton's method finds no solution" : "the step has shrunk to nothing";
        return new SolverException(
            Time,
            at.Cell,
            FormattableString.Invariant($"{cause} at f = {at.Force:G4}, e = {at.Elastic:G4}, s = {at.Plastic:G4}"),
            remedy
        );
    }

    private void Accept(in DriveStages drive, double step, double end)
    {
        Work += step * RadauIIA.Weights.Dot(cells[0].Stages.Force * drive.Velocity);
        ref RadauCell last = ref cells[Moving - 1];
        if (Moving == Chain.Cells)
        {
            WatchWall(new StepPath(last.X, last.V, last.X + last.Travel(step).Last, last.Velocity(step).Last, step));
        }

        if (Chain.Striker is not null)
        {
            ref RadauCell striker = ref cells[0];
            double travel = striker.Travel(step).Last;
            WatchStriker(new StepPath(-striker.X, -striker.V, -striker.X - travel, -striker.Velocity(step).Last, step));
        }

        double left = Drive.Displacement(end);
        for (int index = 0; index < Moving; index++)
        {
            ref RadauCell cell = ref cells[index];
            if (
                Chain.LawAt(index) is FittedLaw { Range: double range }
                && cell.Spring.History <= range
                && cell.Passage.End.History > range
            )
            {
                double rise = range - cell.Spring.Deformation;
                cell.Extremes.LeftRangeAt =
                    Time + step * cell.Path.Crossing(rise, 0, cell.Path.End > rise ? 1 : cell.Path.Crest);
            }

            (cell.X, cell.V) = (cell.X + cell.Travel(step).Last, cell.Velocity(step).Last);
            cell.Spring = cell.Passage.End with { Deformation = left - cell.X };
            cell.WasYielding = cell.Yields = cell.Passage.EndsYielding;
            cell.SlipRate = Math.Max(0, RadauIIA.Slopes.Last.Dot(cell.Stages.Slip) / step);
            cell.HistoryRate = RadauIIA.Slopes.Last.Dot(cell.Stages.History) / step;
            cell.Extremes.PeakForce = Math.Max(cell.Extremes.PeakForce, cell.Passage.PeakForce);
            cell.Extremes.Take(cell.Spring.Deformation, cell.Stages.Rate.Last, cell.Spring.Force);
            left = cell.X;
        }

        Time = end;
        Steps++;
        CellSteps += Moving;
    }

    /// <summary>Where the drive's velocity jumps, so does the force of a first cell that has a damper.</summary>
    private void Kick(int index, double driveVelocity)
    {
        ref RadauCell cell = ref cells[index];
        double rate = driveVelocity - cell.V;
        Spring stuck = YieldSwitch.Stuck(cell.Law, cell.Spring, rate);
        if (stuck == cell.Spring)
        {
            return;
        }

        cell.WasYielding = cell.Yields = rate > 0 && YieldSwitch.Criterion(cell.Law, stuck, rate) >= 0;
        double instant = 1e-9 * firstStep;
        CellStages jump = new(cell.Law, cell.Spring, instant, cell.Yields)
        {
            Shortening = instant * rate * RadauIIA.Nodes,
            Rate = Triple.All(rate),
        };
        cell.Spring.Force = cell.Yields && jump.Solve(accuracy) ? jump.Force.Last : stuck.Force;
    }

    private void Wake(int more)
    {
        int moving = (int)Math.Min(Chain.Cells, (long)Moving + more);
        if (moving > cells.Length)
        {
            Array.Resize(ref cells, (int)Math.Min(Chain.Cells, moving * 3L / 2));
        }

        for (; Moving < moving; Moving++)
        {
            Law law = Chain.LawAt(Moving);
            Spring rest = new(0, 0, law.InitialHistory, 0);
            cells[Moving] = new RadauCell
            {
                Law = Chain.IsContact(Moving) ? new ContactLaw(law) : law,
                LiftsOff = Chain.IsContact(Moving) || law is FittedLaw { Tension: Tension.Gap },
                V = InitialVelocity(Moving),
                PerMass = 1 / Chain.MassAt(Moving),
                Spring = rest,
            };
        }
    }

    private DriveStages DriveOver(double end)
    {
        (double a, double b, _) = Triple.All(Time) + (end - Time) * RadauIIA.Nodes;
        return new DriveStages(
            new Triple(Drive.Displacement(a), Drive.Displacement(b), Drive.Displacement(end))
                - Triple.All(Drive.Displacement(Time)),
            DriveRate(Time, end),
            new Triple(DriveRate(a, end), DriveRate(b, end), DriveRate(end, end))
        );
    }
}
