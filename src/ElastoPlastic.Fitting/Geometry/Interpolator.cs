using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Geometry;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>Makes a model for a geometry between those that were fitted.</summary>
public static class Interpolator
{
    /// <summary>Past this sum of the weights' sizes, the result is mostly the fits' own errors, magnified.</summary>
    private const double LargestGain = 20;

    /// <summary>An admissible model at this geometry, marked as interpolated.</summary>
    /// <exception cref="InputException">The models do not go together, or do not surround the geometry.</exception>
    public static Model At(IReadOnlyList<Model> models, IReadOnlyList<Parameter> geometry, bool extrapolate = false)
    {
        static (string, Model) Named(Model model, int i) =>
            (model.Sources.FirstOrDefault()?.Name ?? $"model {i + 1}", model);
        return Of([.. models.Select(Named)], geometry, extrapolate).Model;
    }

    internal static Interpolation Of(
        IReadOnlyList<(string Name, Model Model)> models,
        IReadOnlyList<Parameter> geometry,
        bool extrapolate
    )
    {
        CheckAlike(models);
        DesignSpace space = DesignSpace.Of(models, geometry);
        string wanted = string.Join(", ", space.Parameters.Where(each => space.Names.Contains(each.Name)));
        Stencil stencil = Stencil.For(space)
            ?? throw new InputException(
                "--at",
                $"{string.Join(" and ", space.Names)} change together, and {wanted} is not in line with them",
                "Add a model in which only one of them changes."
            );
        CheckReach(space, stencil, wanted, extrapolate, models[0].Model);

        Model[] used = [.. models.Where((_, i) => stencil.Weights[i] != 0).Select(each => each.Model)];
        double range = used.Min(model => model.FittedLaw.Range);
        LawFamily family = used[0].Family;
        FittedLaw Mix(double[] weights, double upTo) =>
            family.Blend(
                [
                    .. models
                        .Select((each, i) => (each.Model.FittedLaw, Weight: weights[i]))
                        .Where(part => part.Weight != 0),
                ],
                upTo
            );
        FittedLaw law = family.Repaired(used is [var only] ? only.FittedLaw : Mix(stencil.Weights, range));
        if (!family.Breaches(law).IsEmpty)
        {
            throw new InputException(
                "--at",
                $"these models give no admissible law at {wanted}",
                "Fit a record closer to this geometry."
            );
        }

        double? estimate = null;
        if (stencil.Rival is { } rival)
        {
            // The fits' errors stay in the result, and the rival shows what the choice of neighbours adds.
            double shared = models
                .Where((_, i) => rival[i] != 0)
                .Select(each => each.Model.FittedLaw.Range)
                .Append(range)
                .Min();
            estimate = double.Hypot(
                used.Max(model => model.Error?.Rms ?? 0),
                ModelChange.Between(new(law), new(Mix(rival, shared))).Rms
            );
        }

        Model result = new(law)
        {
            Parameters = space.Parameters,
            Method = "interpolated",
            Interpolated = new Interpolated(stencil.Extrapolates, estimate),
            FirstUnloading = used.Max(model => model.FirstUnloading) is { } first ? Math.Min(first, range) : null,
            DisplacementHasUnit = used[0].DisplacementHasUnit,
            ForceHasUnit = used[0].ForceHasUnit,
        };
        return new Interpolation(result, stencil.Weights, [.. Warnings(result, used)]);
    }

    private static IEnumerable<string> Warnings(Model result, Model[] used)
    {
        if (used.Max(model => model.FittedLaw.Range) > 1.01 * result.FittedLaw.Range)
        {
            yield return $"The models cover different ranges; the new one ends with the shortest, at "
                + $"{result.Units.Length.Show(result.FittedLaw.Range)}.";
        }

        foreach (
            string name in used.SelectMany(model => model.Parameters)
                .Select(each => each.Name)
                .Except(result.Parameters.Select(each => each.Name))
        )
        {
            yield return $"Only some of the models give '{name}', so it is taken to be the same in all.";
        }
    }

    private static void CheckAlike(IReadOnlyList<(string Name, Model Model)> models)
    {
        if (models.Count < 2)
        {
            throw new InputException(
                "MODEL",
                "interpolation needs two models or more",
                "Name one on each side of the geometry."
            );
        }

        (string firstName, Model first) = models[0];
        foreach ((string name, Model model) in models)
        {
            (string Cause, string Remedy)? fault =
                model.Interpolated is not null
                    ? ("it is itself interpolated, and so adds no evidence", "Name only fitted models.")
                : model.Family != first.Family
                    ? (
                        $"it has the {model.Family.Title}, and {firstName} the {first.Family.Title}",
                        "Fit all with the same --law."
                    )
                : model.FittedLaw.IsElastic != first.FittedLaw.IsElastic
                    ? ($"only one of it and {firstName} is elastic", "Fit all with --elastic, or none.")
                : model.FittedLaw.Tension != first.FittedLaw.Tension
                    ? ($"it differs from {firstName} in tension", "Fit all with the same 'tension:'.")
                : (model.DisplacementHasUnit, model.ForceHasUnit) != (first.DisplacementHasUnit, first.ForceHasUnit)
                    ? (
                        $"only one of it and {firstName} has units",
                        "Fit all with --displacement-unit and --force-unit."
                    )
                : null;
            if (fault is var (cause, remedy))
            {
                throw new InputException(name, cause, remedy);
            }
        }
    }

    private static void CheckReach(DesignSpace space, Stencil stencil, string wanted, bool extrapolate, Model first)
    {
        string Span(string name, int axis)
        {
            double[] values = [.. space.Points.Select(point => point[axis])];
            string unit = first.Parameters.First(each => each.Name == name).Unit;
            return $"{name} from {Scale.Digits(values.Min())} to {Scale.Digits(values.Max())} {unit}".TrimEnd();
        }

        string covered =
            string.Join(", ", space.Names.Select(Span)) + (space.Axes > 1 ? ", but not every combination" : "");
        if (stencil.Extrapolates && !extrapolate)
        {
            throw new InputException(
                "--at",
                $"{wanted} lies outside the models, which cover {covered}",
                "Fit a record beyond this geometry, or pass --extrapolate and check the result."
            );
        }

        if (!(stencil.Weights.Sum(Math.Abs) <= LargestGain))
        {
            throw new InputException(
                "--at",
                $"{wanted} is too far from the models, which cover {covered}",
                "Fit a record closer to this geometry."
            );
        }
    }
}
