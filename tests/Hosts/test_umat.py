"""The UMAT in CalculiX and under a driver of our own. Its units are mm, N and ms, so that each is converted."""

import functools
import math
import os
import re
import subprocess
import unittest

from hosts import EPFIT, MODELS, NOMINAL, ROOT, below, folder, largest, run, simulate

LENGTH, AREA = 40.0, 900.0

# Cycles that grow, with an inner loop and a pull. The times are in ms, and the shortenings in mm.
TURNS = [(0, 0), (200, 3), (400, 0.5), (600, 8), (700, 6), (800, 7), (900, 3), (1200, 13), (1600, 5)]
INCREMENTS = 160


@functools.cache
def umat(model):
    """The compiled UMAT, and the material's cards from its own comment."""
    path = folder() / "cell.f"
    run(EPFIT, "export", model, "--to", "umat", "--length-unit", "mm", "--time-unit", "ms", "-o", path)
    strict = "-std=f2008 -Wall -Wno-unused-dummy-argument -Werror -fcheck=bounds".split()
    run("gfortran", "-O1", *strict, "-c", path, cwd=path.parent)
    cards = re.search(r"\*USER MATERIAL.*?\*DEPVAR\n!\s+\d+", path.read_text(), re.DOTALL)[0]
    cards = [line.lstrip("! ") for line in cards.splitlines()]
    return path.with_suffix(".o"), [cards[0], f"{LENGTH}, {AREA}", *cards[2:]]


@functools.cache
def linked(model, *parts):
    program = folder() / "program"
    run("gfortran", "-o", program, umat(model)[0], *parts)
    return program


@functools.cache
def cycles(model):
    """The shortening in mm and the force at the end of each increment, by epfit itself."""
    points = [[t / 1000, delta / 1000] for t, delta in TURNS]
    text = f"system: spring\ndrive: {{type: table, points: {points}}}\nduration: {points[-1][0]}\n"
    rows = simulate(f"{text}record: {{samples: {INCREMENTS + 1}}}", model)
    return [(1000 * (row["e"] + row["s"]), row["f"]) for row in rows[1:]]


@unittest.skipUnless(os.environ.get("HAVE_FORTRAN"), "gfortran is not installed")
class Driver(unittest.TestCase):
    def drive(self, model, nlgeom, steps, states=None, length=LENGTH):
        """For each step of (time, strains, keep): the stresses, DDSDDE(1, 1), SSE and SPD."""
        lines = [f"{len(steps[0][1])} {nlgeom} {states or umat(model)[1][-1]} {length} {AREA}"]
        lines += [f"{dt} {' '.join(map(repr, strains))} {keep}" for dt, strains, keep in steps]
        program = linked(model, ROOT / "tests/Hosts/umat_driver.f90")
        self.done = subprocess.run([program], input="\n".join(lines) + "\n", capture_output=True, text=True)
        return [[float(x) for x in row.split()] for row in re.findall("^row(.*)", self.done.stdout, re.MULTILINE)]

    def test_a_truss_has_the_force_and_the_tangent(self):
        for (name, model), nlgeom in ((each, flag) for each in MODELS.items() for flag in (0, 1)):
            with self.subTest(name, nlgeom=nlgeom):
                expected, dt, h = cycles(model), TURNS[-1][0] / INCREMENTS, 1e-8
                strains = [math.log(1 - delta / LENGTH) if nlgeom else -delta / LENGTH for delta, _ in expected]
                steps = [(dt, [strain + shift], int(shift == 0)) for strain in strains for shift in (-h, h, 0)]
                rows = self.drive(model, nlgeom, steps)
                self.assertEqual(len(steps), len(rows))

                # With NLGEOM a truss keeps its volume, so its section grows as it shortens.
                areas = [AREA / math.exp(strain * nlgeom) for strain in strains]
                errors = (-row[0] * area - force for row, area, (_, force) in zip(rows[2::3], areas, expected))
                peak = largest(force for _, force in expected)
                below(f"{name}, NLGEOM {nlgeom}, force", largest(errors) / peak, 1e-6)

                # Where a step ends on a kink, the tangent is that of either side.
                errors = (
                    min(abs((at[0] - low[0]) / h - at[1]), abs((high[0] - at[0]) / h - at[1]))
                    for low, high, at in zip(rows[0::3], rows[1::3], rows[2::3])
                )
                below("tangent", largest(errors) / largest(row[1] for row in rows), 1e-4)

    def test_the_work_on_a_swelling_brick_is_its_two_energies(self):
        for (name, model), nlgeom in ((each, flag) for each in MODELS.items() for flag in (0, 1)):
            with self.subTest(name, nlgeom=nlgeom):
                path = [i / 4000 for i in range(4001)]
                path = [[-0.15 * t * (1 - math.cos(9 * t)), 0.02 * t, -0.01 * t, 0.03 * t, 0, 0] for t in path]
                rows = self.drive(model, nlgeom, [(0.25, strains, 1) for strains in path])
                kirchhoff = [[s * math.exp(nlgeom * sum(e[:3])) for s in row[:6]] for row, e in zip(rows, path)]
                work = sum(
                    (kirchhoff[i][c] + kirchhoff[i - 1][c]) / 2 * (path[i][c] - path[i - 1][c])
                    for i in range(1, len(path))
                    for c in range(6)
                )
                self.assertGreater(rows[-1][-1], 0.01 * work)
                below(f"{name}, NLGEOM {nlgeom}, energy", abs(sum(rows[-1][-2:]) / work - 1), 1e-4)

    def test_bad_cards_stop_the_job_and_leaving_the_data_warns(self):
        for options, message in (({"states": 1}, "*DEPVAR must be at least 5"), ({"length": 0.04}, "the length")):
            self.assertEqual([], self.drive(NOMINAL, 0, [(1, [0], 1)], **options))
            self.assertNotEqual(0, self.done.returncode)
            self.assertIn(message, self.done.stdout)
        for keep in (0, 1):
            self.drive(NOMINAL, 0, [(1, [-17 / LENGTH], keep), (1, [-0.1], 1), (1, [-0.1], 1)])
            self.assertEqual(keep, self.done.stdout.count("beyond the fitted range"))


