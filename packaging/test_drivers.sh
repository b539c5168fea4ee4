#!/usr/bin/env bash
# Runs the picture tests on another of Mesa's drivers: test_drivers.sh softpipe|zink [CTEST ARGS]
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

export GALLIUM_DRIVER=${1:?Name a driver: softpipe or zink.} LIBGL_ALWAYS_SOFTWARE=1
[[ $GALLIUM_DRIVER != zink ]] || install_packages vulkan
build_targets burin
if ! "$build/bin/burin" info --system | grep "^Driver: $GALLIUM_DRIVER"; then
    echo "Mesa does not offer $GALLIUM_DRIVER here." >&2
    exit 1
fi
# softpipe interprets its shaders, and is some hundred times slower than llvmpipe.
exec "$root/packaging/test.sh" --timeout 36000 -R '^render/(form|ink|outlines|strokes)/' "${@:2}"
