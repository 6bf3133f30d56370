using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli;

/// <summary>The options of the commands that fit. Each overrides the study's key of the same name.</summary>
internal static class FitSettings
{
    private static readonly Option<string> Law = new Option<string>("--law")
    {
        Description =
            "The kind of law. auto takes the hysteretic one only if it is clearly better; it is the default of run, "
            + "and hermite that of fit.",
    }.AcceptOnlyFromAmong(LawFamilies.Choices);

    private static readonly Option<string> Method = new Option<string>("--method")
    {
        Description = "global (the default) fits all rows at once; paper fits each unloading alone.",
    }.AcceptOnlyFromAmong("global", "paper");

    private static readonly Option<bool> Elastic = new("--elastic")
    {
        Description = "Fit the loading curve alone, for a record with no unloading.",
    };

    private static readonly Option<string> Pull = new Option<string>("--tension")
    {
        Description = "Whether the cell pulls back in tension, or opens a gap. By default as the record shows.",
    }.AcceptOnlyFromAmong("linear", "gap");

    private static readonly Option<string[]> Parameter = new("--parameter")
    {
        HelpName = "NAME=VALUE",
        Description = "A geometry parameter, such as tb=0.8mm. Repeat it for more.",
    };

    public static void AddTo(Command command) =>
        Array.ForEach<Option>([Law, Method, Elastic, Pull, Parameter], command.Add);

    /// <summary>Reads the options once, so that a mistyped one stops the command before any work.</summary>
    public static Func<Study, Study> From(ParseResult parsed)
    {
        Parameter[] parameters =
        [
            .. (parsed.GetValue(Parameter) ?? []).Select(text => ParameterText.Parse(text, "--parameter")),
        ];
        return study =>
            study with
            {
                Law = parsed.GetValue(Law) ?? study.Law,
                Fit = study.Fit with
                {
                    Method = Choice<FitMethod>(parsed, Method) ?? study.Fit.Method,
                    Elastic = parsed.GetValue(Elastic) || study.Fit.Elastic,
                    ChosenTension = Choice<Tension>(parsed, Pull) ?? study.Fit.ChosenTension,
                },
                Parameters = ParameterText.Merge(study.Parameters, parameters),
            };
    }

    private static T? Choice<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum => parsed.GetValue(option) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : null;
}
