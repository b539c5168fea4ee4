# shellcheck shell=bash
# GCC, CMake and Node.js, which Debian has only in older versions. Where the machine's own are too old, micromamba
# fetches them from conda-forge into the build folder, and nothing outside it changes.

# shellcheck disable=SC2154  # common.sh sets `build`.
toolchain="$build/toolchain"
PATH="$toolchain/bin:$PATH"

# is_at_least VERSION COMMAND...: whether the first number that the command prints is that or later.
is_at_least() {
    local found
    found=$("${@:2}" 2>/dev/null | grep -Eo '[0-9]+(\.[0-9]+)*' | head -n 1) || return 1
    [[ $(printf '%s\n' "$1" "$found" | sort -V | head -n 1) == "$1" ]]
}

# fetch_tool FOLDER TITLE PACKAGE. Each has a folder of its own, so that Burin never loads another's libraries.
fetch_tool() {
    if ! command -v micromamba >/dev/null; then
        echo "Burin needs $2 or later. Install it, or put micromamba on the PATH to have it fetched;" \
            "see docs/building.md." >&2
        exit 1
    fi
    echo "Fetching $2 from conda-forge into $toolchain" >&2
    rm -rf "${toolchain:?}/$1"
    micromamba create -qy -r "$toolchain/cache" -p "$toolchain/$1" --override-channels -c conda-forge "$3" >&2
    rm -rf "$toolchain/cache"
    mkdir -p "$toolchain/bin"
    hash -r
}

# fetch_programs FOLDER TITLE PACKAGE PROGRAM...
fetch_programs() {
    fetch_tool "$1" "$2" "$3"
    local program
    for program in "${@:4}"; do
        ln -sf "../$1/bin/$program" "$toolchain/bin/$program"
    done
}

fetch_gcc() {
    local platform=linux-64 program
    [[ $(uname -m) != aarch64 ]] || platform=linux-aarch64
    fetch_tool gcc "GCC 16" "gxx_impl_$platform=16"
    # With the system as its root it builds against Debian's libraries, not conda-forge's.
    for program in cc c++ gcc g++; do
        printf '#!/usr/bin/env bash\nexec %q --sysroot=/ "$@"\n' \
            "$toolchain/gcc/bin/$(uname -m)-conda-linux-gnu-$program" >"$toolchain/bin/$program"
        chmod +x "$toolchain/bin/$program"
    done
}

# A compiler that is named in CXX is the user's choice, and CMake checks it.
install_compiler() {
    [[ -n ${CXX:-} || $(uname) != Linux ]] || is_at_least 16 c++ -dumpversion || fetch_gcc
    is_at_least 4.4 cmake --version || fetch_programs cmake "CMake 4.4" cmake=4.4 cmake ctest cpack
}

install_node() {
    is_at_least 26 node --version || fetch_programs node "Node.js 26" nodejs=26 node npm
}

# The flag with which clang reads the standard library that the build uses.
gcc_flag_for_clang() {
    echo "--gcc-install-dir=$(dirname "$(c++ -print-libgcc-file-name)")"
}
