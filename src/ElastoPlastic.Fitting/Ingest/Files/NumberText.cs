using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>The decimal mark of a file.</summary>
internal enum DecimalMark
{
    Point,
    Comma,

    /// <summary>Some columns have one and some the other, so neither can stand between thousands.</summary>
    Either,
}

/// <summary>Numbers as data files spell them, whatever the locale.</summary>
internal static class NumberText
{
    private static ReadOnlySpan<double> PowersOfTen =>
        [
            1,
            1e1,
            1e2,
            1e3,
            1e4,
            1e5,
            1e6,
            1e7,
            1e8,
            1e9,
            1e10,
            1e11,
            1e12,
            1e13,
            1e14,
            1e15,
            1e16,
            1e17,
            1e18,
            1e19,
            1e20,
            1e21,
            1e22,
        ];

    /// <summary>Reads a plain number at the position, correctly rounded, and moves past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryScan(ReadOnlySpan<byte> text, ref int position, byte mark, out double value)
    {
        int i = position,
            digits = 0,
            exponent = 0;
        bool negative = i < text.Length && text[i] == '-';
        i += negative || (i < text.Length && text[i] == '+') ? 1 : 0;
        ulong mantissa = 0;
        for (; i < text.Length && (uint)(text[i] - '0') <= 9; i++, digits++)
        {
            mantissa = 10 * mantissa + (uint)(text[i] - '0');
        }

        if (i < text.Length && text[i] == mark)
        {
            for (i++; i < text.Length && (uint)(text[i] - '0') <= 9; i++, digits++, exponent--)
            {
                mantissa = 10 * mantissa + (uint)(text[i] - '0');
            }
        }

        value = 0;
        if (digits == 0 || (i < text.Length && (text[i] | 0x20) == 'e' && !TryExponent(text, ref i, ref exponent)))
        {
            return false;
        }

        // Clinger's case: both factors are exact doubles, so one operation rounds correctly.
        if (digits <= 19 && mantissa <= 1UL << 53 && exponent is >= -22 and <= 22)
        {
            value = exponent < 0 ? (long)mantissa / PowersOfTen[-exponent] : (long)mantissa * PowersOfTen[exponent];
            value = negative ? -value : value;
        }
        else if (!TryLong(text[position..i], mark, out value))
        {
            return false;
        }

        position = i;
        return true;
    }

    /// <summary>
    /// Also reads marks between thousands, typographic signs, full-width digits and Fortran's 1.0D+03.
    /// </summary>
    public static bool TryParse(string cell, DecimalMark mark, out double value, out bool grouped)
    {
        (value, grouped) = (0, false);
        if (cell.Length is 0 or > 400 || char.IsAsciiLetter(cell[0]))
        {
            return false;
        }

        // A spreadsheet's accounting format writes −1.5 as (1.5), and some controllers as 1.5-. But (1) is a unit.
        cell =
            cell is ['(', >= '0' and <= '9', _, .., ')'] ? "-" + cell[1..^1]
            : cell is [>= '0' and <= '9', .., '-'] ? "-" + cell[..^1]
            : cell;
        char point = mark == DecimalMark.Comma || (mark == DecimalMark.Either && cell.Contains(',')) ? ',' : '.';
        Span<byte> plain = stackalloc byte[cell.Length];
        int length = 0,
            run = 0;
        bool whole = true,
            gaps = false;
        foreach (char raw in cell)
        {
            char letter = Plain(raw);
            bool otherMark = letter is '.' or ',' && letter != point && mark != DecimalMark.Either;
            if (whole && (otherMark || letter is ' ' or '\''))
            {
                if (gaps ? run != 3 : run is 0 or > 3 || plain[length - run] == '0')
                {
                    return false;
                }

                (gaps, run, grouped) = (true, 0, grouped || otherMark);
                continue;
            }

            if (!char.IsAscii(letter))
            {
                return false;
            }

            run += whole && char.IsAsciiDigit(letter) ? 1 : 0;
            whole &= char.IsAsciiDigit(letter) || length == 0 && letter is '-' or '+';
            plain[length++] = (byte)letter;
        }

        int end = 0;
        return (!gaps || run == 3) && TryScan(plain[..length], ref end, (byte)point, out value) && end == length;
    }

    public static bool IsNumber(string cell) => TryParse(cell, DecimalMark.Either, out _, out _);

    /// <summary>Reads a number with a known unit after it, such as 1.5 mm.</summary>
    public static bool TryParseWithUnit(string cell, DecimalMark mark, out double value, out string unit)
    {
        int start = cell.Length;
        while (start > 0 && char.IsLetter(cell[start - 1]))
        {
            start--;
        }

        (value, unit) = (0, cell[start..]);
        return start > 0
            && unit.Length > 0
            && TryParse(cell[..start].TrimEnd(), mark, out value, out _)
            && Units.Find(unit) is not null;
    }

    /// <summary>
    /// Whether the text stands where a real number should: NaN, a spreadsheet's error, a complex value.
    /// </summary>
    public static bool IsFailedNumber(string cell)
    {
        string word = cell.Length < 64 ? cell.TrimStart('+', '-').ToUpperInvariant() : "";
        return word
                is "NAN"
                    or "INF"
                    or "INFINITY"
                    or "∞"
                    or "N/A"
                    or "NA"
                    or "NULL"
                    or "#N/A"
                    or "#NAME?"
                    or ['#', _, .., '!']
                    or ['1', '.', '#', ..]
            || (word is [>= '0' and <= '9', .., 'I' or 'J'] && word[..^1].All("0123456789.E+-".Contains));
    }

    private static char Plain(char letter) =>
        letter switch
        {
            '\u2212' or '\u2013' => '-',
            '\u00A0' or '\u202F' or '\u2009' => ' ',
            '\u2019' => '\'',
            'D' or 'd' => 'E',
            >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
            _ => letter,
        };

    private static bool TryExponent(ReadOnlySpan<byte> text, ref int i, ref int exponent)
    {
        bool negative = ++i < text.Length && text[i] == '-';
        i += negative || (i < text.Length && text[i] == '+') ? 1 : 0;
        int start = i,
            power = 0;
        for (; i < text.Length && (uint)(text[i] - '0') <= 9; i++)
        {
            power = Math.Min(10 * power + text[i] - '0', 100_000_000);
        }

        exponent += negative ? -power : power;
        return i > start;
    }

    private static bool TryLong(ReadOnlySpan<byte> number, byte mark, out double value)
    {
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        NumberFormatInfo format = NumberFormatInfo.InvariantInfo;
        return (
                mark == '.'
                    ? double.TryParse(number, Style, format, out value)
                    : double.TryParse(Encoding.ASCII.GetString(number).Replace(',', '.'), Style, format, out value)
            ) && double.IsFinite(value);
    }
}
