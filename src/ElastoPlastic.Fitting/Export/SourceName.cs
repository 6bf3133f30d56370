namespace ElastoPlastic.Fitting.Export;

/// <summary>The NAME of <c>NAME_update</c> and <c>NAME_force</c>: an identifier in every language.</summary>
internal static class SourceName
{
    public const string ForceSuffix = "_force";

    public const string UpdateSuffix = "_update";

    /// <summary>MATLAB and Fortran read 63 letters of a name.</summary>
    private const int Longest = 57;

    public static bool IsValid(string name) =>
        name.Length is > 0 and <= Longest && char.IsAsciiLetter(name[0]) && name.All(IsAllowed);

    public static string Checked(string name) =>
        IsValid(name)
            ? name
            : throw new InputException(
                "--name",
                $"'{name}' cannot name a function",
                $"Start with a letter, and use at most {Longest} ASCII letters, digits and underscores, as in "
                    + $"'{From(name)}'."
            );

    /// <summary><c>NAME_update</c> for MATLAB or Fortran, where its longer suffix leaves one letter less.</summary>
    public static string Update(string name) =>
        name.Length < Longest
            ? name + UpdateSuffix
            : throw new InputException("--name", $"'{name}' is too long", $"Use at most {Longest - 1} letters.");

    /// <summary>The nearest valid name: <c>tb0_8</c> for <c>tb0.8</c>.</summary>
    public static string From(string text)
    {
        string[] words = string.Concat(text.Select(letter => IsAllowed(letter) ? letter : '_'))
            .Split('_', StringSplitOptions.RemoveEmptyEntries);
        string name = string.Join(
            '_',
            words is [[var first, ..], ..] && char.IsAsciiLetter(first) ? words : ["cell", .. words]
        );
        return name[..Math.Min(name.Length, Longest)];
    }

    private static bool IsAllowed(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';
}
