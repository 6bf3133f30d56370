namespace ElastoPlastic.Fitting;

/// <summary>What the user says about a data file. Each value that is left out is found from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>The displacement column: a name, or a number from 1.</summary>
    public string? Displacement { get; init; }

    /// <summary>The force column: a name, or a number from 1.</summary>
    public string? Force { get; init; }

    /// <summary>The unit of the displacement column, such as <c>mm</c>.</summary>
    public string? DisplacementUnit { get; init; }

    /// <summary>The unit of the force column, such as <c>kN</c>.</summary>
    public string? ForceUnit { get; init; }

    /// <summary>The time column: a name, a number from 1, or <c>none</c> to read no time.</summary>
    public string? Time { get; init; }

    /// <summary>The unit of the time column, such as <c>ms</c>.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>A factor on the displacement, for symmetry models.</summary>
    public double? DisplacementScale { get; init; }

    /// <summary>A factor on the force, for symmetry models.</summary>
    public double? ForceScale { get; init; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The test or sweep value to read, from 1, where the file holds several.</summary>
    public int? Series { get; init; }
}
