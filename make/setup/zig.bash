#!/usr/bin/env bash
# usage: zig.bash find|install
# Prints the path of a zig that has FreeBSD's headers, which came with 0.15, or installs one.
source make/common.bash

find_zig() {
    local zig major minor
    for zig in "$PWD/build/zig/bin/zig" "$(command -v zig)"; do
        IFS=. read -r major minor _ < <("$zig" version 2>/dev/null) || continue
        if ((major > 0 || minor >= 15)); then
            echo "$zig"
            return
        fi
    done
    echo 'zig 0.15 or later is not on the PATH, nor in build/zig' >&2
    return 1
}

if [ "$1" = find ]; then
    find_zig
elif ! find_zig &>/dev/null; then
    if ! command -v micromamba >/dev/null; then
        echo 'test-systems needs zig 0.15 or later, or micromamba to install it; put either on the PATH' >&2
        exit 1
    fi
    step install build/zig
    rm -rf build/zig
    micromamba create --yes --quiet --root-prefix "$PWD/build/mamba" --prefix "$PWD/build/zig" \
        --override-channels --channel conda-forge zig=0.15
fi
