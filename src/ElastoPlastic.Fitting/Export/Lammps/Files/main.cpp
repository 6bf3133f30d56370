// LAMMPS with the epfit styles, for an installed library that cannot load plugins.
// In a LAMMPS source tree leave this file out: its build finds the styles by the same macros.

#include "bond_epfit.h"
#include "compute_epfit.h"
#include "fix_epfit_table.h"

#include "force.h"
#include "input.h"
#include "lammps.h"
#include "modify.h"

using namespace LAMMPS_NS;

static void add_styles(LAMMPS &lammps)
{
#define BOND_CLASS
#define BondStyle(key, Class) (*lammps.force->bond_map)[#key] = [](LAMMPS *l) -> Bond * { return new Class(l); }
#include "bond_epfit.h"

#define COMPUTE_CLASS
#define ComputeStyle(key, Class) \
  (*lammps.modify->compute_map)[#key] = [](LAMMPS *l, int n, char **a) -> Compute * { return new Class(l, n, a); }
#include "compute_epfit.h"

#define FIX_CLASS
#define FixStyle(key, Class) \
  (*lammps.modify->fix_map)[#key] = [](LAMMPS *l, int n, char **a) -> Fix * { return new Class(l, n, a); }
#include "fix_epfit_table.h"
}

int main(int argc, char **argv)
{
  MPI_Init(&argc, &argv);
  {
    LAMMPS lammps(argc, argv, MPI_COMM_WORLD);
    add_styles(lammps);
    lammps.input->file();
  }
  MPI_Finalize();
  return 0;
}
