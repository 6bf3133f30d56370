"""`epfit lammps`, run for real."""

import math
import os
import re
import time
import unittest

from hosts import MODELS, NOMINAL, ROOT, below, largest, pushed, simulate
from lammps_runs import Run

needs_lammps = unittest.skipUnless(os.environ.get("HAVE_LAMMPS"), "LAMMPS is not installed")

CHAIN = "chain: {cells: 21, mass: 1 kg}\nduration: 0.4\nrecord: {samples: 41}\n"
SHORT = "chain: {cells: 5, mass: 1 kg}\nduration: 0.15\nrecord: {samples: 31}\n"
STEP = "drive: {type: step, amplitude: 14 mm, width: 25 ms}"
IMPACT = "drive: {type: impact, mass: 1 kg, velocity: 1 m/s}"


def lattice(keys, drive, duration, samples=3):
    return (
        f"system: lattice\nlattice: {{spacing: 40 mm, mass: 100 g, {keys}}}\n"
        f"drive: {{{drive}}}\nduration: {duration}\nrecord: {{samples: {samples}}}\n"
    )


# Pushed far enough for whole columns of nodes to cross from one rank to the next.
CRUSH = lattice("type: triangular, size: [12, 5], wall: free", "type: step, amplitude: 90 mm, width: 0.25", 0.2)


@needs_lammps
class Chains(unittest.TestCase):
    def compare(self, what, text, model=NOMINAL):
        done, expected = Run(text, model).start(), simulate(text, model)
        nodes, bonds = done.nodes(), done.bonds()
        cells = int(max(row["cell"] for row in expected))
        sample = {t: index for index, t in enumerate(sorted({row["t"] for row in expected}))}
        self.assertEqual(len(sample), len(nodes))

        # The striker, which is cell 0 of `simulate`, is the node after the last mass.
        def node(cell):
            return int(cell) or cells + 1

        amplitude = largest(row["y"] for row in done.history())
        errors = (nodes[sample[row["t"]]][node(row["cell"])]["ux"] - row["x"] for row in expected)
        below(f"{what}, x over the amplitude", largest(errors) / amplitude, 2e-4)
        pairs = [
            (row, bonds[sample[row["t"]]][row["cell"], node(row["cell"] - 1)]) for row in expected if row["cell"] > 0
        ]
        self.assertLess(largest(bond["xi"] - row["xi"] for row, bond in pairs), 4e-4 * amplitude)
        self.assertLess(
            largest(bond["force"] - row["f"] for row, bond in pairs), 1e-2 * largest(row["f"] for row in expected)
        )

    def test_a_step_matches_simulate(self):
        for name, model in MODELS.items():
            with self.subTest(name):
                self.compare(f"{name}, step", CHAIN + STEP, model)

    def test_an_impact_matches_simulate(self):
        for name, model in MODELS.items():
            with self.subTest(name):
                self.compare(f"{name}, impact", SHORT + IMPACT, model)

    def test_each_other_drive_matches_simulate(self):
        for drive in (
            "type: pulse, amplitude: 8 mm, width: 20 ms",
            "type: sine, amplitude: -4 mm, angular-frequency: 90",
            "type: table, points: [[0.01, 0], [0.03, 0.006], [0.07, 0.001], [0.1, 0.009]]",
        ):
            with self.subTest(drive):
                self.compare(drive.split(",")[0][6:], f"{SHORT}drive: {{{drive}}}")

    def test_a_graded_chain_matches_simulate(self):
        thin, linear = ROOT / "models/tb0.8.yaml", "{law: {type: linear, stiffness: 30 N/mm}}"
        cells = f"[{linear}, {{count: 2, model: '{thin}', mass: 500 g}}, {{count: 3}}]"
        chain = f"chain: {{cells: {cells}, mass: 1 kg, wall: free}}\nduration: 0.15\nrecord: {{samples: 31}}\n"
        self.compare("graded, struck", chain + IMPACT)

    def test_a_linear_oscillator_has_its_closed_form(self):
        # With y = A·sin(t) and a natural frequency of 2, x = 4A/3·(sin(t) − sin(2t)/2).
        text = "law: {type: linear, stiffness: 4}\nsystem: oscillator\nchain: {mass: 1}\nduration: 10\n"
        text += "drive: {type: sine, amplitude: 3, angular-frequency: 1}\nrecord: {samples: 11, cells: [1]}"
        nodes = Run(text, model=None).start().nodes()
        self.assertEqual([[1]] * 11, [list(sample) for sample in nodes])
        errors = (sample[1]["ux"] - 4 * math.sin(t) + 2 * math.sin(2 * t) for t, sample in enumerate(nodes))
        below("x over the amplitude", largest(errors) / 3, 2e-4)

    def test_leaving_the_fitted_range_is_told(self):
        spring = "system: spring\nduration: 0.1\ndrive: {type: step, width: 50 ms, amplitude: %s}"
        self.assertNotIn("WARNING", Run(spring % "15 mm").start().screen)
        screen = Run(spring % "20 mm").start().screen
        self.assertIn("has left the fitted range of 0.016 m", screen)
        self.assertIn("125.0 % of its fitted range", screen)
        screen = Run(spring % "-5 mm").start().screen
        self.assertIn("has pulled with more than 37", screen)
        self.assertIn("has been stretched by more than 0.004 m", screen)


