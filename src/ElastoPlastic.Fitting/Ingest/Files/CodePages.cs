using System.Globalization;
using System.Text;
using System.Text.Unicode;
using ElastoPlastic.Fitting.Ingest.Choice;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>
/// Finds the Windows code page of a file. A header has only a few words to go by, too few for a statistical detector,
/// so each page is judged by whether they come out as words, and above all as known column names.
/// </summary>
internal static class CodePages
{
    private const int SampleBytes = 8192;

    // Western, Central European, Cyrillic, Turkish, Chinese, Japanese, Korean, traditional Chinese, Greek, and Mac.
    private static readonly int[] Candidates = [1252, 1250, 1251, 1254, 936, 932, 949, 950, 1253, 10000];

    public static Encoding Guess(ReadOnlySpan<byte> text)
    {
        List<byte> sample = [];
        for (int position = 0; position < text.Length && sample.Count < SampleBytes;)
        {
            ReadOnlySpan<byte> line = EncodedText.NextLine(text, ref position);
            if (!Utf8.IsValid(line))
            {
                sample.AddRange(line[..Math.Min(line.Length, SampleBytes)]);
                sample.Add((byte)'\n');
            }
        }

        byte[] bytes = [.. sample];
        Encoding Open(int page) =>
            CodePagesEncodingProvider.Instance.GetEncoding(
                page,
                EncoderFallback.ReplacementFallback,
                new DecoderReplacementFallback("\uFFFD")
            )!;
        return Candidates.Select(Open).MaxBy(page => Score(page.GetString(bytes)))!;
    }

    private static int Score(string text)
    {
        int score = 10 * Vocabulary.CountForeignWords(text);
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsAscii(text[i]))
            {
                score += Score(i > 0 ? text[i - 1] : ' ', text[i], i + 1 < text.Length ? text[i + 1] : ' ');
            }
        }

        return score;
    }

    private static int Score(char before, char letter, char after)
    {
        bool inLatinWord = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
        return letter switch
        {
            'µ' or '°' or '±' when char.IsAscii(after) && char.IsAscii(before) => 3,
            '²' or '³' when !char.IsLetter(after) => 3,
            '\u00A0' or '–' or '’' => 1,
            '\uFFFD' => -5,
            _ when char.IsControl(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.PrivateUse => -5,
            _ when !char.IsLetter(letter) => -1,
            _ when char.IsUpper(letter) && char.IsLower(before) => -2,
            < '\u0370' => inLatinWord ? 1 : 0,
            _ when inLatinWord => -1,
            < '\u0530' => 1,
            >= '\u3040' and <= '\u30FF' => 3,
            >= '\uFF61' => 0,
            _ => 2,
        };
    }
}
