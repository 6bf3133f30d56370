#!/usr/bin/env bash
# Builds LAMMPS with the epfit styles, if their sources have changed, and runs in.epfit in this folder.
#
#   run.sh [-n RANKS] [--stop STEP] [--restart FILE] [-- LAMMPS-OPTION...]
#   run.sh --build
#
# The build needs an MPI compiler and LAMMPS as a library. On Debian:
#   apt-get install g++ pkg-config libopenmpi-dev openmpi-bin liblammps-dev libfmt-dev
#
# LMP     a LAMMPS that has these styles already; nothing is then built
# LAUNCH  what starts the ranks, in place of "mpirun -n RANKS"
# MPICXX, CXXFLAGS, LAMMPS_FLAGS  the compiler, its options, and those that find LAMMPS
set -euo pipefail

fail() {
  echo "run.sh: $*" >&2
  exit 2
}

ranks=1 only_build=false options=()
while (($#)); do
  case $1 in
    --build) only_build=true && shift && continue ;;
    --) shift && options+=("$@") && break ;;
    -n)
      [[ ${2-} =~ ^[1-9][0-9]*$ ]] || fail "-n takes a number of ranks."
      ranks=$2
      ;;
    --stop)
      [[ ${2-} =~ ^[0-9]+$ ]] || fail "--stop takes a step number."
      options+=(-var stop "$2")
      ;;
    --restart)
      [[ -f ${2-} ]] || fail "there is no restart file '${2-}'."
      options+=(-var resume 1 -var restart "\"$(realpath --relative-to="$(dirname -- "$0")" -- "$2")\"")
      ;;
    *) fail "'$1' is not known. Use: run.sh [-n RANKS] [--stop STEP] [--restart FILE] [--build]" ;;
  esac
  shift 2
done
if [[ -n ${LMP-} ]]; then
  LMP=$(command -v -- "$LMP") || fail "LMP names no program."
  LMP=$(realpath -s -- "$LMP")
fi
cd -- "$(dirname -- "$0")"

if [[ -z ${LMP-} ]]; then
  LMP=$PWD/lmp_epfit
  sources=(main.cpp bond_epfit.cpp compute_epfit.cpp fix_epfit_table.cpp)
  content=$(cat -- *.h "${sources[@]}" | cksum)
  if [[ ! -x $LMP || ! -f .built || $(<.built) != "$content" ]]; then
    if [[ -z ${LAMMPS_FLAGS-} ]]; then
      pkg-config --exists liblammps || fail "there is no LAMMPS library. The head of this script says what to install."
      headers=$(pkg-config --variable=includedir liblammps)/lammps
      LAMMPS_FLAGS="-I$headers $(pkg-config --cflags --libs liblammps)"
      # Debian leaves LAMMPS' copy of fmt out. Its own fmt lacks one name, in templates that these styles never use.
      [[ -d $headers/fmt ]] || LAMMPS_FLAGS+=" -Dmake_args_checked=make_format_args"
    fi
    echo "Building $LMP" >&2
    # Each of these variables holds several words.
    ${MPICXX:-mpicxx} ${CXXFLAGS:--O2 -fno-math-errno} -DOMPI_SKIP_MPICXX "${sources[@]}" $LAMMPS_FLAGS -o "$LMP" ||
      fail "the build failed. The head of this script says what to install."
    echo "$content" >.built
  fi
fi
if $only_build; then exit 0; fi

if [[ -z ${LAUNCH-} ]] && ((ranks > 1)); then LAUNCH="mpirun -n $ranks"; fi
exec ${LAUNCH-} "$LMP" -in in.epfit ${options[@]+"${options[@]}"}
