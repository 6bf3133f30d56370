// Uses the public types of the first release as a user would, and prints results that no later release may change.
using ElastoPlastic.Fitting;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports;

string InCheckout(string path) => Path.Combine(args[0], path);
static void Show(string name, double value) => Console.WriteLine(FormattableString.Invariant($"{name}: {value:G3}"));
static double Slip(Law law, Drive drive, SolverMethod method)
{
    Scenario scenario = new(Chain.Uniform(law, cells: 3, mass: 1), drive, Duration: 0.05) { Method = method };
    return Simulator.Record(scenario).Final[0].Plastic;
}

Console.Error.WriteLine(typeof(Model).Assembly.GetName().Version);

Record record = DataFile.Read(InCheckout("fea-data/tb0.8.csv"), new ReadOptions { Force = "force", ForceScale = 2 });
CyclicRecord cycles = Partitioner.Split(
    new Record(record.Name, record.Displacement, record.Force),
    new PartitionOptions { FlipForce = false, KeepSpikes = true }
);
Show("cycles", cycles.Cycles.Length);
Show("last peak", cycles.Cycles[^1].PeakForce);

FitResult fit = Fitter.Fit(cycles, new FitOptions { Method = FitMethod.Global, Tension = Tension.Gap });
ModelFile.Save(Model.From(fit) with { Parameters = [new Parameter("tb", 0.8, "mm")] }, "cell.yaml");
Model model = ModelFile.Load("cell.yaml");
model.Deconstruct(out HermiteLaw law);
(double xi, double peak, _, _, _) = law.Unloading(law.Range / 4);
Show("force at a quarter of the range", peak);
Show("force in a gap", law.Force(-0.001, ref xi));
Show("naive law is elastic", law.Naive().IsElastic ? 1 : 0);

Validation validation = Validator.Validate(fit);
Report.Save(validation, "report");
Show("passes", validation.Verdict.Grade != Grade.Fail && File.Exists("report/index.html") ? 1 : 0);
Show("exports", SourceExport.Write(model, SourceLanguage.C, "cell").Contains("double cell_force(") ? 1 : 0);

Model frozen = ModelFile.Load(InCheckout("tests/Frozen/v1/model.yaml"));
Model thick = new(frozen.Law.WithTension(Tension.Linear)) { Parameters = [new("tb", 1)] };
Model between = Interpolator.At([thick, thick with { Parameters = [new("tb", 2)] }], [new("tb", 1.5)]);
Show("interpolated force", between.Law.Loading.Value(between.Law.Range / 2));

Outcome outcome = Simulator.Run(ScenarioFile.Load(InCheckout("tests/Frozen/v1/scenario.yaml"), frozen.Law), null);
Show("steps were taken", outcome is ( > 0, _) ? 1 : 0);
Show("built-in law", Slip(new PerfectlyPlasticLaw(1e4, 20), Drive.Step(0.01, 0.02), SolverMethod.Explicit));
Show("table", Slip(new PerfectlyPlasticLaw(1e4, 20), Drive.Table([0, 0.05], [0, 0.02]), SolverMethod.Explicit));
Show("own law", Slip(new Hardening(), Drive.Step(0.01, 0.02), SolverMethod.Radau));

try
{
    DataFile.Read("missing.csv");
}
catch (InputException refusal)
{
    Console.WriteLine(refusal.Place);
}

internal sealed class Hardening : Law
{
    public override double InitialHistory => 20;

    public override Dual ElasticConstraint(in Unknowns cell) => cell.Force - 1e4 * cell.Elastic;

    public override Dual PlasticConstraint(in Unknowns cell) => cell.Force - cell.History;

    public override Dual HistoryConstraint(in Unknowns cell) => cell.History - (20 + 1e3 * cell.Plastic);

    public override Dual YieldCriterion(in Unknowns cell) => cell.Force - cell.History;
}
