#!/usr/bin/env bash
# Runs this folder's model on several nodes. Every node must see the folder. Submit it from here:
#
#   sbatch slurm.sh
#   sbatch --nodes=8 --ntasks-per-node=64 --time=4:00:00 slurm.sh
#   sbatch slurm.sh --restart last.restart
#
# Load your site's MPI and LAMMPS modules first. The head of run.sh lists the settings for the build.
#SBATCH --job-name=epfit
#SBATCH --nodes=2
#SBATCH --ntasks-per-node=16
#SBATCH --time=1:00:00
#SBATCH --output=slurm-%j.log
set -euo pipefail

# Slurm runs a copy of this script from another folder.
cd -- "${SLURM_SUBMIT_DIR:?Submit this script with sbatch.}"

# Where Slurm tells the job's end, stop with a tenth of the time left, so that last.restart is written.
limit=()
if [[ -n ${SLURM_JOB_END_TIME-} ]]; then
  left=$((SLURM_JOB_END_TIME - $(date +%s)))
  limit=(-- -var limit $((left > 1 ? left * 9 / 10 : 1)))
fi
LAUNCH=${LAUNCH:-srun} exec bash run.sh "$@" ${limit[@]+"${limit[@]}"}
