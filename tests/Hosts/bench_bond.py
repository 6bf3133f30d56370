"""Times one bond step in LAMMPS, beside its own harmonic and spline-table bonds. Prints a Markdown table."""

import re
import sys

from hosts import EPFIT, MODELS, NOMINAL, run, table
from lammps_runs import Run

SPACING, STEPS, REPEATS = 0.04, 100, 3
CUBES = int(sys.argv[1]) if len(sys.argv) > 1 else 20
SCENARIO = f"""system: lattice
lattice: {{type: fcc, size: [{CUBES}, {CUBES}, {CUBES}], spacing: {SPACING}, mass: 100 g}}
drive: {{type: step, amplitude: 8 mm, width: 10 ms}}
duration: 20 ms
solver: {{step: 0.1 ms}}"""

# Random velocities make every bond load, unload and pull out of step with its neighbours: the hardest case.
MOTIONS = {"a wave from one face": "", "every bond shaken": "velocity free create 2e21 1\n"}


def loading_curve():
    """The Hermite law's loading curve as a bond table, with a straight line in tension."""
    rows = table(run(EPFIT, "table", NOMINAL, "--points", 500).stdout)
    slope = rows[1]["F"] / rows[1]["xi"]
    points = [(row["xi"], row["F"]) for row in reversed(rows)] + [(-row["xi"], -slope * row["xi"]) for row in rows[1:]]
    lines = [f"{i + 1} {SPACING - delta} 0 {force}" for i, (delta, force) in enumerate(points)]
    return "\n".join(["CELL", f"N {len(lines)}", "", *lines, ""])


def prepared(model, motion, style=None, coefficients=None):
    """A folder that runs STEPS steps to get going, and STEPS more that are timed, with no output."""
    done = Run(SCENARIO, model)
    done.edit(r"^group recorded[\s\S]*", f"{motion}run {STEPS}\nrun {STEPS}\n")
    if style:
        (done.folder / "cell.table").write_text(loading_curve())
        done.edit("bond_style epfit", f"bond_style {style}").edit("^bond_coeff.*", f"bond_coeff 1 {coefficients}")
    return done


def nanoseconds(done):
    screen = done.start().screen
    seconds = float(re.findall(r"^Bond +\| +(\S+)", screen, re.MULTILINE)[-1])
    return 1e9 * seconds / STEPS / int(re.search(r"(\d+) bonds", screen)[1])


print("| ns for one bond step | harmonic | table spline 1000 | epfit, Hermite | epfit, hysteretic | Hermite / table |")
print("|---|---|---|---|---|---|")
for name, motion in MOTIONS.items():
    rivals = [
        prepared(NOMINAL, motion, "harmonic", f"30000 {SPACING}"),
        prepared(NOMINAL, motion, "table spline 1000", "cell.table CELL"),
        prepared(NOMINAL, motion),
        prepared(MODELS["hysteretic"], motion),
    ]
    best = [min(times) for times in zip(*([nanoseconds(done) for done in rivals] for _ in range(REPEATS)))]
    print(f"| {name} | {' | '.join(f'{time:.1f}' for time in best)} | {best[2] / best[1]:.2f} |", flush=True)
