using System.Collections.Immutable;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>All that the paper's figures show, computed from the scenarios and the FEA data of a checkout.</summary>
/// <param name="Record">The FEA record of the nominal cell.</param>
/// <param name="Model">The law fitted to it.</param>
/// <param name="Fields">The columns of the FEA's stress and strain fields.</param>
/// <param name="Runs">Each run, by its scenario's path under pipeline/scenarios, without the extension.</param>
/// <param name="Checks">Both solvers against each stored solution.</param>
internal sealed record PaperResults(
    CyclicRecord Record,
    Model Model,
    ImmutableArray<DataColumn> Fields,
    IReadOnlyDictionary<string, PaperRun> Runs,
    ImmutableArray<PaperCheck> Checks
)
{
    public const string Data = "fea-data/nominal.csv",
        FieldData = "fea-data/fields/nominal.csv";
    public const string SlowStep = "paper/fitted/slow-step",
        Impact = "impact";

    /// <summary>
    /// The error in x, as a share of the amplitude, within which a stored solution counts as matched.
    /// </summary>
    public const double Limit = 2e-4;

    private static readonly string[] Solved =
    [
        "oscillator-lepp",
        "chain-linear",
        "chain-lepp",
        "chain-rdpl-w3",
        "chain-rdpl-w1",
        "chain-toda",
        "chain-tro",
    ];

    /// <summary>The laws that are drawn on one spring.</summary>
    public static IReadOnlyList<string> Laws { get; } =
    ["linear", "perfectly-plastic", "power-law", "toda", "toda-ramberg-osgood", "hermite", "naive"];

    public bool Matches => Checks.All(check => Math.Max(check.Radau, check.Explicit) <= Limit);

    public static PaperResults Compute(string checkout, CancellationToken cancellation)
    {
        string Find(string file) =>
            Path.Combine(checkout, file) is var path && File.Exists(path)
                ? path
                : throw new InputException(
                    path,
                    "there is no such file",
                    "Run this in a checkout of epfit, or name one."
                );

        Study study = Study.For(Find(Data));
        CyclicRecord record = study.Cycles(study.Data[0]);
        Model model = Model.From(Fitter.Fit([record], study.Fit, cancellation));
        string[] names =
        [
            SlowStep,
            Impact,
            .. Solved.Select(name => $"paper/{name}"),
            .. Laws.Concat(["power-law-slow", "power-law-fast"]).Select(name => $"paper/springs/{name}"),
        ];
        Dictionary<string, PaperRun> runs = names
            .AsParallel()
            .WithCancellation(cancellation)
            .Select(name =>
                (name, PaperRun.Of(name, Find($"pipeline/scenarios/{name}.yaml"), model.FittedLaw, cancellation))
            )
            .ToArray()
            .ToDictionary();
        PaperCheck[] checks =
        [
            .. Solved.Select(name =>
                PaperCheck.Of(
                    name,
                    runs[$"paper/{name}"].Result,
                    Find($"pipeline/scenarios/paper/{name}.csv"),
                    cancellation
                )
            ),
        ];
        return new PaperResults(record, model, DataFile.ReadColumns(Find(FieldData)), runs, [.. checks]);
    }
}

/// <summary>One scenario of the paper, run.</summary>
/// <param name="File">Its path in the checkout.</param>
/// <param name="Text">The file as it stands.</param>
/// <param name="Result">The run.</param>
/// <param name="Naive">For a chain of fitted cells, the run of their naive variant.</param>
internal sealed record PaperRun(string File, string Text, ChainRun Result, ChainRun? Naive)
{
    /// <summary>
    /// Runs on Radau as the paper does, but for the fitted chains, whose naive runs need very many steps.
    /// </summary>
    public static PaperRun Of(string name, string path, FittedLaw fitted, CancellationToken cancellation)
    {
        YamlMap map = YamlMap.Load(path);
        bool usesFit = map.Find("model") is not null;
        Scenario scenario = ScenarioFile.Read(map, usesFit ? fitted : null).Scenario with { RecordedCells = [] };
        bool fittedChain = usesFit && !scenario.Chain.IsSpring;
        return new PaperRun(
            $"pipeline/scenarios/{name}.yaml",
            YamlReader.ReadText(path).TrimEnd(),
            ChainRun.Of(
                scenario with
                {
                    Method = fittedChain ? SolverMethod.Explicit : SolverMethod.Radau,
                },
                cancellation
            ),
            fittedChain ? ChainRun.Of(scenario with { Chain = scenario.Chain.Naive() }, cancellation) : null
        );
    }
}

/// <summary>The largest error in x at the end of a scenario, for each solver, as a share of the amplitude.</summary>
internal sealed record PaperCheck(string Name, double Radau, double Explicit)
{
    public static PaperCheck Of(string name, ChainRun radau, string solution, CancellationToken cancellation)
    {
        Scenario scenario = radau.Scenario;
        DataColumn exact = DataFile
            .ReadColumns(solution)
            .FirstOrDefault(column => column.Name == "x" && column.Values.Length == scenario.Chain.Cells)
            ?? throw new InputException(
                solution,
                "no column 'x' has a row for each cell",
                "Restore it and its scenario."
            );
        double Error(ChainRun run) =>
            scenario.Drive.Amplitude is > 0 and var amplitude
                ? run.Trajectory.Final.Zip(exact.Values, (cell, x) => Math.Abs(cell.Displacement - x)).Max() / amplitude
                : 1;
        return new PaperCheck(
            name,
            Error(radau),
            Error(ChainRun.Of(scenario with { Method = SolverMethod.Explicit }, cancellation))
        );
    }
}