@unittest.skipUnless(os.environ.get("CCX_LIBRARY"), "CalculiX could not be built")
class CalculiX(unittest.TestCase):
    def solve(self, model, nlgeom, cells, cards, step):
        """Runs a row of bricks, whose layer n of nodes is the set Ln. Gives the text of the .dat file."""
        side = math.sqrt(AREA)
        corners = [(0, 0), (side, 0), (side, side), (0, side)]
        material = "ABAQUSNLCELL" if nlgeom else "ABAQUSCELL"
        deck = ["*NODE, NSET=EVERY"]
        deck += [f"{i + 1}, {i // 4 * LENGTH}, {y}, {z}" for i, (y, z) in enumerate(corners * (cells + 1))]
        deck += ["*ELEMENT, TYPE=C3D8, ELSET=CELLS"]
        deck += [", ".join(map(str, [n + 1, *range(4 * n + 1, 4 * n + 9)])) for n in range(cells)]
        deck += [f"*NSET, NSET=L{n}, GENERATE\n{4 * n + 1}, {4 * n + 4}" for n in range(cells + 1)]
        deck += [f"*MATERIAL, NAME={material}", *umat(model)[1], "*DENSITY", "1e-10"]
        deck += [f"*SOLID SECTION, ELSET=CELLS, MATERIAL={material}", *cards]
        deck += [f"*STEP, INC=100000{', NLGEOM' if nlgeom else ''}", *step, "*END STEP"]
        job = folder()
        (job / "job.inp").write_text("\n".join(deck) + "\n")
        libraries = "-lspooles -larpack -llapack -lblas -lpthread".split()
        done = run(linked(model, os.environ["CCX_LIBRARY"], *libraries), "job", cwd=job)
        self.assertNotIn("*ERROR", done.stdout)
        return (job / "job.dat").read_text()

    def test_a_cyclic_brick_has_the_force(self):
        for (name, model), nlgeom in ((each, flag) for each in MODELS.items() for flag in (0, 1)):
            with self.subTest(name, nlgeom=nlgeom):
                end = float(TURNS[-1][0])
                cards = ["*AMPLITUDE, NAME=PUSH", *(f"{float(t)}, {delta}" for t, delta in TURNS)]
                cards += ["*BOUNDARY", "L1, 1, 1", "5, 2, 3", "6, 3, 3", "1, 2, 3"]
                step = ["*STATIC, DIRECT", f"{end / INCREMENTS}, {end}", "*BOUNDARY, AMPLITUDE=PUSH", "L0, 1, 1, 1."]
                step += ["*NODE PRINT, NSET=L0, TOTALS=ONLY", "RF"]
                forces = re.findall(r"total force.*\n\s+(\S+)", self.solve(model, nlgeom, 1, cards, step))
                expected = [force for _, force in cycles(model)]
                self.assertEqual(len(expected), len(forces))
                errors = (float(found) - force for found, force in zip(forces, expected))
                below(f"{name}, NLGEOM {nlgeom}", largest(errors) / largest(expected), 1e-4)

    def test_a_dynamic_chain_matches_simulate(self):
        cells, amplitude, width, end, samples, each = 3, 8.0, 20.0, 60.0, 20, 100
        text = f"chain: {{cells: {cells}, mass: 1 kg, wall: free}}\nduration: {end} ms\n"
        text += f"drive: {{type: step, amplitude: {amplitude} mm, width: {width} ms}}\n"
        dt = end / samples / each
        times = [i * dt for i in range(round(width / dt) + 1)]

        # In mm, N and ms, the unit of mass is the gram. Each layer's four nodes share 1 kg.
        cards = ["*ELEMENT, TYPE=MASS, ELSET=MASSES", *(f"{100 + n}, {n}" for n in range(5, 4 * cells + 5))]
        cards += ["*MASS, ELSET=MASSES", "250.", "*BOUNDARY", "EVERY, 2, 3", "*AMPLITUDE, NAME=PUSH"]
        cards += [f"{t:.10g}, {amplitude / 2 * (1 - math.cos(math.pi * t / width)):.12e}" for t in times]
        step = ["*DYNAMIC, DIRECT, ALPHA=0.", f"{dt}, {end}", "*BOUNDARY, AMPLITUDE=PUSH", "L0, 1, 1, 1."]
        step += [f"*NODE PRINT, NSET=EVERY, FREQUENCY={each}", "U"]
        for (name, model), nlgeom in [(item, 0) for item in MODELS.items()] + [(("Hermite", NOMINAL), 1)]:
            with self.subTest(name, nlgeom=nlgeom):
                blocks = self.solve(model, nlgeom, cells, cards, step).split("displacements")[1:]
                found = [float(re.search(rf"^ +{4 * n + 5} +(\S+)", b, re.M)[1]) for b in blocks for n in range(cells)]
                expected = simulate(f"{text}record: {{samples: {samples + 1}}}", model)[cells:]
                self.assertEqual(len(expected), len(found))
                errors = (x - 1000 * row["x"] for x, row in zip(found, expected))
                below(f"{name}, NLGEOM {nlgeom}", largest(errors) / amplitude, 1e-4)
