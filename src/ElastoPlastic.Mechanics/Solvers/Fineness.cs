namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>How short the steps of one run are.</summary>
/// <param name="Start">The steps of the first run, against those at the default tolerance.</param>
/// <param name="Division">
/// Into how many steps each of those is cut. Even a step that a sample cut short is, or two runs could agree merely
/// by being the same.
/// </param>
internal readonly record struct Fineness(double Start, int Division)
{
    public double Coarseness => Start / Division;
}
