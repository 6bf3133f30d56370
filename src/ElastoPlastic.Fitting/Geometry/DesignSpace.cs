using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Geometry;

/// <summary>The models and the wanted geometry as points, with one axis for each parameter that varies.</summary>
/// <param name="Names">The axes.</param>
/// <param name="Points">Each model's values, in the unit of the first model.</param>
/// <param name="Target">The wanted values.</param>
/// <param name="Parameters">The geometry of the new model: the wanted values and those that all models share.</param>
internal sealed record DesignSpace(
    string[] Names,
    double[][] Points,
    double[] Target,
    ImmutableArray<Parameter> Parameters
)
{
    public int Axes => Names.Length;

    public static DesignSpace Of(IReadOnlyList<(string Name, Model Model)> models, IReadOnlyList<Parameter> at)
    {
        if (at.GroupBy(wanted => wanted.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException("--at", $"'{twice.Key}' is given twice", "Give each parameter once.");
        }

        List<(string Name, double[] Values, double Target)> axes = [];
        List<Parameter> geometry = [];
        IEnumerable<string> shared = models[0]
            .Model.Parameters.Select(each => each.Name)
            .Where(name => models.All(model => model.Model.Parameters.Any(each => each.Name == name)));
        foreach (string name in at.Select(wanted => wanted.Name).Union(shared))
        {
            Parameter first = Find(models[0], name);
            double[] values = [.. models.Select(model => InUnitOf(first, Find(model, name), model.Name))];
            Parameter? wanted = at.FirstOrDefault(each => each.Name == name) is { } given
                ? WithUnit(given, models)
                : null;
            double target = wanted is null ? values[0] : InUnitOf(first, wanted, "--at");
            if (values.Any(value => value != values[0]))
            {
                axes.Add(
                    wanted is not null
                        ? (name, values, target)
                        : throw new InputException(
                            "--at",
                            $"the models also differ in '{name}'",
                            $"Add --at {name}=VALUE, or name only models with the same {name}."
                        )
                );
            }
            else if (target != values[0])
            {
                throw new InputException(
                    "--at",
                    $"every model has {first}, so they do not show what it changes",
                    $"Add a model with another {name}."
                );
            }

            geometry.Add(wanted ?? first);
        }

        double[][] points = [.. models.Select((_, model) => axes.Select(axis => axis.Values[model]).ToArray())];
        for (int model = 1; model < points.Length; model++)
        {
            if (Array.FindIndex(points, 0, model, points[model].SequenceEqual) is >= 0 and var twin)
            {
                throw new InputException(
                    models[model].Name,
                    $"it has the same geometry as {models[twin].Name}",
                    "Name only one of them, or fit one model to both records."
                );
            }
        }

        return new([.. axes.Select(axis => axis.Name)], points, [.. axes.Select(axis => axis.Target)], [.. geometry]);
    }

    /// <summary>
    /// Forces grow as powers of a size, so a parameter that is always positive counts by its logarithm.
    /// </summary>
    public double Warp(int axis, double value) =>
        Target[axis] > 0 && Points.All(point => point[axis] > 0) ? Math.Log(value) : value;

    private static Parameter Find((string Name, Model Model) model, string name) =>
        model.Model.Parameters.FirstOrDefault(each => each.Name == name)
        ?? throw new InputException(
            model.Name,
            $"the model has no parameter '{name}'",
            model.Model.Parameters.IsEmpty
                ? $"Fit it with --parameter {name}=VALUE, or add 'parameters:' to its study."
                : Suggestion.For(name, [.. model.Model.Parameters.Select(each => each.Name)])
        );

    /// <summary>A plain number takes the models' unit, if they have only one.</summary>
    private static Parameter WithUnit(Parameter wanted, IReadOnlyList<(string Name, Model Model)> models)
    {
        string[] units = [.. models.Select(model => Find(model, wanted.Name).Unit).Distinct()];
        return wanted.Unit.Length > 0 ? wanted
            : units is [var unit] ? wanted with { Unit = unit }
            : throw new InputException(
                "--at",
                $"'{wanted.Name}' needs a unit, as the models give it in {string.Join(" and ", units)}",
                FormattableString.Invariant($"Write it as {wanted.Name}={wanted.Value}{units[0]}.")
            );
    }

    /// <summary>The value to twelve digits, so that 800 µm is the same double as 0.8 mm.</summary>
    private static double InUnitOf(Parameter first, Parameter other, string place)
    {
        double value =
            other.Unit == first.Unit ? other.Value
            : Units.Find(other.Unit) is { } from && Units.Find(first.Unit) is { } to && from.Dimension == to.Dimension
                ? other.Value * from.Factor / to.Factor
            : throw new InputException(
                place,
                $"{other} cannot be compared with {first} of the first model",
                "Give it a unit of the same kind everywhere, or none anywhere."
            );
        return double.IsFinite(value)
            ? double.Parse(
                FormattableString.Invariant($"{value:E11}"),
                System.Globalization.CultureInfo.InvariantCulture
            )
            : throw new InputException(place, $"{other} is too large", "Give a finite value.");
    }
}
