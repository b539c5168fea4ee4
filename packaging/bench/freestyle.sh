#!/usr/bin/env bash
# Times `burin render` of an OBJ model against Blender's Freestyle outlines of it, each as a whole process.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

model=${1:?usage: freestyle.sh MODEL.obj}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The shortest of three runs, in milliseconds. The first also warms the driver's shader cache.
shortest() {
    local start
    for _ in 1 2 3; do
        start=$(date +%s%N)
        "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2 && exit 1; }
        echo $((($(date +%s%N) - start) / 1000000))
    done | sort -n | head -n 1
}

ours=$(shortest "$build/bin/burin" render "$model" -o "$work/burin.png")
theirs=$(shortest blender -b --factory-startup --python-exit-code 1 -P "$root/packaging/bench/freestyle.py" \
    -- "$(realpath "$model")" "$work/freestyle.png")
awk -v ours="$ours" -v theirs="$theirs" 'BEGIN {
    printf "Freestyle against burin render: %d ms / %d ms = %.2fx  target >= 4x  %s\n", theirs, ours, theirs / ours,
        (theirs >= 4 * ours ? "holds" : "MISSED")
}'
