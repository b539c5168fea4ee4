# shellcheck shell=bash
# What run.sh, test.sh and lint.sh share.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build="$root/build"
# shellcheck source=packaging/toolchain.sh
source "$root/packaging/toolchain.sh"

# Installs those Debian packages of the named lists in packaging/packages that are missing. A list may have
# more for one release, as build-trixie.txt does.
install_packages() {
    local list release package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "Not a Debian system: install the equivalents of packaging/packages/*.txt yourself." >&2
        return
    fi
    release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
    for list in "$@"; do
        while read -r package; do
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
        done < <(grep -Ehsv '^(#|$)' "$root/packaging/packages/$list"{,"-$release"}.txt)
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing${as_root[*]:+ through sudo}: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Installs tests/package.json into the build folder, where the tests and the lint look for it.
install_npm_packages() {
    install_node
    if ! cmp -s "$root/tests/package.json" "$build/npm/installed.json"; then
        mkdir -p "$build/npm"
        cp "$root/tests/package.json" "$build/npm/"
        npm install --prefix "$build/npm" --ignore-scripts --legacy-peer-deps --no-audit --no-fund --no-package-lock
        cp "$root/tests/package.json" "$build/npm/installed.json"
    fi
}

# Configures the build, with these options if there are any. One that other tools made starts afresh.
# shellcheck disable=SC2120  # .ci/run passes some.
configure_build() {
    install_compiler
    local tools
    tools=$(command -v c++ cmake; c++ -dumpversion; cmake --version)
    if [[ ! -f $build/build.ninja || ! -f $build/tools.txt || $(<"$build/tools.txt") != "$tools" ]]; then
        cmake --fresh -S "$root" -B "$build" -G Ninja "$@" >&2
        echo "$tools" >"$build/tools.txt"
    elif (($#)); then
        cmake -S "$root" -B "$build" "$@" >&2
    fi
}

# Builds the named targets, or all. Its talk goes to standard error, so that Burin's own output can be piped.
build_targets() {
    configure_build
    cmake --build "$build" ${1:+--target "$@"} >&2
}
