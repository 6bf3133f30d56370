// The state of a bond is kept by the atom that owns it, in a fix property/atom. So it moves with that atom to
// another rank, and into a restart file. Each atom's row is a stamp, and then the state of each of its bonds.
// Each message is a std::string, since LAMMPS' own copy of the fmt library may not be installed.

#include "bond_epfit.h"

#include "atom.h"
#include "comm.h"
#include "domain.h"
#include "error.h"
#include "force.h"
#include "memory.h"
#include "modify.h"
#include "neighbor.h"
#include "update.h"

#include "epfit_laws.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <sstream>

using namespace LAMMPS_NS;

namespace {

// How many numbers each bond keeps.
constexpr int WIDTH = epfit::LARGEST_STATE;

// A bond that is this much shorter is about to turn inside out, where its force would change sign.
constexpr double CRUSHED = 0.95;

template <typename... Parts> std::string text(const Parts &...parts)
{
  std::ostringstream stream;
  stream.precision(4);
  const int in_order[] = {(stream << parts, 0)...};
  (void) in_order;
  return stream.str();
}

}    // namespace

BondEpfit::BondEpfit(LAMMPS *lmp) : Bond(lmp), column(-1), started(0)
{
  writedata = 0;
}

BondEpfit::~BondEpfit()
{
  if (allocated) memory->destroy(setflag);
}

void BondEpfit::allocate()
{
  allocated = 1;
  types.assign(atom->nbondtypes + 1, Type());
  memory->create(setflag, atom->nbondtypes + 1, "bond:setflag");
  std::fill_n(setflag, atom->nbondtypes + 1, 0);
}

void BondEpfit::coeff(int narg, char **arg)
{
  if (narg != 4)
    error->all(FLERR, text("Bond style epfit takes: bond_coeff TYPE LENGTH law NAME, or linear or contact STIFFNESS"));
  if (!allocated) allocate();

  Type type = Type();
  type.length = utils::numeric(FLERR, arg[1], false, lmp);
  const std::string kind = arg[2];
  double range = 0.0;
  if (kind == "law") {
    while (type.law < epfit::LAW_COUNT && strcmp(epfit::LAWS[type.law].name, arg[3]) != 0) type.law++;
    if (type.law == epfit::LAW_COUNT) error->all(FLERR, text("epfit_laws.h has no law ", arg[3]));
    range = epfit::LAWS[type.law].range;
  } else if (kind == "linear" || kind == "contact") {
    type.law = kind == "linear" ? LINEAR : CONTACT;
    type.stiffness = utils::numeric(FLERR, arg[3], false, lmp);
  } else {
    error->all(FLERR, text("Bond style epfit knows law, linear and contact, but not ", kind));
  }
  if (!(type.length > range))
    error->all(FLERR, text("The length of an epfit bond must be above ", range, " m, the range of its law"));

  int low, high;
  utils::bounds(FLERR, arg[0], 1, atom->nbondtypes, low, high, error);
  for (int i = low; i <= high; i++) {
    if (started && types[i].law != type.law)
      error->all(FLERR, text("An epfit bond cannot take another law once it has a history"));
    types[i] = type;
    setflag[i] = 1;
  }
}

void BondEpfit::init_style()
{
  if (force->bond != this) error->all(FLERR, text("Bond style epfit cannot be part of bond style hybrid"));
  if (!force->newton_bond) error->all(FLERR, text("Bond style epfit needs newton on, so that one atom owns each bond"));
  if (atom->molecular != Atom::MOLECULAR) error->all(FLERR, text("Bond style epfit needs an atom style such as bond"));
  if (strcmp(update->unit_style, "si") != 0) error->all(FLERR, text("Bond style epfit needs units si"));
  if (update->whichflag == 2 || strcmp(update->integrate_style, "verlet") != 0)
    error->all(FLERR, text("Bond style epfit needs run_style verlet: it would remember trial steps"));
  attach_state();
}

// LAMMPS hands a restart file's state only to a fix of the same ID. So the ID is not left to the input script.
void BondEpfit::attach_state()
{
  const int needed = 1 + atom->bond_per_atom * WIDTH;
  int is_double, columns;
  if (atom->find_custom("epfit", is_double, columns) < 0)
    modify->add_fix(text("EPFIT_STATE all property/atom d2_epfit ", needed));
  column = atom->find_custom("epfit", is_double, columns);
  if (!is_double || columns != needed) error->all(FLERR, text("The atom property epfit belongs to bond style epfit"));
}

