#!/usr/bin/env bash
# Runs the engine tests in native Godot 4.6, with each of its three renderers, and has its editor open an export.
# Pictures are kept in build/godot. Arguments go to CTest, as in: godot.sh -R native_game
#
# It uses the program $GODOT, or `godot`. Without either it makes a Debian sid in $GODOT_ROOT, which needs root.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
# shellcheck source=packaging/debian_roots.sh
source "$root/packaging/debian_roots.sh"
sid=${GODOT_ROOT:-$build/sid}

make_sid() {
    make_root sid "$sid"
    in_root "$sid" apt-get update
    in_root "$sid" apt-get install -y --no-install-recommends godot xvfb xauth mesa-vulkan-drivers libgl1-mesa-dri libgl1 \
        libegl1 libvulkan1 libxcursor1 libxinerama1 libxi6 libxrandr2 libxkbcommon0
}

godot=${GODOT:-$(command -v godot || true)}

# The tests call this script again, in Godot's place.
if [[ ${1:-} == --path ]]; then
    [[ -n $godot ]] && runner=(env) || runner=(in_root "$sid")
    "${runner[@]}" timeout 800 xvfb-run -a -s "-screen 0 1600x900x24" "${godot:-godot}" --audio-driver Dummy "$@"
    exit
fi

install_packages build test
install_npm_packages
[[ -n $godot || -x $sid/usr/bin/godot ]] || make_sid >&2
build_targets test_render_engines
mkdir -p "$build/godot"
BURIN_GODOT="$root/packaging/godot.sh" BURIN_KEEP_PICTURES="$build/godot" \
    ctest --test-dir "$build" --verbose --no-tests=error -R render/engines/native "$@"
