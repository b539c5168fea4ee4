# shellcheck shell=bash
# Other Debian releases in a folder, for checks that this machine's own packages cannot give. These need root.

# make_root RELEASE FOLDER: a bare system with apt, from the mirror that this machine uses.
make_root() {
    [[ ! -x $2/usr/bin/apt-get ]] || return 0
    install_packages roots
    local mirror dates=()
    mirror=$(apt-get download --print-uris hello | sed -E "s/^'(.*)pool\/.*/\1/")
    # A mirror that keeps old lists is only usable with the leave that apt has for it here.
    mapfile -t dates < <(apt-config dump --format '--aptopt=%f "%v";%n' Acquire::Check-Valid-Until Acquire::Check-Date)
    mmdebstrap --variant=apt --include=ca-certificates "${dates[@]}" "$1" "$2" "deb $mirror $1 main"
    # Where this machine needs certificates of its own to reach npm, so does the new system.
    cp -rT /usr/local/share/ca-certificates "$2/usr/local/share/ca-certificates"
    in_root "$2" update-ca-certificates
}

# in_root FOLDER COMMAND...: the current folder is writable inside, under the same path.
in_root() {
    bwrap --bind "$1" / --dev /dev --proc /proc --ro-bind /etc/resolv.conf /etc/resolv.conf --bind "$PWD" "$PWD" \
        --setenv DEBIAN_FRONTEND noninteractive --setenv PATH /usr/sbin:/usr/bin --cap-add ALL "${@:2}"
}
