"""draw_impact.py PICTURE: runs pipeline/lattices/impact.yaml in LAMMPS, plastic and naive, and draws both."""

import re
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
from matplotlib.collections import LineCollection

from hosts import ROOT
from lammps_runs import Run

SAMPLES = (5, 10, 15)
SHORTEST, LONGEST = 6, 1.5  # the ends of the colour scale, in mm

text = re.sub("^model:.*", "", (ROOT / "pipeline/lattices/impact.yaml").read_text(), flags=re.MULTILINE)
runs = {"Plastic": Run(text).start(), "Naive": Run(text, options=["--naive"]).start()}
figure, axes = plt.subplots(len(SAMPLES), len(runs), figsize=(10, 8), layout="constrained")
scale = matplotlib.colors.TwoSlopeNorm(0, -LONGEST, SHORTEST)
for column, (name, done) in enumerate(runs.items()):
    nodes, bonds, end = done.nodes(), done.bonds(), done.history()[-1]
    times = re.findall(r"ITEM: TIME\n(\S+)", (done.folder / "nodes.dump").read_text())
    print(name, end, *re.findall(".*epfit:.*", done.screen), sep="\n  ")
    for axis, sample in zip(axes[:, column], SAMPLES):
        # The striker falls from the top of the picture.
        place = {number: (node["y"], node["x"]) for number, node in nodes[sample].items()}
        cells = {ends: bond for ends, bond in bonds[sample].items() if bond["type"] == 1}
        lines = LineCollection([[place[a], place[b]] for a, b in cells], cmap="RdBu_r", norm=scale, linewidths=1.6)
        lines.set_array([1000 * bond["delta"] for bond in cells.values()])
        axis.add_collection(lines)
        striker = [place[number] for number, node in nodes[sample].items() if node["type"] == 1]
        axis.plot(*zip(*striker), color="black", linewidth=5)
        axis.set(aspect="equal", facecolor="0.86", xticks=[], yticks=[], xlim=(-0.05, 3.65), ylim=(1.92, -0.12))
        axis.set_title(f"{name}, {1000 * float(times[sample]):.0f} ms")
figure.colorbar(lines, ax=axes, label="Shortening of a cell (mm)", extend="both", shrink=0.6)
figure.savefig(sys.argv[1], dpi=100)
