#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them all. Arguments go to CTest, as in: test.sh -R core/lines
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

install_packages build test
install_npm_packages
# shellcheck disable=SC2119  # No names means all targets.
build_targets
ctest --test-dir "$build" --output-on-failure --no-tests=error --timeout 900 -j "$(getconf _NPROCESSORS_ONLN)" "$@"
