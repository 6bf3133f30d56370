#!/usr/bin/env python3
"""Writes the synthetic records of the tutorial and of docs/choosing-a-law.md. It needs only the standard library.

usage: make_records.py tutorial|behaviours FOLDER
"""
import csv
import math
import random
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

Cell = Callable[[float, float], float]  # takes the travel in mm and the time step in s, and gives the force in N


def as_a_machine_logs(record: str, seed: int) -> Iterator[str]:
    """Every second cycle of a CalculiX record, with slack, offsets, noise, and compression negative."""
    with open(Path(__file__).parent.parent / "fea-data" / record) as file:
        rows = [(float(row[-2]), float(row[-1])) for row in list(csv.reader(file))[1:]]
    slack, path, reached, level = 0.6, [], 0.0, 0
    for before, row in zip([(0.0, 0.0), *rows], rows):
        level += row[0] < before[0] == reached
        if row[0] >= reached or level % 2 == 0:
            path.append(row)
        reached = max(reached, row[0])

    noise, time = random.Random(seed), 0.0
    yield f"Specimen,{record.removesuffix('.csv')} (synthetic)"
    yield "Speed,6 mm/min"
    yield ""
    yield "Time,Extension,Load"
    yield "(s),(mm),(kN)"
    path = [(-slack * (1 - k / 10), 0.0) for k in range(10)] + path
    for (x0, f0), (x1, f1) in zip(path, path[1:]):
        for share in (1 / 3, 2 / 3, 1):
            time += abs(x1 - x0) / 3 / 0.1
            x, f = x0 + share * (x1 - x0) + slack + noise.gauss(0, 0.001), f0 + share * (f1 - f0) + noise.gauss(0, 0.1)
            yield f"{time:.2f},{-x:.4f},{-(f + 0.8) / 1000:.5f}"


def sliders(stiffness: float, reaches: list[float]) -> Cell:
    """An Iwan model: springs in parallel, each of which slips beyond its own reach."""
    stretches, last = [0.0] * len(reaches), 0.0

    def force(x: float, _: float) -> float:
        nonlocal last
        stretches[:] = [min(max(z + x - last, -reach), reach) for z, reach in zip(stretches, reaches)]
        last = x
        return stiffness * sum(stretches)

    return force


def open_loops() -> Cell:
    friction = sliders(6, [0.1, 0.3, 0.7, 1.2])
    return lambda x, dt: 4 * x + 0.1 * x**3 + min(1, 0.2 + x / 4) * friction(x, dt)


def snap_back() -> Cell:
    friction = sliders(25, [0.15, 0.3])
    return lambda x, dt: 9 * x - 45 * (math.tanh(1.5 * (x - 5)) + 1) / 2 + min(1, x / 3) * friction(x, dt)


def softening() -> Cell:
    """The Mullins effect: below its largest travel so far, the cell is softer than it was."""
    reached = 0.0

    def force(x: float, _: float) -> float:
        nonlocal reached
        reached = max(reached, x)
        return (8 * x + 0.1 * x**3) * (1 - 0.5 * math.tanh((reached - x) / 1.5))

    return force


def relaxation() -> Cell:
    """A spring beside two Maxwell arms."""
    arms, last = {3.0: 0.0, 40.0: 0.0}, 0.0

    def force(x: float, dt: float) -> float:
        nonlocal last
        for tau, stretch in arms.items():
            arms[tau] = stretch * math.exp(-dt / tau) - (x - last) * tau / dt * math.expm1(-dt / tau)
        last = x
        return 6 * x + 5 * sum(arms.values())

    return force


def lift_off() -> Cell:
    """A cell that yields and hardens, under a platen that cannot pull."""
    reached = 0.0

    def force(x: float, _: float) -> float:
        nonlocal reached
        reached = max(reached, x)
        return max(0, 50 * math.tanh(reached / 2) + 3 * reached - 28 * (reached - x))

    return force


def drive(cell: Cell, legs: list[tuple[float, float]]) -> Iterator[str]:
    """Each leg is a target in mm and the time that it takes."""
    noise, start, time = random.Random(1), 0.0, 0.0
    yield "time (s),displacement (mm),force (N)"
    yield "0,0,0"
    for target, duration in legs:
        steps = max(60, round(abs(target - start) / 0.04))
        for k in range(1, steps + 1):
            x, time = start + (target - start) * k / steps, time + duration / steps
            yield f"{time:.4f},{x:.5f},{cell(x, duration / steps) + noise.gauss(0, 0.05):.3f}"
        start = target


def steadily(*turns: float) -> list[tuple[float, float]]:
    return [(to, abs(to - start)) for start, to in zip((0, *turns), turns)]


def main() -> None:
    growing = steadily(*(turn for peak in range(1, 9) for turn in (peak, 0)))
    records = {
        "tutorial": {"thin": as_a_machine_logs("tb0.8.csv", 1), "thick": as_a_machine_logs("tb1.2.csv", 2)},
        "behaviours": {
            "open-loops": drive(open_loops(), growing),
            "snap-back": drive(snap_back(), steadily(2, 0, 4, 0, 6, 0, 8, 0, 10, 0, 10, 0)),
            "softening": drive(softening(), growing),
            "lift-off": drive(lift_off(), growing),
            "relaxation": drive(
                relaxation(), [(2, 1), (2, 60), (4, 20), (1, 3), (6, 1), (6, 120), (2, 40), (8, 6), (8, 30), (3, 2)]
            ),
        },
    }
    kind, folder = sys.argv[1], Path(sys.argv[2])
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in records[kind].items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
