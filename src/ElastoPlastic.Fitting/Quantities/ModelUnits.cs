namespace ElastoPlastic.Fitting.Quantities;

/// <summary>The units in which one model's numbers are shown. Data that had no unit get none.</summary>
internal sealed record ModelUnits(Scale Length, Scale Force)
{
    /// <summary>Whether times, masses and energies mean anything in SI.</summary>
    public bool IsPhysical => Length.Symbol.Length > 0 && Force.Symbol.Length > 0;

    public Scale Stiffness => Force.Per(Length);

    public Scale Energy(double size) => IsPhysical ? Scale.Energy(size) : Scale.Plain;

    public Scale Time(double size) => IsPhysical ? Scale.Time(size) : Scale.Plain;

    public Scale Speed(double size) => IsPhysical ? Scale.Speed(size) : Scale.Plain;

    public Scale Mass(double size) => IsPhysical ? Scale.Mass(size) : Scale.Plain;
}
