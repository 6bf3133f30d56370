namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>What a cell holds and what it has lost, in J. Each is null if the law does not state it.</summary>
internal readonly record struct CellEnergy(double? Stored, double? Dissipated)
{
    /// <summary>The energies of a cell. Only a fitted law reads the state.</summary>
    public static CellEnergy Of(Law law, in CellState cell, ReadOnlySpan<double> state)
    {
        if (law is not FittedLaw fitted)
        {
            return new CellEnergy(law.StoredEnergy(cell), null);
        }

        Span<double> copy = stackalloc double[fitted.StateSize];
        state[..Math.Min(state.Length, copy.Length)].CopyTo(copy);
        Response response = fitted.Update(cell.Deformation, 0, copy);
        return new CellEnergy(response.Stored, response.Dissipated);
    }
}
