#!/usr/bin/env bash
# Runs the README's two commands, on the last commit, in a bare Debian: test_debian.sh RELEASE [CTEST ARGS]
# RELEASE is bookworm (12) or trixie (13). It needs root and micromamba, and keeps the system in build/RELEASE.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
# shellcheck source=packaging/debian_roots.sh
source "$root/packaging/debian_roots.sh"

release=${1:?Name a release: bookworm or trixie.}
system="$build/$release"
checkout="$build/$release-checkout"
make_root "$release" "$system"
# All that the system is given. The scripts fetch GCC, CMake and Node.js with it.
install "$(command -v micromamba || echo micromamba)" "$system/usr/bin/micromamba"

mkdir -p "$checkout/burin"
find "$checkout/burin" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
git -C "$root" archive HEAD | tar -x -C "$checkout/burin"
[[ ! -d $root/../shared || -d $checkout/shared ]] || cp -rL "$root/../shared" "$checkout/shared"

cd "$checkout"
in_root "$system" env -u DISPLAY -u WAYLAND_DISPLAY burin/packaging/run.sh
in_root "$system" burin/packaging/test.sh "${@:2}"
