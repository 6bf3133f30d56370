"""What the checks of the hosts share: a scratch folder, the program, and the models."""

import atexit
import csv
import functools
import io
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
EPFIT = os.environ.get("EPFIT", ROOT / "artifacts/epfit/epfit")
SCRATCH = pathlib.Path(tempfile.mkdtemp(prefix="epfit-hosts-"))
SCRATCH.chmod(0o755)
atexit.register(shutil.rmtree, SCRATCH)

NOMINAL = ROOT / "models/nominal.yaml"
MODELS = {"Hermite": NOMINAL, "hysteretic": ROOT / "tests/Hosts/synthetic.yaml"}


def folder():
    return pathlib.Path(tempfile.mkdtemp(dir=SCRATCH))


def run(*command, check=True, **options):
    """Runs a program to its end. The result's stdout and stderr are text."""
    done = subprocess.run(
        [str(word) for word in command], stdin=subprocess.DEVNULL, capture_output=True, text=True, **options
    )
    if check and done.returncode != 0:
        raise AssertionError(f"{command} failed:\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}")
    return done


def scenario(text, model):
    path = folder() / "scenario.yaml"
    path.write_text(f"model: '{model}'\n{text}\n" if model else text)
    return path


def table(text):
    """The rows of CSV text, each as a dictionary of numbers."""
    return [{key: float(value) for key, value in row.items()} for row in csv.DictReader(io.StringIO(text))]


def simulate(text, model):
    """epfit's own answer, far more accurate than what a host is held to."""
    return table(run(EPFIT, "simulate", scenario(text + "\nsolver: {tolerance: 1e-6}", model)).stdout)


@functools.cache
def pushed(model, delta):
    """The force after a quick push to delta."""
    drive = f"drive: {{type: table, points: [[0, 0], [1, {delta}]]}}"
    return simulate(f"system: spring\n{drive}\nduration: 1\nrecord: {{samples: 2}}", model)[-1]["f"]


def below(what, figure, limit):
    """Prints a measured figure, and requires it to be within its limit. A NaN is not."""
    print(f"\n    {what}: {figure:.2g} (limit {limit:g})", end=" ", file=sys.stderr, flush=True)
    if not figure <= limit:
        raise AssertionError(f"{what}: {figure:g} is above {limit:g}")


def largest(differences):
    """The largest size among some numbers, and NaN if any is."""
    sizes = [abs(each) for each in differences]
    return max(sizes) + 0 * sum(sizes)
