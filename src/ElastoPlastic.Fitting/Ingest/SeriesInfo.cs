using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>One test or sweep value of a file.</summary>
/// <param name="Number">Its number for <see cref="ReadOptions.Series"/>, from 1.</param>
/// <param name="Label">How a user would find it in the file.</param>
/// <param name="Rows">The number of data rows.</param>
/// <param name="Parameters">Its sweep values; empty for a test.</param>
internal sealed record SeriesInfo(int Number, string Label, int Rows, ImmutableArray<Parameter> Parameters);
