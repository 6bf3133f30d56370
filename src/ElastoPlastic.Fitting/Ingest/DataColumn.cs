using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>One column of a table.</summary>
/// <param name="Name">Its name, without the unit.</param>
/// <param name="Unit">The unit that the file gave; null if it gave none or an unknown one.</param>
/// <param name="Values">The values in SI, or as they stand where there is no unit.</param>
/// <param name="UnitText">The unit as the file spelled it, known or not; empty if it gave none.</param>
internal sealed record DataColumn(string Name, Unit? Unit, ImmutableArray<double> Values, string UnitText = "");
