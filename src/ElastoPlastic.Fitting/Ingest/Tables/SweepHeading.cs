using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>The sweep values in a COMSOL heading: "Force @ tb=0.8, h=5" or "tb=0.8 mm, Force".</summary>
internal static class SweepHeading
{
    public static (string Stem, Parameter[] Parameters) Split(string name)
    {
        if (!name.Contains('='))
        {
            return (name, []);
        }

        List<string> rest = [];
        List<Parameter> parameters = [];
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (string piece in name.Split([',', '@'], Tidy))
        {
            if (Read(piece) is { } parameter)
            {
                parameters.Add(parameter);
            }
            else
            {
                rest.Add(piece);
            }
        }

        // The commas of an expression such as at2(0,1,v) stay as they are.
        int at = name.IndexOf('@');
        bool after = at > 0 && name[(at + 1)..].Split(',').Length == parameters.Count;
        return parameters.Count > 0 && rest.Count > 0
            ? (after ? name[..at].Trim() : string.Join(", ", rest), [.. parameters])
            : (name, []);
    }

    /// <summary>Reads tb=0.8, tb=0.8 mm or tb=0.8[mm]; null for any other text.</summary>
    public static Parameter? Read(string piece)
    {
        // COMSOL may put the solution's number first, as in "2: tb=0.8".
        if (
            piece[(piece.IndexOf(':') + 1)..].Split('=', StringSplitOptions.TrimEntries)
                is not [[var first, ..] name, var value]
            || !char.IsLetter(first)
            || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.')
        )
        {
            return null;
        }

        string[] parts = value.Split([' ', '[', ']', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Length is 1 or 2 && NumberText.TryParse(parts[0], DecimalMark.Either, out double number, out _)
            ? new Parameter(name, number, parts.Length == 2 ? parts[1] : "")
            : null;
    }
}
