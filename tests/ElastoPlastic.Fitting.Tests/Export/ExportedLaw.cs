using System.Globalization;
using ElastoPlastic.Fitting.Export;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>One call of an export. A trial leaves the state as it was.</summary>
internal sealed record Step(double Delta, double Time, bool IsTrial = false);

/// <summary>Compiles or interprets an export for real, and drives it along a path.</summary>
internal static class ExportedLaw
{
    private const string C = """
        #include <stdio.h>
        #include <string.h>
        #include "cell.h"
        #include "cell.h"
        int main(void)
        {
            double delta, dt, trial, tangent, energy, state[cell_STATE] = {0}, next[cell_STATE];
            FILE *path = fopen("path.txt", "r");
            while (fscanf(path, "%lf %lf %lf", &delta, &dt, &trial) == 3) {
                memcpy(next, state, sizeof state);
                const double force = cell_update(delta, dt, next, &tangent, &energy);
                printf("%.17g %.17g %.17g %.17g\n", force, tangent, energy, next[0]);
                if (!trial) memcpy(state, next, sizeof state);
            }
            return 0;
        }
        """;

    private const string Fortran = """
        program main
          use cell_law
          implicit none
          double precision :: delta, dt, trial, force, tangent, energy, state(cell_STATE) = 0, next(cell_STATE)
          integer :: status
          open (10, file='path.txt')
          do
            read (10, *, iostat=status) delta, dt, trial
            if (status /= 0) exit
            next = state
            force = cell_update(delta, dt, next, tangent, energy)
            print '(4es26.17e3)', force, tangent, energy, next(1)
            if (trial < 1) state = next
          end do
        end program
        """;

    private const string Python = """
        from cell import cell_update, cell_STATE
        state = [0.0] * cell_STATE
        for line in open("path.txt"):
            delta, dt, trial = map(float, line.split())
            force, new, tangent, energy = cell_update(delta, dt, state)
            print(force, tangent, energy, new[0])
            state = state if trial else new
        """;

    // The steps are then taken again in one call, as so many cells, which must give the same.
    private const string Matlab = """
        steps = load('path.txt'); [~, state] = cell_update(0, 0, []); state(:) = 0; before = []; results = [];
        for i = 1:size(steps, 1)
            [force, next, tangent, energy] = cell_update(steps(i, 1), steps(i, 2), state);
            before(i, :) = state; results(i, :) = [force, tangent, energy, next(1)];
            if ~steps(i, 3), state = next; end
        end
        [force, next, tangent, energy] = cell_update(steps(:, 1)', steps(:, 2)', before);
        assert([force', tangent', energy', next(:, 1)], results);
        fprintf('%.17g %.17g %.17g %.17g\n', results');
        """;

    /// <summary>For each step the force, the tangent, the stored energy and ξ.</summary>
    public static double[][] Update(SourceLanguage language, Model model, IEnumerable<Step> path)
    {
        using Scratch scratch = new();
        scratch.Write(
            "path.txt",
            string.Concat(path.Select(s => FormattableString.Invariant($"{s.Delta} {s.Time} {(s.IsTrial ? 1 : 0)}\n")))
        );
        string source =
            language == SourceLanguage.Matlab
                ? LawText.File(MatlabSource.Update(new LawText(model, "cell")))
                : SourceExport.Write(model, language, "cell");
        string[] files = ["cell.h", "cell.py", "cell_update.m", "cell.f90"];
        scratch.Write(files[(int)language], source);
        return Run(scratch, language, new[] { C, Python, Matlab, Fortran }[(int)language]);
    }

    /// <summary>Runs a program that uses the export in this folder, and reads the numbers that it prints.</summary>
    public static double[][] Run(Scratch scratch, SourceLanguage language, string program)
    {
        string Tool(string name, string options, params string[] more)
        {
            string? found = Command.Find(name);
            Skip.If(found is null, $"{name} is not installed.");
            Command command = Command.Run(
                found,
                scratch.Folder,
                [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]
            );
            Assert.True(command.Exit == 0, command.Errors);
            return command.Output;
        }

        string output = language switch
        {
            SourceLanguage.C => Tool(
                "gcc",
                "-std=c99 -O1 -Wall -Wextra -pedantic -Werror -o main",
                scratch.Write("main.c", program),
                scratch.Write("other.c", "#include \"cell.h\"\ndouble range(void) { return cell_RANGE; }\n"),
                "-lm"
            ) + Tool(scratch.PathOf("main"), ""),
            SourceLanguage.Fortran => Tool(
                "gfortran",
                "-std=f2003 -Wall -Werror -fcheck=all -ffpe-trap=invalid,zero,overflow -o main cell.f90",
                scratch.Write("main.f90", program)
            ) + Tool(scratch.PathOf("main"), ""),
            SourceLanguage.Python => Tool("python3", "-S -c", program),
            _ => Tool("octave-cli", "--norc --no-history --quiet --eval", program),
        };
        return
        [
            .. output
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line =>
                    line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        .Select(number => double.Parse(number, CultureInfo.InvariantCulture))
                        .ToArray()
                ),
        ];
    }
}
