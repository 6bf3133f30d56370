namespace ElastoPlastic.Fitting.Partition;

/// <summary>The part of the history that a row belongs to.</summary>
internal enum Phase : byte
{
    Loading,
    Unloading,
    Reloading,

    /// <summary>δ is held while time passes. Rows that creep still travel, so they keep their branch.</summary>
    Hold,

    /// <summary>The platen has left the cell, which carries no force.</summary>
    LiftOff,

    /// <summary>Evidence for no law; an <see cref="Adjustment"/> says why.</summary>
    LeftOut,
}

internal static class PhaseExtensions
{
    /// <summary>Whether the row is a point of a loading, an unloading or a reloading curve.</summary>
    public static bool IsOnBranch(this Phase phase) => phase <= Phase.Reloading;
}
