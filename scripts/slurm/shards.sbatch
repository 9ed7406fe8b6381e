#!/bin/sh
#SBATCH --job-name=hexswarm
#SBATCH --output=hexswarm-%A-%a.log
#
# Runs one shard of a check or a sweep in each task of a job array, and leaves the results in DIRECTORY:
#
#     sbatch --array=1-8 shards.sbatch DIRECTORY check --max-particles 10
#     hexswarm check --merge DIRECTORY/*.json
#
#     sbatch --array=1-8 shards.sbatch DIRECTORY sweep --shapes blob --sizes 1000 --seeds 1-100
#     hexswarm sweep --merge DIRECTORY/*.csv -o results.csv
#
# HEXSWARM names the launcher, if it is not on the PATH. To redo some tasks of an array of N, set SHARDS=N.
set -eu

if [ $# -lt 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "usage: sbatch --array=1-N shards.sbatch DIRECTORY check|sweep OPTION..." >&2
    exit 2
fi
directory=$1
shift
mkdir -p "$directory"
name=$directory/shard-$SLURM_ARRAY_TASK_ID
set -- "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}"

case $1 in
check) exec "${HEXSWARM:-hexswarm}" "$@" --json --trace "$name.mcap" --overwrite >"$name.json" ;;
sweep) exec "${HEXSWARM:-hexswarm}" "$@" -o "$name.csv" ;;
*)
    echo "only check and sweep have shards, not $1" >&2
    exit 2
    ;;
esac
