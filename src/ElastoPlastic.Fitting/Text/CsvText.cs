using System.Globalization;

namespace ElastoPlastic.Fitting.Text;

/// <summary>Fields of the CSV files that the product writes.</summary>
internal static class CsvText
{
    /// <summary>
    /// Round-trip digits in any locale. A number that is not finite is a bug, and never reaches a file.
    /// </summary>
    public static string Number(double value) =>
        double.IsFinite(value)
            ? (value + 0.0).ToString("R", CultureInfo.InvariantCulture) // adding zero turns −0 into 0
            : throw new ArithmeticException("A result is not a finite number.");

    public static string Row(params ReadOnlySpan<double> values) => string.Join(',', values.ToArray().Select(Number));

    /// <summary>Text that a spreadsheet shows as text, and never runs as a formula.</summary>
    public static string Text(string text)
    {
        bool formula =
            text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        string safe = formula ? "'" + text : text;
        return safe.AsSpan().IndexOfAny(",;\"\r\n") >= 0 ? '"' + safe.Replace("\"", "\"\"") + '"' : safe;
    }
}
