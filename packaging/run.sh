#!/usr/bin/env bash
# Installs what is missing, builds Burin and runs it with the given arguments.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build
# With its manual page, so that the same build can be installed or packaged.
if [[ $(uname) == Linux ]]; then
    build_targets burin_manual
else
    build_targets burin
fi

if (($# == 0)) && [[ $(uname) == Linux && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    sample=$("$build/bin/burin" list samples | awk 'NR == 1 { print $1 }')
    "$build/bin/burin" render "sample:$sample" -o "$build/sample.png"
    echo "There is no display, so the sample was drawn to $build/sample.png"
else
    exec "$build/bin/burin" "$@"
fi
