using static ElastoPlastic.Fitting.Formulas.Printers.Printer;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>Writes <c>in.epfit</c>, which starts a run or goes on from a restart file.</summary>
internal static class InputScript
{
    public const string Name = "in.epfit";

    private const int LogLines = 20;

    /// <summary>How often a run leaves a restart file on its way.</summary>
    private const int Checkpoints = 4;

    /// <summary>Ranks trade atoms when one has moved half this share of the spacing.</summary>
    private const double Skin = 0.3;

    private static readonly (string Name, string Formula)[] History =
    [
        ("t", "v_t"),
        ("y", "c_travel"),
        ("drive_force", "0-c_front"),
        ("wall_force", "c_back"),
        ("kinetic", "c_kinetic"),
        ("stored", "ebond"),
        ("dissipated", "c_totals[1]"),
        ("range_used", "c_totals[2]"),
    ];

    public static string Of(Network network, LammpsDrive drive, TimeSteps steps, IEnumerable<string> coefficients) =>
        LawText.File([Start(network, drive, steps), .. coefficients, Motion(network, drive), Results(network, steps)]);

    private static string Start(Network network, LammpsDrive drive, TimeSteps steps) =>
        $$"""
            # {{network.Title}}, written by epfit. All is in SI, and compression is positive. Start it with run.sh.

            # Each of these can be set by: -var NAME VALUE. With resume 1, the run goes on from the restart file.
            # limit is the wall time in s after which it stops.
            variable resume index 0
            variable restart index last.restart
            variable stop index {{steps.Total}}
            variable limit index off
            variable reach index {{Digits(network.Reach)}}

            units si
            atom_style bond
            boundary {{string.Join(' ', network.Box.Select(extent => extent.Boundary))}}
            processors {{string.Join(' ', network.Box.Select(extent => extent.Splits ? '*' : '1'))}}
            atom_modify map yes sort 0 0.0
            special_bonds lj/coul 1.0 1.0 1.0

            if "${resume} == 0" then &
              "read_data {{DataFileWriter.Name}}" &
              "bond_style epfit" &
              "group driven type {{Network.Driven}}" &
              "velocity driven set {{Digits(drive.StrikerSpeed ?? 0)}} 0.0 0.0 units box" &
              "variable part string ''" &
            else &
              "read_restart ${restart}" &
              "variable part string .from-$(step)"

            timestep {{Digits(steps.Step)}}
            """;

    private static string Motion(Network network, LammpsDrive drive) =>
        $$"""

            # Only bonds act. If LAMMPS finds "Bond atoms missing", a bond has grown longer than reach.
            neighbor {{Digits(Skin * network.Spacing)}} nsq
            neigh_modify every 1 delay 0 check yes
            comm_modify cutoff ${reach}

            group held type {{Network.Held}}
            group free subtract all driven held
            group moving {{(drive.StrikerSpeed is null ? "union free" : "union free driven")}}
            variable t equal step*dt
            fix motion free nve
            {{drive.Commands}}

            """;

    private static string Results(Network network, TimeSteps steps)
    {
        string recorded = network.Recorded.Any() ? $"id {string.Join(' ', network.Recorded)}" : "union all";
        return $$"""
            group recorded {{recorded}}
            compute u all displace/atom
            compute cells recorded epfit bonds
            dump nodes recorded custom {{steps.PerSample}} nodes${part}.dump &
              id type x y z c_u[1] c_u[2] c_u[3] vx vy vz
            dump bonds all local {{steps.PerSample}} bonds${part}.dump c_cells[*]
            dump_modify nodes format float %.15g time yes
            dump_modify bonds format line "%.0f %.0f %.0f %.15g %.15g %.15g %.6g" time yes

            compute travel driven reduce ave c_u[1]
            compute front driven reduce sum fx
            compute back held reduce sum fx
            compute kinetic moving ke
            compute totals all epfit totals
            fix history all print {{steps.PerRow}} &
              "{{string.Join(',', History.Select(column => $"$({column.Formula}:%.12g)"))}}" &
              file history${part}.csv screen no title "{{string.Join(',', History.Select(column => column.Name))}}"
            thermo_style custom step v_t c_kinetic ebond c_totals[*]
            thermo_modify norm no
            thermo {{Math.Max(1, steps.Total / LogLines)}}

            restart {{Math.Max(1, steps.Total / Checkpoints) + 1}} a.restart b.restart
            timer timeout ${limit}
            run ${stop} upto
            timer timeout off
            if "$(step) < ${stop}" then &
              "write_restart last.restart" &
              "print 'WARNING: epfit: the time ran out at step $(step). Go on with --restart last.restart.'" &
              "quit 0"
            variable used equal $(c_totals[2])
            variable beyond equal $(c_totals[3])
            write_restart last.restart

            print "epfit: step $(step) of {{steps.Total}}"
            print "epfit: the deepest bond has used $(100*v_used:%.1f) % of its fitted range."
            if "${beyond} > 0" then &
              "print 'WARNING: epfit: ${beyond} bond(s) left the fitted range. Soften the drive, or fit more data.'"
            """;
    }
}
