using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>Φ, the elastic part of a hysteretic law. Its slope and its force may be negative.</summary>
/// <param name="Knots">The rising deformations, zero among them, at which Φ and each branch's c are given.</param>
/// <param name="Force">Φ at each knot. It is linear between them.</param>
/// <param name="SlopeBelow">Its slope below the first knot.</param>
/// <param name="SlopeAbove">Its slope above the last.</param>
internal sealed record Core(
    ImmutableArray<double> Knots,
    ImmutableArray<double> Force,
    double SlopeBelow,
    double SlopeAbove
)
{
    public BrokenLine ToLine() => new(Knots, Force, SlopeBelow, SlopeAbove);

    public void Check()
    {
        if (Knots.Length < 2 || !Knots.All(double.IsFinite) || Knots.Zip(Knots.Skip(1)).Any(k => k.First >= k.Second))
        {
            throw new ArgumentException("There must be two knots or more, and they must rise.");
        }

        if (Force.Length != Knots.Length || !Force.All(double.IsFinite))
        {
            throw new ArgumentException("The core needs a force at each knot.");
        }

        if (!Knots.Contains(0) || Force[Knots.IndexOf(0)] != 0)
        {
            throw new ArgumentException("One knot must be zero, and the core must have no force there.");
        }

        if (!(SlopeBelow > 0 && SlopeAbove > 0 && double.IsFinite(SlopeBelow + SlopeAbove)))
        {
            throw new ArgumentException("Beyond its knots the core must go on with positive slopes.");
        }
    }
}
