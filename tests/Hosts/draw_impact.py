"""draw_impact.py PICTURE: runs pipeline/lattices/impact.yaml in LAMMPS, plastic and naive, and draws both."""

import math
import re
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
from matplotlib.collections import LineCollection
from matplotlib.tri import Triangulation

from hosts import ROOT
from lammps_runs import Run

SAMPLES = (4, 9, 16)
FASTEST = 0.5  # the end of the colour scale, in m/s
SHORTENED = 1e-3  # cells that are this much shorter are drawn

text = re.sub("^model:.*", "", (ROOT / "pipeline/lattices/impact.yaml").read_text(), flags=re.MULTILINE)
runs = {"Plastic": Run(text).start(), "Naive": Run(text, options=["--naive"]).start()}
figure, axes = plt.subplots(len(SAMPLES), len(runs), figsize=(10, 8), layout="constrained")
for column, (name, done) in enumerate(runs.items()):
    nodes, bonds, end = done.nodes(), done.bonds(), done.history()[-1]
    times = re.findall(r"ITEM: TIME\n(\S+)", (done.folder / "nodes.dump").read_text())
    print(name, end, *re.findall(".*epfit:.*", done.screen), sep="\n  ")
    for axis, sample in zip(axes[:, column], SAMPLES):
        # The striker falls from the top of the picture.
        place = {number: (node["y"], node["x"]) for number, node in nodes[sample].items()}
        lattice = [number for number, node in nodes[0].items() if node["type"] != 1]
        triangles = Triangulation(*zip(*((nodes[0][n]["y"], nodes[0][n]["x"]) for n in lattice))).triangles
        mesh = Triangulation(*zip(*(place[n] for n in lattice)), triangles)
        speeds = [math.hypot(nodes[sample][n]["vx"], nodes[sample][n]["vy"]) for n in lattice]
        field = axis.tripcolor(mesh, speeds, shading="gouraud", cmap="YlGnBu", vmin=0, vmax=FASTEST)
        short = [ends for ends, bond in bonds[sample].items() if bond["type"] == 1 and bond["delta"] > SHORTENED]
        axis.add_collection(LineCollection([[place[a], place[b]] for a, b in short], color="red", linewidths=1.5))
        striker = [place[number] for number, node in nodes[sample].items() if node["type"] == 1]
        axis.plot(*zip(*striker), color="black", linewidth=5)
        axis.set(aspect="equal", xticks=[], yticks=[], xlim=(-0.05, 3.65), ylim=(1.92, -0.12))
        axis.set_title(f"{name}, {1000 * float(times[sample]):.0f} ms")
figure.colorbar(field, ax=axes, label="Speed of the nodes (m/s)", extend="max", shrink=0.6)
figure.supxlabel(f"Red: cells that are at least {1000 * SHORTENED:g} mm short. Black: the striker.", fontsize=11)
figure.savefig(sys.argv[1], dpi=100)