// The stamp depends on the atom and on its partners in order. A state that was reset or shuffled has a wrong one.
void BondEpfit::check_state()
{
  double **rows = atom->darray[column];
  int owned = 0;
  for (int i = 0; i < atom->nlocal; i++) {
    double stamp = atom->tag[i];
    for (int m = 0; m < atom->num_bond[i]; m++) stamp += (m + 2.0) * atom->bond_atom[i][m];
    if (!started) {
      std::fill_n(rows[i], 1 + atom->bond_per_atom * WIDTH, 0.0);
      rows[i][0] = stamp;
    }
    if (rows[i][0] != stamp)
      error->one(FLERR, text("The history of the epfit bonds of atom ", atom->tag[i], " is lost. Do not define or ",
                             "remove fix EPFIT_STATE, change bonds after the first run, or move atoms between ",
                             "read_restart and the next run"));
    owned += atom->num_bond[i];
  }
  if (owned != neighbor->nbondlist)
    error->one(FLERR, text("Bond style epfit cannot skip bonds. Use delete_bonds with remove, before the first run"));
  started = 1;
}

void BondEpfit::compute(int eflag, int vflag)
{
  ev_init(eflag, vflag);
  if (neighbor->ago == 0 || update->setupflag) check_state();

  // Each run starts by computing the forces again, and no time passes then.
  const double dt = update->setupflag ? 0.0 : update->dt;
  if (evflag)
    step<true>(dt);
  else
    step<false>(dt);
  if (eflag || update->ntimestep == update->laststep) report_excursions();
}

// LAMMPS lists the bonds atom by atom, in the order of each atom's own list.
template <bool TALLY> void BondEpfit::step(double dt)
{
  const int nlocal = atom->nlocal;
  if (neighbor->nbondlist == 0) return;
  const auto *x = (const double(*)[3]) atom->x[0];
  auto *f = (double(*)[3]) atom->f[0];
  const auto *bond = (const int(*)[3]) neighbor->bondlist[0];
  const int *count = atom->num_bond;
  const size_t row = 1 + atom->bond_per_atom * WIDTH;
  double *states = atom->darray[column][0] + 1;
  Type *all = types.data();

  for (int i = 0; i < nlocal; i++) {
    const double xi = x[i][0], yi = x[i][1], zi = x[i][2];
    double fx = 0.0, fy = 0.0, fz = 0.0;
    double *state = states + i * row;
    for (int m = count[i]; m > 0; m--, bond++, state += WIDTH) {
      const int j = (*bond)[1];
      Type &type = all[(*bond)[2]];
      double dx = xi - x[j][0], dy = yi - x[j][1], dz = zi - x[j][2];
      double r = std::sqrt(dx * dx + dy * dy + dz * dz), delta = type.length - r;
      double push, stored = 0.0, dissipated;
      if (type.law >= 0) {
        push = TALLY ? epfit::respond(type.law, delta, dt, state, &stored, &dissipated)
                     : epfit::advance(type.law, delta, dt, state);
      } else {
        if (type.law == CONTACT) {
          dy = dz = 0.0;
          r = dx;
          delta = std::max(type.length - r, 0.0);
        }
        push = type.stiffness * delta;
        stored = push * delta / 2;
      }

      // Written so that a NaN enters too.
      if (!(delta <= type.deepest)) {
        type.deepest = delta;
        if (!(delta < CRUSHED * type.length))
          error->one(FLERR, text("The bond of atoms ", atom->tag[i], " and ", atom->tag[j], " is crushed flat at step ",
                                 update->ntimestep, ". Soften the drive, or shorten the time step"));
      }
      if (delta < type.lowest) type.lowest = delta;
      if (push < type.weakest) type.weakest = push;

      const double per_length = push / r;
      fx += dx * per_length;
      fy += dy * per_length;
      fz += dz * per_length;
      f[j][0] -= dx * per_length;
      f[j][1] -= dy * per_length;
      f[j][2] -= dz * per_length;
      if (TALLY) ev_tally(i, j, nlocal, 1, stored, per_length, dx, dy, dz);
    }
    f[i][0] += fx;
    f[i][1] += fy;
    f[i][2] += fz;
  }
}

