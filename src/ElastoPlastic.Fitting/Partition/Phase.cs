namespace ElastoPlastic.Fitting.Partition;

/// <summary>The part of the history that a row belongs to.</summary>
internal enum Phase : byte
{
    Loading,
    Unloading,
    Reloading,

    /// <summary>The test pauses: δ or the force is held while time passes.</summary>
    Hold,

    /// <summary>The platen has left the cell, which carries no force.</summary>
    LiftOff,

    /// <summary>Evidence for no law; an <see cref="Adjustment"/> says why.</summary>
    LeftOut,
}
