using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Formulas.Printers;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>All that LAMMPS needs to run one scenario.</summary>
internal sealed class LammpsFolder
{
    /// <summary>The files that are the same for every scenario are resources with this prefix.</summary>
    private const string Resources = "lammps/";

    private readonly LammpsDrive drive;
    private readonly List<LawText> laws = [];

    /// <param name="network">The chain or lattice.</param>
    /// <param name="drive">What moves it.</param>
    /// <param name="plan">For how long, and how finely.</param>
    /// <param name="models">The models that its laws came from.</param>
    private LammpsFolder(Network network, Drive drive, RunPlan plan, IReadOnlyList<LoadedModel> models)
    {
        if (network.BondTypes.Any(type => type.Law is not (FittedLaw or LinearLaw)))
        {
            throw new InputException(
                $"{plan.File}, key 'law'",
                "the bond style holds only fitted models and the linear law",
                "Give 'model: FILE', or run this scenario with 'epfit simulate'."
            );
        }

        (Network, this.drive) = (network, LammpsDrive.Of(drive));
        Steps = TimeSteps.Of(plan, network.HighestFrequency, this.drive.Frequency);
        foreach (FittedLaw law in network.BondTypes.Select(type => type.Law).OfType<FittedLaw>())
        {
            laws.Add(new LawText(Origin(law, models), $"cell{laws.Count + 1}"));
        }
    }

    public Network Network { get; }

    public TimeSteps Steps { get; }

    /// <summary>What a user must know before the run.</summary>
    public IEnumerable<string> Warnings =>
        laws.Select(law => law.Law.Tested.FastestRate)
            .Where(fastest => fastest < drive.FastestSpeed)
            .Distinct()
            .Select(fastest =>
                $"the drive reaches {Scale.Digits(drive.FastestSpeed, 2)} m/s, and the law was tested only up to "
                + $"{Scale.Digits(fastest, 2)} m/s. No data back it at a higher rate."
            );

    public static LammpsFolder Of(Scenario run, string file, IReadOnlyList<LoadedModel> models) =>
        new(new ChainNetwork(run), run.Drive, new(file, run.Duration, run.Samples, run.Tolerance, run.Step), models);

    public static LammpsFolder Of(LatticeScenario run, string file, IReadOnlyList<LoadedModel> models) =>
        new LatticeNetwork(run.Lattice, run.Drive) is { DrivenNodes: > 0 } network
            ? new(network, run.Drive, new(file, run.Duration, run.Samples, run.Tolerance, run.Step), models)
            : throw new InputException(
                $"{file}, key 'lattice.patch'",
                "no node of the face lies in the patch",
                "Make it at least one spacing wide."
            );

    /// <summary>Every file but the data file, which may be too large for memory.</summary>
    public IReadOnlyList<OutputFile> Files() =>
        [
            OutputFile.Text(InputScript.Name, InputScript.Of(Network, drive, Steps, Network.BondTypes.Select(Command))),
            OutputFile.Text(LawHeader.Name, LawHeader.Of(laws)),
            .. drive.Files,
            .. typeof(LammpsFolder)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith(Resources, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
                .Select(Resource),
        ];

    private static OutputFile Resource(string name)
    {
        using StreamReader text = new(typeof(LammpsFolder).Assembly.GetManifestResourceStream(name)!);
        return OutputFile.Text(name[Resources.Length..], text.ReadToEnd().ReplaceLineEndings("\n"));
    }

    /// <summary>The law with the sources of the model that it is a variant of, if only one can be meant.</summary>
    private static Model Origin(FittedLaw law, IReadOnlyList<LoadedModel> models) =>
        models
            .Select(loaded => loaded.Model)
            .Where(model => model.FittedLaw.Range == law.Range)
            .Where(model => model.FittedLaw.InitialStiffness == law.InitialStiffness)
            .ToArray()
            is [var only]
            ? only with
            {
                FittedLaw = law,
            }
            : new Model(law);

    private string Command(BondType type, int index) =>
        $"bond_coeff {index + 1} {Printer.Digits(Network.Spacing)} "
        + (
            type.Law is FittedLaw
                ? $"law {laws.First(law => law.Law == type.Law).Name}"
                : $"{(type.IsContact ? "contact" : "linear")} {Printer.Digits(type.Law.InitialStiffness)}"
        );
}
