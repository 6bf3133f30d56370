// fix ID GROUP epfit/table FILE
//
// Sets x of the group's atoms from a file with a time and a position on each line. It draws straight lines between
// them. The first position holds before them, and the last one after. The time is the step number times the step.

#ifdef FIX_CLASS
// clang-format off
FixStyle(epfit/table,FixEpfitTable);
// clang-format on
#else

#ifndef LMP_FIX_EPFIT_TABLE_H
#define LMP_FIX_EPFIT_TABLE_H

#include "fix.h"

#include <vector>

namespace LAMMPS_NS {

class FixEpfitTable : public Fix {
 public:
  FixEpfitTable(class LAMMPS *, int, char **);
  int setmask() override;
  void initial_integrate(int) override;

 private:
  std::vector<double> times, positions;
};

}    // namespace LAMMPS_NS

#endif
#endif
