using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using static ElastoPlastic.Fitting.Formulas.Formula;
using static ElastoPlastic.Fitting.Formulas.Term;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>
/// <see cref="HystereticLaw.Update"/> as a formula, for exports. It has the law's state, and its branches are written
/// out one by one with their numbers in place.
/// </summary>
internal sealed class HystereticFormula
{
    /// <summary>Below this dt/τ, (1 − e⁻ˣ)/x loses digits and its series does not.</summary>
    private const double ShortStep = 1.0 / 64;

    private readonly HystereticLaw law;
    private readonly Formula f;
    private readonly Extent extent;
    private readonly Table knots;
    private readonly Table core;
    private readonly Table[] stiffness;
    private readonly Dictionary<int, (Term Kept, Term Gained)> decay = [];

    public HystereticFormula(HystereticLaw law, Formula formula)
    {
        (this.law, f, extent) = (law, formula, law.Extent);
        double[] origins = [law.Core.Knots[0], .. law.Core.Knots];
        knots = f.Table(
            "knots",
            "The knot of each piece. The first piece lies below its knot, and each other above.",
            origins.Select(knot => (double[])[knot])
        );
        Table Pieces(string name, string symbol, BrokenLine line) =>
            f.Table(
                name,
                $"{symbol}: for each piece, its value, its slope and its first two integrals from zero, at the knot.",
                origins.Select(
                    (x, i) =>
                        (double[])[line.Value(x, i), line.Slope(i), line.Integrals(x).Once, line.Integrals(x).Twice]
                )
            );

        core = Pieces("core", "The core's force", law.Core.ToLine());
        stiffness =
        [
            .. law.Branches.Select(
                (branch, b) =>
                    Pieces($"branch{b + 1}", $"c of branch {b + 1}", new BrokenLine(law.Core.Knots, branch.Stiffness))
            ),
        ];
    }

    private static Term Position => State(1);

    public void Write()
    {
        foreach ((int b, Branch branch) in law.Branches.Index())
        {
            if (branch is Dashpot dashpot)
            {
                decay[b] = Factors(dashpot);
            }
        }

        bool gap = law.Tension == Tension.Gap;
        Term y = gap ? Contact() : Delta;
        Term travel = Move(y, Force, Tangent, keep: true);
        if (gap)
        {
            f.If((y > Delta) | (Force < 0), () =>
            {
                f.Set(Force, 0);
                f.Set(Tangent, 0);
            });
        }

        // The law sums each branch's slip, which costs several times a step. A host's steps are short enough for this.
        if (f.Extras.HasFlag(Extras.Dissipation))
        {
            (Term work, Term before) = (State(HystereticLaw.SharedSlots - 1), State(f.Reserve(1)));
            f.Remark("The work so far, by the trapezoidal rule. What is not stored has been dissipated.");
            f.Add(work, (before + Force) / 2 * travel);
            f.Set(before, Force);
            f.Set(Dissipated, work - Stored);
        }
    }

    private static Term Clamp(Term x, double low, double high) => Min(Max(x, low), high);

    private static Term Once(Table line, Term i, Term u) => line[i, 2] + u * (line[i, 0] + u * line[i, 1] / 2);

    private static Term Twice(Table line, Term i, Term u) =>
        line[i, 3] + u * (line[i, 2] + u * (line[i, 0] / 2 + u * line[i, 1] / 6));

