using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>How the four splines of the law are found.</summary>
public enum FitMethod
{
    /// <summary>All at once, from every row, smoothed and admissible.</summary>
    Global,

    /// <summary>Each unloading alone, then splines through the results (arXiv:2407.20434, Sec. IV B).</summary>
    Paper,
}

/// <summary>The settings of a fit.</summary>
public sealed record FitOptions
{
    /// <summary>
    /// The family: <c>hermite</c>, <c>hysteretic</c>, or <c>auto</c> to take the second only if it is clearly better.
    /// </summary>
    public string Law { get; init; } = "hermite";

    /// <summary>How the splines of the Hermite law are found.</summary>
    public FitMethod Method { get; init; } = FitMethod.Global;

    /// <summary>Whether to fit the loading curve alone, and give a law that unloads along it.</summary>
    public bool Elastic { get; init; }

    /// <summary>What the law does in tension. Unless it is set, a record that shows lift-off gives a gap.</summary>
    public Tension Tension
    {
        get => ChosenTension ?? Tension.Linear;
        init => ChosenTension = value;
    }

    /// <summary>Null if the choice is left to the data.</summary>
    internal Tension? ChosenTension { get; init; }

    /// <summary>Whether these settings exist only for the paper's law.</summary>
    internal bool NeedsDefaultLaw => Elastic || Method == FitMethod.Paper;
}
