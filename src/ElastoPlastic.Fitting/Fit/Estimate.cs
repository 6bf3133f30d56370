using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>A family's fit: the law, and whatever it keeps to fit again and to judge its own uncertainty.</summary>
internal abstract class Estimate
{
    public abstract FittedLaw Law { get; }

    /// <summary>How many numbers the data have set, which is the size of the law in a choice.</summary>
    public abstract double Parameters { get; }

    /// <summary>The smallest ξ from which the data unload, if the law is only assumed below it.</summary>
    public virtual double? FirstUnloading => null;

    /// <summary>What limits the fit, as sentences. Each keeps the verdict from being clean.</summary>
    public virtual IEnumerable<string> Warnings => [];

    /// <summary>Rows that the law cannot follow, as sentences. They matter more than any warning.</summary>
    public virtual IEnumerable<string> Omissions => [];

    /// <summary>What else the data cannot tell apart, as sentences. They do not touch the verdict.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>
    /// The law from a new fit that knows the deformation of the hidden rows, but not their force. Null if the other
    /// rows give no law. It is called from several threads at once.
    /// </summary>
    public abstract FittedLaw? Refit(RowMask hidden, CancellationToken cancellation);

    /// <summary>The bands and the like, where the family has them. The caller adds the cross-validation.</summary>
    public virtual FitAssessment Assess(CancellationToken cancellation) => new();
}
