// compute ID GROUP epfit bonds    a local array with a row for each bond whose first atom is in the group:
//                                 first atom, second atom, type, delta, force, xi, xi over the fitted range
// compute ID GROUP epfit totals   a global vector for those bonds: the dissipated energy, the largest xi over the
//                                 fitted range, and the number of bonds that have left that range

#ifdef COMPUTE_CLASS
// clang-format off
ComputeStyle(epfit,ComputeEpfit);
// clang-format on
#else

#ifndef LMP_COMPUTE_EPFIT_H
#define LMP_COMPUTE_EPFIT_H

#include "compute.h"

#include <vector>

namespace LAMMPS_NS {

class ComputeEpfit : public Compute {
 public:
  ComputeEpfit(class LAMMPS *, int, char **);
  void init() override;
  void compute_vector() override;
  void compute_local() override;

 private:
  double totals[3];
  std::vector<double> values;
  std::vector<double *> rows;

  template <typename Action> void for_each_cell(Action);
};

}    // namespace LAMMPS_NS

#endif
#endif
