#!/usr/bin/env python3
"""A free striker hits a chain of fully meshed honeycomb cells, solved in time by CalculiX; prints a CSV.

The chain is that of nsh_chain.py. The striker pushes on the first cell's face through a penalty contact: a stiff
spring that carries no tension, so the two can part and meet again. There is no gravity.
"""
import argparse

from nsh_cell import Geometry, add_geometry_options, material, mesh, solve

CONTACT = 2e4  # N/mm: over 300 times the cell's stiffness, so the contact gives way by 4 µm at most


def deck(geometry: Geometry, o: argparse.Namespace) -> str:
    masses = range(3, o.cells + 3)  # node 1 is the striker, and node 2 the face that it hits
    cards = ["*NODE,NSET=POINTS", "1,-10.,-100.,0.", *(f"{n},-10.,{n}.,0." for n in (2, *masses)),
             "*ELEMENT,TYPE=MASS,ELSET=MASSES", *(f"{n},{n}" for n in masses),
             "*ELEMENT,TYPE=MASS,ELSET=STRIKER", f"{masses[-1] + 1},1",
             "*ELEMENT,TYPE=SPRINGA,ELSET=CONTACT", "2,1,2",
             "*ELEMENT,TYPE=SPRING1,ELSET=WALL", f"1,{masses[-1]}", "*BOUNDARY", "POINTS,1,1", "POINTS,3,3"]
    top = [masses[-1] + 1]
    for right in masses:
        cell, top = mesh(geometry, max(top) + 1)  # dense numbering: ccx sizes its arrays by the highest id
        cards += [cell, "*EQUATION", *(f"3\n{n},2,1.,{right - 1},2,0.5,{right},2,-0.5" for n in top)]
    return "\n".join([
        *cards, material(4),  # four quarters make a cell
        "*MASS,ELSET=MASSES", f"{o.mass / 1000:.6e}", "*MASS,ELSET=STRIKER", f"{o.striker / 1000:.6e}",
        "*SPRING,ELSET=WALL", "2", f"{o.wall:.4f}",
        "*SPRING,ELSET=CONTACT,NONLINEAR", "", f"{-10 * CONTACT:.1f},-10.", "0.,0.", "0.,1000.",
        "*INITIAL CONDITIONS,TYPE=VELOCITY", f"1,2,{1000 * o.velocity:.6f}",
        "*TIME POINTS,NAME=ROWS", *(f"{k * o.step:.9f}," for k in range(1, round(o.duration / o.step) + 1)),
        "*STEP,NLGEOM,INC=1000000", "*DYNAMIC,ALPHA=-0.3",  # damps the cells' own ringing, far above the chain's band
        f"{o.step:.6e},{o.duration:.6e},1e-9,{o.step:.6e}",
        "*NODE PRINT,NSET=POINTS,TIME POINTS=ROWS", "U", "*END STEP"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_geometry_options(parser)
    parser.add_argument("--cells", type=int, default=2)
    for name, default, unit in (("striker", 2.0, "kg"), ("velocity", 0.85, "m/s"), ("mass", 0.5, "kg"),
                                ("wall", 61.0, "N/mm"), ("duration", 0.072, "s"), ("step", 1.5e-4, "s")):
        parser.add_argument(f"--{name}", type=float, default=default, help=f"{unit}; default {default}")
    options = parser.parse_args()
    blocks = solve(deck(Geometry(options.tb, options.hb, options.refine), options))
    print("t (s)," + ",".join(f"x{n} (mm)" for n in range(options.cells + 1)) + ",wall force (N)")
    for k, (striker, _, *masses) in enumerate(blocks, 1):
        positions = ",".join(f"{row[2]:.6f}" for row in (striker, *masses))
        print(f"{k * options.step:.6f},{positions},{options.wall * masses[-1][2]:.4f}")


if __name__ == "__main__":
    main()