@needs_lammps
class RanksAndRestarts(unittest.TestCase):
    def same(self, what, first, second, part=""):
        for kind, column in (("nodes", "ux"), ("bonds", "xi"), ("bonds", "force")):
            one, other = getattr(first, kind)()[-1], getattr(second, kind)(part)[-1]
            self.assertEqual(one.keys(), other.keys())
            difference = largest(one[key][column] - other[key][column] for key in one)
            below(f"{what}, {column}", difference / largest(row[column] for row in one.values()), 1e-8)

    def test_two_ranks_and_a_restart_give_the_result_of_one(self):
        cases = [(f"{name} lattice", CRUSH, model) for name, model in MODELS.items()]
        for name, text, model in cases + [("struck chain", SHORT + IMPACT, NOMINAL)]:
            with self.subTest(name):
                one = Run(text, model).start()

                two = Run(text, model)
                if text == CRUSH:
                    # A box of fixed size keeps the border between the ranks in place. The file counts who crosses it.
                    two.edit("^boundary m", "boundary f").edit("^processors . . .", "processors * 1 1")
                    two.edit("^timestep", "change_box all x final -0.02 0.6 units box\ntimestep")
                    two.edit("^run ", "compute rank all property/atom proc\ncompute upper all reduce sum c_rank\nrun ")
                    two.edit("^run ", "fix ranks all print 100 '$(c_upper)' file ranks screen no\nrun ")
                self.same(f"{name} on two ranks", one, two.start("-n", 2))
                if text == CRUSH:
                    self.assertGreater(len(set((two.folder / "ranks").read_text().splitlines()[1:])), 1)

                for before, after in ((2, 1), (1, 2)):
                    stop = one.steps * 3 // 5
                    split = Run(text, model).start("-n", before, "--stop", stop)
                    split.start("-n", after, "--restart", "last.restart")
                    self.same(f"{name} restarted from {before} to {after} ranks", one, split, f".from-{stop}")

    def test_a_restart_that_would_lose_the_history_is_refused(self):
        done = Run(SHORT + STEP).start("--stop", 5000)
        other = Run(SHORT + STEP, options=["--naive"])
        other.start("--restart", done.folder / "last.restart", check=False)
        self.assertNotEqual(0, other.status)
        self.assertIn("written with other laws", other.screen)

        done.edit("^timestep", "fix mine all property/atom d2_epfit 6\ntimestep")
        done.start("--restart", "last.restart", check=False)
        self.assertNotEqual(0, done.status)
        self.assertIn("is lost", done.screen)

    def test_the_slurm_script_stops_in_time_and_goes_on(self):
        done = Run(SHORT + STEP)
        (done.folder / "srun").write_text('#!/bin/sh\nexec mpirun -n 2 "$@"\n')
        (done.folder / "srun").chmod(0o755)
        slurm = {"PATH": f"{done.folder}:/usr/bin:/bin", "LMP": done.program, "SLURM_SUBMIT_DIR": done.folder}

        done.shell("bash", "slurm.sh", "--stop", 10**9, SLURM_JOB_END_TIME=str(int(time.time()) + 3), **slurm)
        step = int(re.search(r"the time ran out at step (\d+)", done.screen)[1])
        done.shell("bash", "slurm.sh", "--restart", "last.restart", "--stop", step + 100, **slurm)
        self.assertIn("on 2 procs for 100 steps", done.screen)


