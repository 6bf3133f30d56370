using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Cli;

/// <summary>Opens models for the commands that put a law to use.</summary>
internal static class Models
{
    /// <summary>Loads a model and prints its caveats. Refuses a law that would make energy from nothing.</summary>
    public static Model Load(string path) => Vetted(ModelFile.Load(path), path);

    /// <summary>The same for a model that is loaded already.</summary>
    public static Model Vetted(Model model, string path)
    {
        if (model.Family.Breaches(model.FittedLaw).FirstOrDefault(breach => breach.Matters) is { } breach)
        {
            throw new InputException(
                path,
                $"the law is not admissible: {Findings.Describe(breach, model.Units)}",
                "Fit it again with --method global. 'epfit validate' shows the breach."
            );
        }

        Terminal.Warn(UsageWarnings.Of(model).Select(caveat => $"{path}: {caveat}"));
        return model;
    }
}
