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

busy_seconds() {
    ps -o times= -s "$1" | awk '{ sum += $1 } END { print sum + 0 }'
}

# Returns 99 if the command fell idle, and had to be stopped.
run_watched() {
    local session before=-2 now count=0
    setsid "$@" &
    session=$!
    while kill -0 "$session" 2>/dev/null; do
        sleep 0.5
        ((++count % 40 == 0)) || continue
        now=$(busy_seconds "$session")
        if ((now >= before && now < before + 2)); then
            ps -o pid= -s "$session" | xargs -r kill -KILL
            return 99
        fi
        before=$now
    done
    wait "$session"
}

# The tests call this script again, in Godot's place. With few cores, the Mobile renderer can deadlock while it compiles
# shaders (github.com/godotengine/godot/issues/123060), and is then started again.
if [[ ${1:-} == --path ]]; then
    export -f in_root
    # That takes all of its worker threads, so it is rarer with more of them.
    [[ " $* " != *" mobile "* || " $* " == *" --editor "* ]] || printf '[threading]\nworker_pool/max_threads=32\n' >>"$2/override.cfg"
    [[ -n $godot ]] && runner=(env) || runner=(bash -c 'in_root "$@"' in_root "$sid")
    for _ in 1 2 3 4; do
        status=0
        run_watched "${runner[@]}" timeout 800 xvfb-run -a -s "-screen 0 1600x900x24" "${godot:-godot}" \
            --audio-driver Dummy "$@" || status=$?
        ((status == 99)) || break
        echo "Godot hung, and was stopped." >&2
    done
    exit "$status"
fi

install_packages build test
install_npm_packages
[[ -n $godot || -x $sid/usr/bin/godot ]] || make_sid >&2
build_targets test_render_engines
mkdir -p "$build/godot"
BURIN_GODOT="$root/packaging/godot.sh" BURIN_KEEP_PICTURES="$build/godot" \
    ctest --test-dir "$build" --verbose --no-tests=error -R render/engines/native "$@"
