using System.Collections.Immutable;
using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Commands;

internal static class ReplayCommand
{
    public static Command Create()
    {
        Argument<string> modelFile = new("MODEL") { Description = "A model file." };
        Argument<string> data = new("DATA") { Description = "A record, or a study that names one." };
        Option<bool> raw = new("--raw")
        {
            Description = "Take the rows as they stand: flip no sign and shift no zero.",
        };
        Option<bool> strict = new("--strict") { Description = "Fail if the record goes beyond the fitted range." };
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "replay",
            "Drive the law along a record's displacements; CSV in SI, one row for each row of data.",
            "replay models/nominal.yaml fea-data/nominal.csv -o replay.csv"
        );
        command.Add(modelFile);
        command.Add(data);
        Array.ForEach<Option>([raw, strict, output], command.Add);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            string modelPath = parsed.GetRequiredValue(modelFile),
                dataPath = parsed.GetRequiredValue(data);
            Model model = ModelFile.Load(modelPath);
            Study study = Inputs.Open(dataPath, parsed, model).ToArray() is [var only]
                ? only
                : throw new InputException(dataPath, "this study names several records", "Replay them one by one.");
            Record record = DataFile.Read(study.Data[0], study.Reading);
            Terminal.Warn([.. UsageWarnings.Of(model), .. record.Warnings, .. ModelData.Mismatches(model, record)]);
            CyclicRecord? aligned = parsed.GetValue(raw) ? null : Aligned(record, study);
            ImmutableArray<double> delta = aligned?.Deformation ?? record.Displacement;
            if (UsageWarnings.OfRecord(model, delta) is { } beyond)
            {
                if (parsed.GetValue(strict))
                {
                    Terminal.Error(beyond);
                    return ExitStatus.Failed;
                }

                Terminal.Warn(beyond);
            }

            IEnumerable<double[]> rows = Rows(model.FittedLaw, record, aligned);
            string[] head = ["delta", "measured", "force", "s", "xi"];
            Output.Table(parsed.GetValue(output), [modelPath, .. study.Files], head, rows);
            return ExitStatus.Done;
        });
        return command;
    }

    /// <summary>
    /// The record with loading positive and its offsets off. A constant force says nothing of either.
    /// </summary>
    private static CyclicRecord? Aligned(Record record, Study study)
    {
        if (record.Force.All(force => force == record.Force[0]))
        {
            return null;
        }

        CyclicRecord cycles = Partitioner.Split(record, study.Partition);
        Terminal.Warn(
            cycles.Adjustments.Select(adjustment =>
                adjustment.Rows.IsEmpty
                    ? adjustment.Description
                    : $"{adjustment.Description} They get a force, but leave no trace in the cell."
            )
        );
        return cycles;
    }

    private static IEnumerable<double[]> Rows(FittedLaw law, Record record, CyclicRecord? aligned)
    {
        ImmutableArray<double> delta = aligned?.Deformation ?? record.Displacement,
            measured = aligned?.Force ?? record.Force;
        var rows = new (double Force, double Slip, double Xi)[delta.Length];
        Replay.Drive(
            law,
            delta,
            Replay.TimeOf(law, record),
            (row, force, state) => rows[row] = (force, law.SlipOf(delta[row], state), state[0]),
            skips: row => aligned?.Phases[row] == Phase.LeftOut
        );
        return rows.Select((row, i) => new[] { delta[i], measured[i], row.Force, row.Slip, row.Xi });
    }
}
