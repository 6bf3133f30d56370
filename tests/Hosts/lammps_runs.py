"""Writes, runs and reads LAMMPS folders as a user would, on this machine only."""

import os
import pwd
import re
import shutil

from hosts import EPFIT, NOMINAL, folder, run, scenario, table

# Open MPI refuses to run as root, so root hands the run to an ordinary user.
NOBODY = pwd.getpwnam("nobody") if os.geteuid() == 0 else None
LOCAL_ONLY = {
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_ess_singleton_isolated": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMP_NUM_THREADS": "1",
}
programs = {}


class Run:
    """One folder from `epfit lammps`. Folders with the same laws share one build."""

    def __init__(self, text, model=NOMINAL, options=()):
        self.folder = folder()
        self.written = run(EPFIT, "lammps", scenario(text, model), "-o", self.folder, *options)
        if NOBODY:
            for path in (self.folder, *self.folder.iterdir()):
                shutil.chown(path, NOBODY.pw_uid, NOBODY.pw_gid)
        laws = (self.folder / "epfit_laws.h").read_text()
        if laws not in programs:
            self.shell("./run.sh", "--build")
            programs[laws] = self.folder / "lmp_epfit"
        self.program = programs[laws]

    def shell(self, *command, check=True, **variables):
        user = {"user": NOBODY.pw_uid, "group": NOBODY.pw_gid, "extra_groups": []} if NOBODY else {}
        environment = {"PATH": "/usr/bin:/bin", "HOME": self.folder, **LOCAL_ONLY, **variables}
        done = run(*command, check=check, cwd=self.folder, env=environment, timeout=600, **user)
        self.status, self.screen = done.returncode, done.stdout + done.stderr
        return self

    def start(self, *options, check=True):
        return self.shell("./run.sh", *options, check=check, LMP=self.program)

    def edit(self, pattern, replacement):
        """Changes the input script, which must hold the pattern."""
        path = self.folder / "in.epfit"
        text, count = re.subn(pattern, replacement, path.read_text(), flags=re.MULTILINE)
        assert count > 0, pattern
        path.write_text(text)
        return self

    @property
    def steps(self):
        return int(re.search(r"with (\d+) steps", self.written.stderr)[1])

    def history(self, part=""):
        return table((self.folder / f"history{part}.csv").read_text())

    def nodes(self, part=""):
        """For each sample, the columns of each node by its number."""
        names = "type x y z ux uy uz vx vy vz".split()
        return [{int(row[0]): dict(zip(names, row[1:])) for row in rows} for rows in self.frames(f"nodes{part}.dump")]

    def bonds(self, part=""):
        """For each sample, the columns of each bond by its two nodes."""
        names = "type delta force xi used".split()
        return [
            {(int(row[0]), int(row[1])): dict(zip(names, row[2:])) for row in rows}
            for rows in self.frames(f"bonds{part}.dump")
        ]

    def frames(self, name):
        blocks = re.findall(r"^ITEM: (?:ATOMS|ENTRIES).*\n([^I]*)", (self.folder / name).read_text(), re.MULTILINE)
        return [[[float(word) for word in line.split()] for line in block.splitlines()] for block in blocks]
