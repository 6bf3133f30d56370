namespace ElastoPlastic.Fitting.Text;

/// <summary>Finds the word that a mistyped one was meant to be.</summary>
internal static class Suggestion
{
    /// <summary>A remedy that names the nearest known word, and then all of them.</summary>
    public static string For(string word, IReadOnlyCollection<string> known)
    {
        string typed = word[..Math.Min(word.Length, 64)].ToLowerInvariant();
        return known.Count == 0
            ? "Remove it."
            : $"Did you mean '{known.MinBy(candidate => Distance(typed, candidate))}'? Known here: "
                + $"{string.Join(", ", known)}.";
    }

    /// <summary>Levenshtein's edit distance.</summary>
    private static int Distance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replace = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
