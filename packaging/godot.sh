#!/usr/bin/env bash
# Runs the engine tests in native Godot 4.6, with each of its three renderers, and has its editor open an export.
# Pictures are kept in build/godot. Arguments go to CTest, as in: godot.sh -R game
#
# It uses the program $GODOT, or `godot`. Without either it makes a Debian sid in $GODOT_ROOT, which needs root.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
sid=${GODOT_ROOT:-$build/sid}

# The current folder appears inside as /host. The mounts end with the command.
in_sid() {
    # shellcheck disable=SC2016
    unshare --mount bash -c 'mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && mount --bind . "$0/host" &&
        exec chroot "$0" env -C /host DEBIAN_FRONTEND=noninteractive "$@"' "$sid" "$@"
}

make_sid() {
    install_packages sid
    # shellcheck disable=SC2016
    debootstrap --variant=minbase sid "$sid" "$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' | grep -v -m 1 security)"
    mkdir -p "$sid/host"
    apt-config dump | sed -n '/^Acquire::Check-/p' >"$sid/etc/apt/apt.conf.d/50dates"
    in_sid apt-get update
    in_sid apt-get install -y --no-install-recommends godot xvfb xauth mesa-vulkan-drivers libgl1-mesa-dri libgl1 libegl1 \
        libvulkan1 libxcursor1 libxinerama1 libxi6 libxrandr2 libxkbcommon0
}

godot=${GODOT:-$(command -v godot || true)}

# The tests call this script again, in Godot's place.
if [[ ${1:-} == --path ]]; then
    [[ -n $godot ]] && runner=(env) || runner=(in_sid)
    "${runner[@]}" timeout 800 xvfb-run -a -s "-screen 0 1600x900x24" "${godot:-godot}" --audio-driver Dummy "$@"
    exit
fi

install_packages build test
install_npm_packages
[[ -n $godot || -x $sid/usr/bin/godot ]] || make_sid >&2
build_targets test_render_engines
mkdir -p "$build/godot"
BURIN_GODOT="$root/packaging/godot.sh" BURIN_KEEP_PICTURES="$build/godot" \
    ctest --test-dir "$build" --verbose --no-tests=error -R 'render/engines/(game|match|editor)' "$@"
