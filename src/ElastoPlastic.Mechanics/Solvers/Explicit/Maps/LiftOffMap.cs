namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>
/// A fitted cell that cannot pull. Its law may yield in tension or recover with time, so once the striker has left, the
/// cell has a δ of its own: that of zero force. The memory is the law's state, that δ, and the energy lost in snaps.
/// </summary>
internal sealed class LiftOffMap(FittedLaw law, double stiffness, bool countsLoss) : ReturnMap
{
    private const int MostIterations = 80;

    private readonly int size = law.StateSize;

    // A force this small is zero to within the rounding of a law.
    private readonly double negligible = 1e-13 * stiffness * law.Range;

    public override Law Law => law;

    public override int MemorySize => size + 2;

    public override bool Relaxes => law.HasRate;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        Span<double> state = memory[..size];
        double start = Math.Max(memory[size], to.Deformation),
            force = Try(start, to.Elapsed, state),
            own = start;
        if (force < -negligible)
        {
            // The cell snaps away from the striker. Its free end has no mass, so what it gives up is lost.
            own = Release(start, force, double.PositiveInfinity, to.Elapsed, state);
            memory[size + 1] += Held(start, to.Elapsed, state) - Held(own, to.Elapsed, state);
        }
        else if (force > negligible && start > to.Deformation)
        {
            own = Release(start, force, to.Deformation, to.Elapsed, state);
        }

        force = countsLoss ? law.Update(own, to.Elapsed, state).Force : law.Advance(own, to.Elapsed, state);
        memory[size] = own;
        spring = new Spring(to.Deformation, 0, state[0], own > to.Deformation ? 0 : Math.Max(force, 0));
    }

    public override Spring Complete(in Spring spring, ReadOnlySpan<double> memory) =>
        spring with
        {
            Slip = law.SlipOf(memory[size], memory[..size]),
        };

    public override CellEnergy Energy(in Spring spring, ReadOnlySpan<double> memory)
    {
        CellEnergy energy = base.Energy(spring with { Deformation = memory[size] }, memory);
        return energy with { Dissipated = energy.Dissipated + memory[size + 1] };
    }

    /// <summary>Lets the cell go the way its force drives it, to the first zero of the force or to a stop.</summary>
    private double Release(double near, double nearForce, double stop, double elapsed, ReadOnlySpan<double> state)
    {
        double stride = -2 * nearForce / stiffness;
        for (int i = 0; i < MostIterations && near != stop; i++, stride *= 2)
        {
            double far = stride < 0 ? Math.Max(near + stride, stop) : near + stride,
                farForce = Try(far, elapsed, state);
            if (farForce * Math.Sign(nearForce) <= negligible)
            {
                return Zero(near, nearForce, far, farForce, elapsed, state);
            }

            (near, nearForce) = (far, farForce);
        }

        return near;
    }

    /// <summary>The Illinois method.</summary>
    private double Zero(double a, double atA, double b, double atB, double elapsed, ReadOnlySpan<double> state)
    {
        for (int i = 0; i < MostIterations && Math.Abs(atB) > negligible; i++)
        {
            double next = b - atB * (b - a) / (atB - atA),
                atNext = Try(next, elapsed, state);
            (a, atA) = atNext > 0 == atB > 0 ? (a, atA / 2) : (b, atB);
            (b, atB) = (next, atNext);
        }

        return b;
    }

    private double Try(double deformation, double elapsed, ReadOnlySpan<double> state)
    {
        Span<double> copy = stackalloc double[size];
        state.CopyTo(copy);
        return law.Advance(deformation, elapsed, copy);
    }

    private double Held(double deformation, double elapsed, ReadOnlySpan<double> state)
    {
        Span<double> copy = stackalloc double[size];
        state.CopyTo(copy);
        Response response = law.Update(deformation, elapsed, copy);
        return response.Stored + response.Dissipated;
    }
}
