using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Families.Hermite.Paper;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>One fit of the Hermite law, by the global method or the paper's.</summary>
internal sealed class HermiteEstimate : Estimate
{
    private const int Draws = 20,
        BandPoints = 201;

    private readonly FitOptions options;

    public HermiteEstimate(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        RowMask? hidden,
        CancellationToken cancellation
    )
    {
        (Records, this.options) = (records, options);
        Data = Condenser.Condense(records, options.Elastic, hidden);
        Posterior = options.Method == FitMethod.Global ? GlobalFit.Of(Data, options.Tension, cancellation) : null;
        Law = (Posterior?.Law ?? PaperFit.Of(Data, records)).Variant(options.Tension, options.Elastic);
    }

    public override HermiteLaw Law { get; }

    public IReadOnlyList<CyclicRecord> Records { get; }

    /// <summary>The records as the fit saw them.</summary>
    public Observations Data { get; }

    /// <summary>The uncertainty of a global fit; null for the paper's method.</summary>
    public Posterior? Posterior { get; }

    /// <summary>The pieces of F, and S, α and β at each level, but no more than their splines can hold.</summary>
    public override double Parameters =>
        Law.Loading.Pieces.Length + 3 * Math.Min(Data.Levels.Length, Law.PlasticOffset.Pieces.Length);

    public override double? FirstUnloading => Data.Levels.IsEmpty ? null : Data.Levels[0].MaxDeformation * Data.Range;

    public override IEnumerable<string> Warnings => FitWarnings.Of(this);

    public override FittedLaw? Refit(RowMask hidden, CancellationToken cancellation)
    {
        try
        {
            return new HermiteEstimate(Records, options, hidden, cancellation).Law;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public override FitAssessment Assess(CancellationToken cancellation)
    {
        if (Posterior is not { } posterior)
        {
            return new FitAssessment { NextCycle = CyclePlanner.WidestGap(Data) };
        }

        var laws = new HermiteLaw?[Draws];
        Parallel.For(0, Draws, new() { CancellationToken = cancellation }, number =>
            laws[number] = posterior.Draw(number)?.WithTension(Law.Tension)
        );
        return new FitAssessment
        {
            Bands = posterior.Bands(BandPoints),
            Ensemble = [.. laws.OfType<HermiteLaw>()],
            Cost = UnconstrainedFit.CostOfAdmissibility(this),
            NextCycle = options.Elastic ? null : CyclePlanner.MostTelling(posterior),
        };
    }
}
