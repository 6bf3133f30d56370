using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Cli.Project;

/// <summary>Models that have the same geometry parameters, with other values.</summary>
/// <param name="Name">The parameters that vary, fit for a folder's name.</param>
/// <param name="Title">The same, for a heading.</param>
/// <param name="Members">The models, in the order of their values.</param>
internal sealed record GeometryFamily(string Name, string Title, IReadOnlyList<(string Name, Model Model)> Members)
{
    /// <summary>The values of one sweep's file are a family of their own, apart from other models.</summary>
    public static IEnumerable<GeometryFamily> Among(IReadOnlyList<(string Name, Model Model)> models)
    {
        static string? Source(Model model) => model.Sources.FirstOrDefault()?.Name;
        string Sweep(Model model) =>
            model.Sources is [{ Reading.Series: not null }]
            && models.Count(other => Source(other.Model) == Source(model)) > 1
                ? ProjectLayout.NameOf(Source(model)!)
                : "";
        return from entry in models
               group entry by (Sweep(entry.Model), string.Join('\n', Sorted(entry.Model).Select(one => one.Name))) into set
               let varying = set.SelectMany(member => Sorted(member.Model))
                   .Distinct()
                   .GroupBy(one => one.Name)
                   .Where(values => values.Count() > 1)
                   .Select(values => values.Key)
                   .ToArray()
               where varying.Length > 0
               let sweep = set.Key.Item1
               select new GeometryFamily(
                   sweep.Length > 0 ? sweep : string.Join('-', varying.Select(ProjectLayout.SafeWord)),
                   string.Join(" and ", varying) + (sweep.Length > 0 ? $" of {sweep}" : ""),
                   [.. set.OrderBy(member => Size(member.Model.Parameters.First(one => one.Name == varying[0])))]
               );
    }

    private static IEnumerable<Parameter> Sorted(Model model) =>
        model.Parameters.OrderBy(one => one.Name, StringComparer.Ordinal);

    private static double Size(Parameter parameter) =>
        Units.Find(parameter.Unit)?.ToSi(parameter.Value) ?? parameter.Value;
}
