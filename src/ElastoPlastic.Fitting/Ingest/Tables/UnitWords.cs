namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>Tells units from names, also the units of quantities that are never read.</summary>
internal static class UnitWords
{
    private static readonly HashSet<string> Others = new(
        (
            "% - 1 Pa kPa MPa GPa psi ksi bar V mV mA Hz kHz W J mJ kJ Nm Nmm K °C °F degC deg ° rad rpm kg g µε "
            + "segments cycles count counts unitless"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Whether the text is a unit of any quantity, such as mm, MPa or mm/min.</summary>
    public static bool IsUnitLike(string text) =>
        text.Length is > 0 and < 24
        && text.Split('/', '*', '·').All(part => IsSimple(part.TrimEnd('²', '³', '2', '3', '^', ' ')) || part == "1");

    /// <summary>
    /// Whether a column with this unit is surely no length or force. Machines write kg and g for forces.
    /// </summary>
    public static bool IsOtherQuantity(string text) =>
        text is not ("kg" or "Kg" or "KG" or "g" or "1") && IsUnitLike(text);

    private static bool IsSimple(string text) => Others.Contains(text) || ColumnHeading.UnitsOf(text).Length > 0;
}