// Warns once in each run for each type and kind of excursion. Every rank must call it on the same step.
void BondEpfit::report_excursions()
{
  enum { DEEP = 1, STRETCHED = 2, PULLED = 4 };
  std::vector<double> worst;
  for (const Type &type : types) worst.insert(worst.end(), {type.deepest, -type.lowest, -type.weakest});
  MPI_Allreduce(MPI_IN_PLACE, worst.data(), (int) worst.size(), MPI_DOUBLE, MPI_MAX, world);

  for (size_t i = 1; i < types.size(); i++) {
    Type &type = types[i];
    type.deepest = worst[3 * i];
    type.lowest = -worst[3 * i + 1];
    type.weakest = -worst[3 * i + 2];
    if (type.law < 0) continue;
    const epfit::Law &law = epfit::LAWS[type.law];
    const int found = (type.deepest > law.range ? DEEP : 0) | (type.lowest < law.lowest ? STRETCHED : 0) |
        (-type.weakest > law.pull ? PULLED : 0);
    const int fresh = found & ~(update->setupflag ? 0 : type.warned);
    type.warned = found;
    const auto warn = [&](int kind, const char *what, double limit, const char *unit) {
      if (comm->me == 0 && (fresh & kind))
        error->warning(FLERR, text("epfit: by step ", update->ntimestep, " a bond of law ", law.name, what, limit,
                                   unit, ". No data back the law there"));
    };
    warn(DEEP, " has left the fitted range of ", law.range, " m");
    warn(STRETCHED, " has been stretched by more than ", -law.lowest, " m");
    warn(PULLED, " has pulled with more than ", law.pull, " N");
  }
}

BondEpfit::Cell BondEpfit::probe(const Type &type, double delta, const double *state) const
{
  Cell cell = Cell();
  cell.delta = delta;
  if (type.law >= 0) {
    double copy[WIDTH];
    std::copy_n(state, WIDTH, copy);
    cell.force = epfit::respond(type.law, delta, 0.0, copy, &cell.stored, &cell.dissipated);
    cell.xi = copy[0];
    cell.range = epfit::LAWS[type.law].range;
  } else {
    cell.force = type.law == CONTACT && delta < 0.0 ? 0.0 : type.stiffness * delta;
    cell.stored = cell.force * delta / 2;
  }
  return cell;
}

void BondEpfit::cells_of(int i, std::vector<Cell> &cells)
{
  cells.clear();
  double **x = atom->x;
  for (int m = 0; m < atom->num_bond[i]; m++) {
    const int j = domain->closest_image(i, atom->map(atom->bond_atom[i][m]));
    const Type &type = types[atom->bond_type[i][m]];
    const double dx = x[i][0] - x[j][0], dy = x[i][1] - x[j][1], dz = x[i][2] - x[j][2];
    const double r = type.law == CONTACT ? dx : std::sqrt(dx * dx + dy * dy + dz * dz);
    Cell cell = probe(type, type.length - r, atom->darray[column][i] + 1 + m * WIDTH);
    cell.first = i;
    cell.second = j;
    cell.type = atom->bond_type[i][m];
    cells.push_back(cell);
  }
}

double BondEpfit::single(int, double rsq, int i, int j, double &per_length)
{
  std::vector<Cell> cells;
  if (started && i < atom->nlocal) cells_of(i, cells);
  for (const Cell &cell : cells) {
    if (atom->tag[cell.second] != atom->tag[j]) continue;
    per_length = cell.force / std::sqrt(rsq);
    return cell.stored;
  }
  error->one(FLERR, text("Bond style epfit has a force only for a bond with a history. Use compute epfit"));
  return 0.0;
}

double BondEpfit::equilibrium_distance(int type)
{
  return types[type].length;
}

void BondEpfit::write_restart(FILE *file)
{
  fwrite(&epfit::FINGERPRINT, sizeof(epfit::FINGERPRINT), 1, file);
  fwrite(&started, sizeof(started), 1, file);
  fwrite(types.data(), sizeof(Type), types.size(), file);
}

void BondEpfit::read_restart(FILE *file)
{
  allocate();
  const auto read = [&](void *target, size_t bytes) {
    if (comm->me == 0) utils::sfread(FLERR, target, bytes, 1, file, nullptr, error);
    MPI_Bcast(target, (int) bytes, MPI_BYTE, 0, world);
  };
  unsigned long long fingerprint = 0;
  read(&fingerprint, sizeof(fingerprint));
  if (fingerprint != epfit::FINGERPRINT)
    error->all(FLERR, text("This restart file was written with other laws than those of epfit_laws.h"));
  read(&started, sizeof(started));
  read(types.data(), sizeof(Type) * types.size());
  std::fill_n(setflag, types.size(), 1);
}
