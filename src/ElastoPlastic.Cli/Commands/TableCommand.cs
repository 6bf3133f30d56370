using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Commands;

internal static class TableCommand
{
    public static Command Create()
    {
        Argument<string> model = new("MODEL") { Description = "A model file." };
        Option<int> points = new("--points")
        {
            Description = "The number of rows.",
            HelpName = "N",
            DefaultValueFactory = _ => 201,
        };
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "table",
            "Print F, S, alpha and beta over the fitted range, as CSV in SI.",
            "table models/nominal.yaml --points 1001"
        );
        command.Add(model);
        command.Add(points);
        command.Add(output);
        command.SetAction(parsed =>
        {
            int count = parsed.GetValue(points);
            if (count < 2)
            {
                throw new InputException("--points", "a table needs both ends of the range", "Give 2 or more.");
            }

            string path = parsed.GetRequiredValue(model);
            FittedLaw law = ModelFile.Load(path).FittedLaw;
            IEnumerable<double[]> rows = Enumerable
                .Range(0, count)
                .Select(i => law.UnloadingFrom(law.Range * (i / (count - 1.0))))
                .Select(at =>
                    new[] { at.MaxDeformation, at.PeakForce, at.PlasticOffset, at.SlopeAtZero, at.SlopeAtPeak }
                );
            Output.Table(parsed.GetValue(output), [path], ["xi", "F", "S", "alpha", "beta"], rows);
        });
        return command;
    }
}
