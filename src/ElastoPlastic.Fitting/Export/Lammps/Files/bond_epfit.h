// bond_style epfit: cells that follow the laws of epfit_laws.h along their axis.
//
//   bond_coeff TYPE LENGTH law NAME            a fitted law, with delta = LENGTH - r
//   bond_coeff TYPE LENGTH linear STIFFNESS    a linear spring
//   bond_coeff TYPE LENGTH contact STIFFNESS   pushes the first atom along +x, if the second is under LENGTH behind

#ifdef BOND_CLASS
// clang-format off
BondStyle(epfit,BondEpfit);
// clang-format on
#else

#ifndef LMP_BOND_EPFIT_H
#define LMP_BOND_EPFIT_H

#include "bond.h"

#include <vector>

namespace LAMMPS_NS {

class BondEpfit : public Bond {
 public:
  // One bond as it stands. Compression is positive. range is zero unless the bond has a fitted law.
  struct Cell {
    int first, second, type;
    double delta, force, xi, range, stored, dissipated;
  };

  BondEpfit(class LAMMPS *);
  ~BondEpfit() override;
  void init_style() override;
  void compute(int, int) override;
  void coeff(int, char **) override;
  double equilibrium_distance(int) override;
  void write_restart(FILE *) override;
  void read_restart(FILE *) override;
  double single(int, double, int, int, double &) override;

  // The bonds that a local atom owns. Changes no state.
  void cells_of(int, std::vector<Cell> &);

 private:
  enum { LINEAR = -1, CONTACT = -2 };

  struct Type {
    int law;    // an index into epfit::LAWS, LINEAR or CONTACT
    int warned;
    double length, stiffness;
    double deepest, lowest, weakest;    // the largest and the smallest delta, and the smallest force so far
  };

  std::vector<Type> types;
  int column;     // of the per-atom array that holds the states
  int started;    // whether the atoms must already carry a state

  void allocate();
  void attach_state();
  void check_state();
  void report_excursions();
  Cell probe(const Type &, double, const double *) const;
  template <bool TALLY> void step(double);
};

}    // namespace LAMMPS_NS

#endif
#endif
