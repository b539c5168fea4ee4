#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them all. Arguments go to CTest, as in: test.sh -R core/lines
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
command -v npm >/dev/null || install_packages node
# The tests' npm packages live in the build folder, where the tests look for them.
if ! cmp -s "$root/tests/package.json" "$build/npm/installed.json"; then
    mkdir -p "$build/npm"
    cp "$root/tests/package.json" "$build/npm/"
    npm install --prefix "$build/npm" --ignore-scripts --legacy-peer-deps --no-audit --no-fund --no-package-lock
    cp "$root/tests/package.json" "$build/npm/installed.json"
fi
build_targets
ctest --test-dir "$build" --output-on-failure --no-tests=error -j "$(getconf _NPROCESSORS_ONLN)" "$@"
