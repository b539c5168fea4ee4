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

if (($# < 3)) || [[ ! $1 =~ ^[0-9]+$ || ! $2 =~ ^[0-9]+$ ]]; then
    echo "usage: sbatch --array=0-N render.sbatch FIRST LAST INPUT -o 'OUT-####.png' [options]" >&2
    exit 2
fi
first=$((10#$1))
last=$((10#$2))
shift 2

count=${SLURM_ARRAY_TASK_COUNT:-1}
lowest=${SLURM_ARRAY_TASK_MIN:-0}
step=${SLURM_ARRAY_TASK_STEP:-1}
((step > 0)) || step=1
span=$((${SLURM_ARRAY_TASK_MAX:-$((lowest + (count - 1) * step))} - lowest))
offset=$((${SLURM_ARRAY_TASK_ID:-0} - lowest))
if ((span == count - 1)); then
    share=$offset
    shares=1
elif ((span == (count - 1) * step)); then
    share=$((offset / step))
    shares=1
else
    # Slurm does not tell a task of a list such as 1,2,7 which of them it is. So each starts at the likeliest share, and
    # then draws whatever is still missing from the others.
    share=$(((offset * (count - 1) + span / 2) / span))
    shares=$count
fi

export LP_NUM_THREADS=${LP_NUM_THREADS:-${SLURM_CPUS_PER_TASK:-2}}
for ((turn = 0; turn < shares; turn++)); do
    start=$((first + (share + turn) % count))
    # With more tasks than frames, some have nothing to do.
    if ((start <= last)); then
        "${BURIN:-burin}" render "$@" --frames "$start-$last:$count" --resume
    fi
done
