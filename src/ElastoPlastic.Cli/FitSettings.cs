using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli;

/// <summary>The options of the commands that fit. Each overrides the study's key of the same name.</summary>
internal static class FitSettings
{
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
        Description = "In tension the cell is linear (the default), or opens a gap.",
    }.AcceptOnlyFromAmong("linear", "gap");

    private static readonly Option<string[]> Parameter = new("--parameter")
    {
        HelpName = "NAME=VALUE",
        Description = "A geometry parameter, such as tb=0.8mm. Repeat it for more.",
    };

    public static void AddTo(Command command) => Array.ForEach<Option>([Method, Elastic, Pull, Parameter], command.Add);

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
                Fit = new FitOptions
                {
                    Method = parsed.GetValue(Method) is { } method
                        ? Enum.Parse<FitMethod>(method, true)
                        : study.Fit.Method,
                    Elastic = parsed.GetValue(Elastic) || study.Fit.Elastic,
                    Tension = parsed.GetValue(Pull) is { } pull ? Enum.Parse<Tension>(pull, true) : study.Fit.Tension,
                },
                Parameters = ParameterText.Merge(study.Parameters, parameters),
            };
    }
}
