#!/usr/bin/env bash
# Provides build/geckodriver, which Debian 12 lacks: the one on the PATH, or else conda-forge's.
source make/common.bash
[ ! -x build/geckodriver ] || exit 0

if ! driver=$(command -v geckodriver); then
    if ! command -v micromamba >/dev/null; then
        echo 'test-firefox needs geckodriver, or micromamba to install it; put either on the PATH' >&2
        exit 1
    fi
    step install build/geckodriver
    rm -rf build/gecko
    micromamba create --yes --quiet --root-prefix "$PWD/build/mamba" --prefix "$PWD/build/gecko" \
        --override-channels --channel conda-forge geckodriver
    driver=gecko/bin/geckodriver
fi
mkdir -p build
ln -sf "$driver" build/geckodriver
