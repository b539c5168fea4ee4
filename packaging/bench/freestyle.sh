#!/usr/bin/env bash
# Times `burin render` of an OBJ model against Blender's Freestyle outlines of it, each as a whole process.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

model=${1:?usage: freestyle.sh MODEL.obj}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Appends the milliseconds that a command takes to a file.
record() {
    local start
    start=$(date +%s%N)
    "${@:2}" >"$work/log" 2>&1 || { cat "$work/log" >&2 && exit 1; }
    echo $((($(date +%s%N) - start) / 1000000)) >>"$work/$1"
}

# The two take turns, so that a busy moment of the machine hits both. The first round warms the shader cache.
for _ in 1 2 3 4 5; do
    record ours "$build/bin/burin" render "$model" -o "$work/burin.png"
    record theirs blender -b --factory-startup --python-exit-code 1 -P "$root/packaging/bench/freestyle.py" \
        -- "$(realpath "$model")" "$work/freestyle.png"
done
ours=$(sort -n "$work/ours" | head -n 1)
theirs=$(sort -n "$work/theirs" | head -n 1)
awk -v ours="$ours" -v theirs="$theirs" 'BEGIN {
    printf "Freestyle against burin render: %d ms / %d ms = %.2fx  target >= 4x  %s\n", theirs, ours, theirs / ours,
        (theirs >= 4 * ours ? "holds" : "MISSED")
}'
