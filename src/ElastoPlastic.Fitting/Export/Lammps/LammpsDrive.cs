using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;
using static ElastoPlastic.Fitting.Formulas.Printers.Printer;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>A drive as commands that move the group <c>driven</c> along x.</summary>
/// <param name="Commands">The commands of every run.</param>
/// <param name="Frequency">The highest angular frequency that the time step must follow.</param>
/// <param name="FastestSpeed">The largest speed of the drive.</param>
internal sealed record LammpsDrive(string Commands, double Frequency, double FastestSpeed)
{
    private const string TableFile = "drive.txt";

    /// <summary>The velocity of a free striker at the start.</summary>
    public double? StrikerSpeed { get; private init; }

    public IReadOnlyList<OutputFile> Files { get; private init; } = [];

    public static LammpsDrive Of(Drive drive) =>
        drive switch
        {
            StepDrive step => RaisedCosine(step.Height, step.Width, step.Width, after: step.Height),
            PulseDrive pulse => RaisedCosine(pulse.Height, pulse.Width, 2 * pulse.Width, after: 0),
            SineDrive { Height: var height, AngularFrequency: var rate } => Prescribed(
                $"{Digits(height)}*sin({Digits(rate)}*v_t)",
                $"{Digits(height * rate)}*cos({Digits(rate)}*v_t)",
                rate,
                Math.Abs(height) * rate
            ),
            TableDrive => Table(drive),
            ImpactDrive striker => new(
                """
                # The atoms of the striker share one force, so they move as one body.
                fix drive driven nve
                fix rigid driven aveforce 0.0 NULL NULL
                """,
                Frequency: 0,
                striker.Speed
            )
            {
                StrikerSpeed = striker.Speed,
            },
            _ => throw new InputException(
                "drive",
                "LAMMPS cannot be given this drive",
                "Use a step, a pulse, a sine, a table or an impact."
            ),
        };

    private static LammpsDrive RaisedCosine(double height, double width, double end, double after)
    {
        (string during, string phase) = ($"(v_t<{Digits(end)})", $"PI*v_t/{Digits(width)}");
        double speed = height / 2 * Math.PI / width;
        return Prescribed(
            $"{Digits(height / 2)}*(1-cos({phase}))*{during}+({Digits(after)})*(1-{during})",
            $"{Digits(speed)}*sin({phase})*{during}",
            Math.PI / width,
            Math.Abs(speed)
        );
    }

    private static LammpsDrive Prescribed(string displacement, string velocity, double frequency, double speed) =>
        new(
            $"""
            variable y equal {displacement}
            variable speed equal {velocity}
            variable zero equal 0
            fix drive driven move variable v_y v_zero v_zero v_speed v_zero v_zero
            """,
            frequency,
            speed
        );

    private static LammpsDrive Table(Drive drive)
    {
        double[] times = [0, .. drive.Corners];
        double fastest = times.Max(time => Math.Abs(drive.Velocity(time)));
        IEnumerable<string> rows = times.Select(time => $"{Digits(time)} {Digits(drive.Displacement(time))}");
        return new(
            $"fix drive driven epfit/table {TableFile}",
            fastest > 0 ? 2 * fastest / drive.Amplitude : 0,
            fastest
        )
        {
            Files = [OutputFile.Text(TableFile, LawText.File(rows))],
        };
    }
}
