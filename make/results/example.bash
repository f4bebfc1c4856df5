#!/usr/bin/env bash
# usage: example.bash OUTPUT SCRIPT FILE...
# Runs an example of the book in a folder that holds only the files, and keeps all that it prints.
source make/common.bash
output=$1 script=$PWD/$2
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

export LAB=$PWD/build/lab
mkdir -p "${output%/*}"
cp "${@:3}" "$folder"
if ! (PATH=$PWD/build/bin:$PWD/build/experiments:$PATH && cd "$folder" && bash "$script") >"$output.tmp" 2>&1 &&
    ! grep -q '^collide: ' "$output.tmp"; then
    cat "$output.tmp" >&2
    exit 1
fi
mv "$output.tmp" "$output"
