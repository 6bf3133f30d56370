using System.Collections.Immutable;

namespace ElastoPlastic.Fitting;

/// <summary>One force-displacement history in SI, with the signs and offsets that its file has.</summary>
public sealed record Record
{
    /// <summary>Makes a record from displacements in m and forces in N, in the order of the test.</summary>
    public Record(string name, ImmutableArray<double> displacement, ImmutableArray<double> force)
    {
        if (displacement.Length != force.Length || !IsFinite(displacement.AsSpan()) || !IsFinite(force.AsSpan()))
        {
            throw new ArgumentException("A record needs one finite force for each finite displacement.");
        }

        (Name, Displacement, Force) = (name, displacement, force);
    }

    /// <summary>Makes a record that also has the time of each row, in s. The time may repeat, but not fall.</summary>
    public Record(
        string name,
        ImmutableArray<double> displacement,
        ImmutableArray<double> force,
        ImmutableArray<double> time
    )
        : this(name, displacement, force)
    {
        if (time.Length != force.Length || !IsFinite(time.AsSpan()) || time.Skip(1).Where((t, i) => t < time[i]).Any())
        {
            throw new ArgumentException("A record needs one finite time for each row, and the time must not fall.");
        }

        Time = time;
    }

    /// <summary>The name of the file, without its folder.</summary>
    public string Name { get; }

    /// <summary>The displacement of each row, in m.</summary>
    public ImmutableArray<double> Displacement { get; }

    /// <summary>The force of each row, in N.</summary>
    public ImmutableArray<double> Force { get; }

    /// <summary>The time of each row, in s. It never falls, and is empty if the record has none.</summary>
    public ImmutableArray<double> Time { get; internal init; } = [];

    /// <summary>What the reader assumed or passed over, as sentences.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>What was assumed about the time, or why none was read. Only a law with a rate needs these.</summary>
    internal ImmutableArray<string> TimeWarnings { get; init; } = [];

    /// <summary>The SHA-256 of the file in lower-case hex; null for a record made in memory.</summary>
    internal string? Sha256 { get; init; }

    /// <summary>The options that read this record again, with the columns and units that were found.</summary>
    internal ReadOptions Reading { get; init; } = new();

    /// <summary>Whether the displacement had a known unit. If not, its numbers stand as they were.</summary>
    internal bool DisplacementHasUnit { get; init; } = true;

    /// <summary>Whether the force had a known unit.</summary>
    internal bool ForceHasUnit { get; init; } = true;

    /// <summary>The sweep values that this series belongs to.</summary>
    internal ImmutableArray<Parameter> Parameters { get; init; } = [];

    private static bool IsFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
            {
                return false;
            }
        }

        return true;
    }
}
