using System.Globalization;

namespace ElastoPlastic.Fitting.Text;

/// <summary>Numbers as the product's files hold them.</summary>
internal static class CsvText
{
    /// <summary>
    /// Round-trip digits in any locale. A number that is not finite is a bug, and never reaches a file.
    /// </summary>
    public static string Number(double value) =>
        double.IsFinite(value)
            ? (value + 0.0).ToString("R", CultureInfo.InvariantCulture) // adding zero turns −0 into 0
            : throw new ArithmeticException("A result is not a finite number.");
}
