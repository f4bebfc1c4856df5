#!/usr/bin/env bash
# usage: PYTHON=PROGRAM languages.bash
# Installs in build/languages what atlas.bash needs and Debian 12 lacks, unless the system has it.
source make/common.bash

# provide NAME FILE PACKAGE...: installs the packages as build/languages/NAME, if that lacks the file.
provide() {
    local prefix=build/languages/$1
    [ ! -e "$prefix/$2" ] || return 0
    if ! command -v micromamba >/dev/null; then
        echo "atlas will leave out $1; put micromamba on the PATH to have it installed" >&2
        return
    fi
    step install "$prefix"
    rm -rf "$prefix"
    micromamba create --yes --quiet --root-prefix "$PWD/build/mamba" --prefix "$PWD/$prefix" \
        --override-channels --channel conda-forge "${@:3}" ||
        { echo "micromamba could not install ${*:3}" >&2; exit 1; }
}

command -v julia >/dev/null || provide julia bin/julia julia=1.12
go list math/rand/v2 &>/dev/null || provide go bin/go go-nocgo=1.26
"${PYTHON:?}" -B -c 'import duckdb, pandas' &>/dev/null || provide duckdb bin/python python-duckdb=1.5 pandas
