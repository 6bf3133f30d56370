using System.CommandLine;
using System.Globalization;
using ElastoPlastic.Cli;
using ElastoPlastic.Cli.Commands;
using ElastoPlastic.Cli.Simulate;

WarmUp.For(args);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

RootCommand root = new("Turns a cyclic force-displacement record into a validated elasto-plastic spring law.")
{
    RunCommand.Create(),
    InspectCommand.Create(),
    FitCommand.Create(),
    TableCommand.Create(),
    ReplayCommand.Create(),
    ValidateCommand.Create(),
    CompareCommand.Create(),
    InterpolateCommand.Create(),
    ExportCommand.Create(),
    SimulateCommand.Create(),
    LammpsCommand.Create(),
    SweepCommand.Create(),
    PaperCommand.Create(),
};
return Shell.Run(root, args);
