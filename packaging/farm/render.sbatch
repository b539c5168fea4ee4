#!/usr/bin/env bash
#SBATCH --job-name=burin
#SBATCH --array=0-7
#SBATCH --cpus-per-task=2
#
# Draws one share of an animation. Each task of the array takes every Nth frame, and keeps frames that exist, so a job
# that was interrupted is simply submitted again.
#
#   sbatch --array=0-15 render.sbatch FIRST LAST INPUT -o 'frames/####.png' [options of burin render]
#
# BURIN names the program where it is not on the PATH.
set -euo pipefail

if (($# < 3)) || [[ ! $1$2 =~ ^[0-9]+$ ]]; then
    echo "usage: sbatch --array=0-N render.sbatch FIRST LAST INPUT -o 'OUT-####.png' [options]" >&2
    exit 2
fi
task=$(((${SLURM_ARRAY_TASK_ID:-0} - ${SLURM_ARRAY_TASK_MIN:-0}) / ${SLURM_ARRAY_TASK_STEP:-1}))
first=$((10#$1 + task))
last=$((10#$2))
shift 2

# With more tasks than frames, some have nothing to do.
((first <= last)) || exit 0
export LP_NUM_THREADS=${LP_NUM_THREADS:-${SLURM_CPUS_PER_TASK:-2}}
exec "${BURIN:-burin}" render "$@" --frames "$first-$last:${SLURM_ARRAY_TASK_COUNT:-1}" --resume
