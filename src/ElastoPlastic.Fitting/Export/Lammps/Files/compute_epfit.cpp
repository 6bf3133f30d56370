#include "compute_epfit.h"

#include "atom.h"
#include "bond_epfit.h"
#include "error.h"
#include "force.h"
#include "update.h"

#include <algorithm>

using namespace LAMMPS_NS;

ComputeEpfit::ComputeEpfit(LAMMPS *lmp, int narg, char **arg) : Compute(lmp, narg, arg)
{
  const std::string kind = narg == 4 ? arg[3] : "";
  if (kind == "bonds") {
    local_flag = 1;
    size_local_rows = 0;
    size_local_cols = 7;
  } else if (kind == "totals") {
    vector_flag = 1;
    size_vector = 3;
    extvector = 0;
    vector = totals;
  } else {
    error->all(FLERR, std::string("Compute epfit takes one word: bonds or totals"));
  }
}

void ComputeEpfit::init()
{
  if (!dynamic_cast<BondEpfit *>(force->bond)) error->all(FLERR, std::string("Compute epfit needs bond style epfit"));
}

template <typename Action> void ComputeEpfit::for_each_cell(Action action)
{
  std::vector<BondEpfit::Cell> cells;
  for (int i = 0; i < atom->nlocal; i++) {
    if (!(atom->mask[i] & groupbit)) continue;
    static_cast<BondEpfit *>(force->bond)->cells_of(i, cells);
    for (const auto &cell : cells) action(cell, cell.range > 0.0 ? cell.xi / cell.range : 0.0);
  }
}

void ComputeEpfit::compute_vector()
{
  invoked_vector = update->ntimestep;
  std::fill_n(totals, 3, 0.0);
  for_each_cell([&](const BondEpfit::Cell &cell, double used) {
    totals[0] += cell.dissipated;
    totals[1] = std::max(totals[1], used);
    totals[2] += used > 1.0;
  });
  MPI_Allreduce(MPI_IN_PLACE, &totals[0], 1, MPI_DOUBLE, MPI_SUM, world);
  MPI_Allreduce(MPI_IN_PLACE, &totals[1], 1, MPI_DOUBLE, MPI_MAX, world);
  MPI_Allreduce(MPI_IN_PLACE, &totals[2], 1, MPI_DOUBLE, MPI_SUM, world);
}

void ComputeEpfit::compute_local()
{
  invoked_local = update->ntimestep;
  values.clear();
  for_each_cell([&](const BondEpfit::Cell &cell, double used) {
    const double first = atom->tag[cell.first], second = atom->tag[cell.second], type = cell.type;
    values.insert(values.end(), {first, second, type, cell.delta, cell.force, cell.xi, used});
  });
  rows.clear();
  for (size_t at = 0; at < values.size(); at += size_local_cols) rows.push_back(&values[at]);
  size_local_rows = (int) rows.size();
  array_local = rows.data();
}
