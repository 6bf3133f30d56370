using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Export.Umat;

/// <summary>The unit system of a finite-element model, which has no units of its own.</summary>
internal sealed record HostUnits(HostUnit Length, HostUnit Force, HostUnit Time)
{
    /// <summary>The system with these units, and SI where none is given.</summary>
    public static HostUnits Of(Model model, string? length, string? force, string? time) =>
        new(
            Unit("--length-unit", length, "m", Measure.Length, model.DisplacementHasUnit),
            Unit("--force-unit", force, "N", Measure.Force, model.ForceHasUnit),
            Unit("--time-unit", time, "s", Measure.Time, known: true)
        );

    private static HostUnit Unit(string option, string? given, string standard, Measure measure, bool known) =>
        (given?.Trim(), known) switch
        {
            (null, _) => new HostUnit(known ? standard : "the data's own unit", 1),
            (_, false) => throw new InputException(
                option,
                "the model's data had no unit, so there is nothing to convert from",
                "Fit it again with --displacement-unit and --force-unit, or leave this option out."
            ),
            ({ Length: > 0 } name, _) when measure.FactorOf(name) is { } factor => new HostUnit(name, factor),
            _ => throw new InputException(
                option,
                $"'{given}' is not a unit of {measure.Name}",
                $"Give one of: {measure.Examples}."
            ),
        };
}

/// <summary>A unit's name, and its value in SI.</summary>
internal sealed record HostUnit(string Name, double Factor);