@needs_lammps
class Lattices(unittest.TestCase):
    def test_a_small_wave_has_its_analytic_speed(self):
        # Along x, the layers of a triangular lattice are a·√3/2 apart and joined by 3k/2 for each node. Those of a
        # face-centred one are a/√2 apart and joined by 2k.
        unit = 0.04 * math.sqrt(pushed(NOMINAL, 1e-9) / 1e-9 / 0.1)
        for keys, speed in (
            ("type: triangular, size: [160, 3]", unit * math.sqrt(9 / 8)),
            ("type: fcc, size: [80, 3, 3]", unit),
        ):
            with self.subTest(keys):
                text = lattice(keys + ", sides: periodic", "type: pulse, amplitude: 0.1 um, width: 20 ms", 0.12, 3)
                halfway, end = (
                    sum(node["x"] * node["ux"] ** 2 for node in nodes.values())
                    / sum(node["ux"] ** 2 for node in nodes.values())
                    for nodes in Run(text).start().nodes()[1:]
                )
                below(f"{keys.split(',')[0][6:]}, error of the speed", abs((end - halfway) / 0.06 / speed - 1), 3e-3)

    def test_a_striker_on_a_patch_keeps_the_energy_and_the_momentum(self):
        for keys in ("type: triangular, size: [8, 12]", "type: fcc, size: [2, 4, 4]"):
            with self.subTest(keys):
                text = lattice(keys + ", patch: 90 mm, wall: free", "type: impact, mass: 1, velocity: 1.5", 0.03)
                done = Run(text).start("-n", 2)
                history = done.history()
                self.assertAlmostEqual(0.03, history[-1]["t"])
                totals = (row["kinetic"] + row["stored"] + row["dissipated"] for row in history)
                below(f"{keys.split(',')[0][6:]}, energy", largest(total / 1.125 - 1 for total in totals), 1e-3)
                self.assertGreater(history[-1]["dissipated"], 0.02)
                self.assertGreaterEqual(min(row["drive_force"] for row in history), 0)
                nodes = done.nodes()[-1].values()
                striker = [node["vx"] for node in nodes if node["type"] == 1]
                self.assertAlmostEqual(min(striker), max(striker), 12)
                self.assertAlmostEqual(1.5, striker[0] + sum(0.1 * n["vx"] for n in nodes if n["type"] != 1), 9)

    def test_a_million_bonds_run_on_two_ranks(self):
        done = Run(lattice("type: fcc, size: [35, 35, 35]", "type: step, amplitude: 3 mm, width: 4 ms", 0.004, 2))
        done.edit(r"^dump(.*&\n)*.*", "").edit(r"all print \d+", "all print 50").start("-n", 2)
        self.assertGreater(int(re.search(r"(\d+) bonds", done.screen)[1]), 1e6)
        self.assertIn(f"on 2 procs for {done.steps} steps", done.screen)
        self.assertGreater(done.history()[-1]["dissipated"], 0)
