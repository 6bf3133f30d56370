using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli;

/// <summary>The options of every command that reads DATA.</summary>
internal static class DataOptions
{
    private static readonly Option<string> Displacement = Text(
        "--displacement",
        "COLUMN",
        "The displacement column: a name, or a number from 1."
    );

    private static readonly Option<string> Force = Text(
        "--force",
        "COLUMN",
        "The force column: a name, or a number from 1."
    );

    private static readonly Option<string> DisplacementUnit = Text(
        "--displacement-unit",
        "UNIT",
        "The unit of the displacement column, such as mm or in."
    );

    private static readonly Option<string> ForceUnit = Text(
        "--force-unit",
        "UNIT",
        "The unit of the force column, such as kN or lbf."
    );

    private static readonly Option<string> Time = Text(
        "--time",
        "COLUMN",
        "The time column: a name, a number from 1, or none. A law with a rate needs it."
    );

    private static readonly Option<string> TimeUnit = Text(
        "--time-unit",
        "UNIT",
        "The unit of the time column, such as s or ms."
    );

    private static readonly Option<double?> DisplacementScale = Factor(
        "--displacement-scale",
        "A factor on the displacement, for symmetry models."
    );

    private static readonly Option<double?> ForceScale = Factor(
        "--force-scale",
        "A factor on the force, such as 4 for a quarter model."
    );

    private static readonly Option<string> Sheet = Text("--sheet", "NAME", "The sheet of a workbook.");

    private static readonly Option<int?> Series = new("--series")
    {
        HelpName = "N",
        Description = "The test or sweep value to read, from 1, where the file holds several.",
    };

    public static void AddTo(Command command)
    {
        Option[] all =
        [
            Displacement,
            Force,
            Time,
            DisplacementUnit,
            ForceUnit,
            TimeUnit,
            DisplacementScale,
            ForceScale,
            Sheet,
            Series,
        ];
        foreach (Option option in all)
        {
            command.Options.Add(option);
        }
    }

    public static ReadOptions From(ParseResult parsed) =>
        new()
        {
            Displacement = parsed.GetValue(Displacement),
            Force = parsed.GetValue(Force),
            DisplacementUnit = parsed.GetValue(DisplacementUnit),
            ForceUnit = parsed.GetValue(ForceUnit),
            Time = parsed.GetValue(Time),
            TimeUnit = parsed.GetValue(TimeUnit),
            DisplacementScale = parsed.GetValue(DisplacementScale),
            ForceScale = parsed.GetValue(ForceScale),
            Sheet = parsed.GetValue(Sheet),
            Series = parsed.GetValue(Series),
        };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<double?> Factor(string name, string description) =>
        new(name)
        {
            HelpName = "FACTOR",
            Description = description,
            CustomParser = result => Parse(name, result),
        };

    // The default parser follows the locale, and would read 0.5 as 5 in Germany.
    private static double? Parse(string name, ArgumentResult result)
    {
        if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return value;
        }

        result.AddError($"{name} needs a number with a decimal point, such as 0.5.");
        return null;
    }
}
