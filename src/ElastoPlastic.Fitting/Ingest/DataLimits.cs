namespace ElastoPlastic.Fitting.Ingest;

/// <summary>The most that a data file may hold. docs/data-files.md states these figures.</summary>
internal static class DataLimits
{
    public const int FileBytes = 2_000_000_000;
    public const int LineBytes = 4_000_000;
    public const int Columns = 16_384;
    public const int Cells = 200_000_000;
    public const int Tables = 100_000;
    public const int TextLines = 1_000_000;
    public const int WorkbookBytes = 1_000_000_000;
    public const int SheetCells = 50_000_000;

    /// <summary>
    /// Real sheets shrink to about a tenth. The ratio counts from <see cref="SmallWorkbookBytes"/> on.
    /// </summary>
    public const int WorkbookExpansion = 100;

    public const int SmallWorkbookBytes = 20_000_000;

    /// <summary>The largest size of a value in SI, so that its powers stay finite.</summary>
    public const double Magnitude = 1e30;

    public static InputException Exceeded(string place, string what, long limit, string unit) =>
        new(
            place,
            FormattableString.Invariant($"{what} the limit of {limit:N0} {unit}"),
            "Check that this is the right file, and save only the displacement and force of one test."
        );
}
