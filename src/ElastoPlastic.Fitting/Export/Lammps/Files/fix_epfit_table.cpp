#include "fix_epfit_table.h"

#include "atom.h"
#include "error.h"
#include "update.h"

#include <algorithm>
#include <fstream>

using namespace LAMMPS_NS;

FixEpfitTable::FixEpfitTable(LAMMPS *lmp, int narg, char **arg) : Fix(lmp, narg, arg)
{
  if (narg != 4) error->all(FLERR, std::string("Fix epfit/table takes the name of one file"));
  time_integrate = 1;

  std::ifstream file(arg[3]);
  bool valid = true;
  for (double time, position; valid && file >> time;) {
    valid = file >> position && (times.empty() || time > times.back());
    times.push_back(time);
    positions.push_back(position);
  }
  if (!valid || !file.eof() || times.size() < 2)
    error->one(FLERR, std::string(arg[3]) + " must have two or more lines, each with a rising time and a position");
}

int FixEpfitTable::setmask()
{
  return FixConst::INITIAL_INTEGRATE;
}

void FixEpfitTable::initial_integrate(int)
{
  const double time = update->ntimestep * update->dt;
  const size_t next = std::upper_bound(times.begin(), times.end(), time) - times.begin();
  const size_t row = next > 0 ? next - 1 : 0;
  const bool between = next > 0 && next < times.size();
  const double speed = between ? (positions[next] - positions[row]) / (times[next] - times[row]) : 0.0;
  for (int i = 0; i < atom->nlocal; i++) {
    if (!(atom->mask[i] & groupbit)) continue;
    atom->x[i][0] = positions[row] + speed * (time - times[row]);
    atom->v[i][0] = speed;
  }
}