    private (Term Kept, Term Gained) Factors(Dashpot dashpot)
    {
        f.Remark("Over this step, a dashpot's z becomes (1 - x gained) z + gained travel.");
        Term x = f.Let("x", TimeStep / dashpot.Time);
        Term gained = f.Var("gained", 0);
        f.If(
            x > ShortStep,
            () => f.Set(gained, (1 - Exp(-x)) / x),
            () =>
                f.Set(
                    gained,
                    1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720 - x / 5040)))))
                )
        );
        return (Max(0, 1 - x * gained), gained);
    }

    private Term Contact()
    {
        f.Remark("y follows a falling delta only as long as the cell pushes: Newton's method, then bisection.");
        Term y = f.Var("y", Max(Delta, Position));
        Term stride = f.Let("stride", Max(extent.Span, Position - Delta) / HystereticLaw.SearchParts);
        (Term near, Term far, Term passed) = (f.Var("pushing", Position), f.Var("pulling", Delta), f.Var("passed", 0));
        Term tries = f.Var("tries", 0);
        void Approach(Term drive, Term tangent)
        {
            f.If(
                drive > 0,
                () => f.Set(near, y),
                () =>
                {
                    f.Set(far, y);
                    f.Set(passed, 1);
                }
            );
            Term next = f.Var("next", y - stride);
            f.If(tangent > 0, () => f.Set(next, y - Min(drive / tangent, stride)));
            f.If(
                passed < 1,
                () => f.Set(y, Max(next, Delta)),
                () => f.If((next - near) * (next - far) < 0, () => f.Set(y, next), () => f.Set(y, (near + far) / 2))
            );
            f.Add(tries, 1);
        }

        f.While((Delta < Position) & (tries < HystereticLaw.MostSearchSteps), () =>
        {
            (Term force, Term tangent) = (f.Var("trial_force", 0), f.Var("trial_slope", 0));
            Move(y, force, tangent, keep: false);
            Term drive = f.Let("drive", force + law.Adhesion);
            Term atEnd = ((drive > 0) & y.EqualTo(Delta)) | ((drive <= 0) & y.EqualTo(Position));
            f.If(
                (Abs(drive) <= law.Adhesion / 2) | atEnd,
                () => f.Set(tries, HystereticLaw.MostSearchSteps),
                () => Approach(drive, tangent)
            );
        });
        return y;
    }

    /// <summary>Takes the core and the branches to y, for good or as a trial. Gives the change of y.</summary>
    private Term Move(Term y, Term force, Term tangent, bool keep)
    {
        Term travel = f.Let("travel", y - Position);
        Term play = f.Let("play", Clamp(State(3) + travel, -extent.WearReach, extent.WearReach));
        Step step = new(
            y,
            travel,
            f.Let("highest", Max(State(0), y)),
            f.Let("deepest", Max(State(2), -y)),
            play,
            f.Let("wear", State(4) + Abs(State(3) + travel - play)),
            keep
        );
        Term[] shared = [step.Highest, y, step.Deepest, play, step.Wear];
        foreach ((int at, Term value) in shared.Index())
        {
            Remember(step, at, value);
        }

        f.Remark("The elastic core.");
        Term i = f.Let("i", knots.RowAt(y));
        Term u = f.Let("u", y - knots[i]);
        f.Set(force, core[i, 0] + core[i, 1] * u);
        f.Set(tangent, core[i, 1]);
        if (keep)
        {
            f.Set(Stored, Once(core, i, u));
        }

        int slot = HystereticLaw.SharedSlots;
        foreach ((int b, Branch branch) in law.Branches.Index())
        {
            f.Remark($"Branch {b + 1}, a {branch.GetType().Name.ToLowerInvariant()}, carries c z times its fade.");
            (Term z, Term zSlope) = branch switch
            {
                Slider slider => Slide(slider, step, slot),
                Stop stop => Bear(stop, step),
                Dashpot => (f.Let("z", decay[b].Kept * State(slot) + decay[b].Gained * travel), decay[b].Gained),
                _ => throw new NotSupportedException($"{branch} has no formula."),
            };
            if (branch.Slots > 0)
            {
                Remember(step, slot, z);
            }

            slot += branch.Slots;
            (Term w, Term wSlope) = branch.Fade is { } fade ? Faded(fade, step) : (1, 0);
            Table line = stiffness[b];
            Term c = f.Let("c", line[i, 0] + line[i, 1] * u);
            f.Add(force, w * c * z);
            f.Add(tangent, w * (line[i, 1] * z + c * zSlope) + wSlope * c * z);
            if (keep)
            {
                Term j = f.Let("j", knots.RowAt(y - z));
                Term v = f.Let("v", y - z - knots[j]);
                f.Add(Stored, w * Max(0, z * Once(line, i, u) - (Twice(line, i, u) - Twice(line, j, v))));
            }
        }

        return travel;
    }

    private void Remember(Step step, int slot, Term value)
    {
        if (step.Keep)
        {
            f.Set(State(slot), value);
        }
    }

    private (Term Value, Term Slope) Slide(Slider slider, Step step, int slot)
    {
        double tilt = (slider.HighReach - slider.LowReach) / extent.Span;
        Term reach = f.Let(
            "reach",
            slider.LowReach + tilt * (Clamp(step.Y, extent.Lowest, extent.Highest) - extent.Lowest)
        );
        Term hardened = slider.Hardens ? f.Var("hardened", State(slot + 1)) : 0;
        (Term z, Term slope) = (f.Var("z", State(slot) + step.Travel), f.Var("dz", 1));
        Term excess = f.Let("excess", Abs(z) - reach * (1 + hardened));
        f.If(excess > 0, () =>
        {
            Term taken = slider.Hardens ? Harden(slider, hardened, reach, excess) : 0;
            if (slider.Hardens)
            {
                Remember(step, slot + 1, hardened);
            }

            Term side = f.Choose("side", z > 0, 1, -1);
            Term inside = (step.Y >= extent.Lowest) & (step.Y <= extent.Highest);
            Term widening = tilt == 0 ? 0 : f.Choose("widening", inside, tilt * side * (1 + hardened), 0);
            f.Set(z, side * reach * (1 + hardened));
            f.Set(slope, widening + taken * (1 - widening));
        });
        return (z, slope);
    }

    /// <summary>Gives the share of further travel that the growing reach takes up.</summary>
    private Term Harden(Slider slider, Term hardened, Term reach, Term excess)
    {
        Term rate = f.Let("rate", slider.Hardening / (1 + slider.Hardening * reach));
        Term taken = f.Var("taken", rate * reach);
        f.Add(hardened, rate * excess);
        f.If(Abs(hardened) >= Math.Abs(slider.Limit), () =>
        {
            f.Set(hardened, slider.Limit);
            f.Set(taken, 0);
        });
        return taken;
    }

    private (Term Value, Term Slope) Bear(Stop stop, Step step)
    {
        (Term depth, Term most) = stop.Side > 0 ? (step.Y, step.Highest) : (-step.Y, step.Deepest);
        Term stretch = f.Let("stretch", depth - stop.Share * Max(0, most - stop.Onset));
        Term slope = f.Choose("dz", depth.EqualTo(most) & (most > stop.Onset), 1 - stop.Share, 1);
        f.If(stretch < 0, () => f.Set(slope, 0));
        return (f.Let("z", stop.Side * Max(0, stretch)), slope);
    }

    private (Term Value, Term Slope) Faded(Fade fade, Step step)
    {
        (Term high, Term deep) = (Min(step.Highest, extent.Highest), Min(step.Deepest, -extent.Lowest));
        Term Up() => f.Choose("up", step.Y.EqualTo(high) & (high < extent.Highest) & (step.Travel >= 0), 1, 0);
        Term Down() => f.Choose("down", (-step.Y).EqualTo(deep) & (deep < -extent.Lowest) & (step.Travel < 0), -1, 0);
        Term wearing = (step.Wear < extent.MostWear) & Abs(step.Play).EqualTo(extent.WearReach);
        (Term history, Term rise) = fade.By switch
        {
            History.Highest => (high, Up()),
            History.Deepest => (deep, Down()),
            History.Swing => (high + deep, Up() + Down()),
            History.Wear => (
                Min(step.Wear, extent.MostWear),
                f.Choose("rise", wearing, step.Play / extent.WearReach, 0)
            ),
            _ => throw new NotSupportedException($"{fade} has no formula."),
        };
        Term x = f.Let("x", Max(0, history - fade.From) / fade.Width);
        Term w = f.Let("fade", 1 / (1 + x * x));
        return (w, -2 * x * w * w * rise / fade.Width);
    }

    /// <summary>The terms of a <see cref="Motion"/>, and whether the state is to keep the step.</summary>
    private sealed record Step(Term Y, Term Travel, Term Highest, Term Deepest, Term Play, Term Wear, bool Keep);
}
