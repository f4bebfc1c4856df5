#!/usr/bin/env bash
# usage: dist.bash NAME
# Packs the sources as build/NAME.tar.gz, with the tangled files in the bundles that tangle.bash reads.
source make/common.bash
step pack "build/$1.tar.gz"
folder=build/tmp/$1
rm -rf "$folder"
mkdir -p "$folder/tangled"

cp -R Makefile README.md paper.nw .clang-format .clang-tidy bib docs figures make tests "$folder"
cksum paper.nw >"$folder/tangled/checksum"
(cd build/src && find . -type f | cut -c 3- | sort) >"$folder/tangled/roots"
for copy in src lined; do
    while read -r file; do
        echo "==> $file"
        cat "build/$copy/$file"
    done <"$folder/tangled/roots" >"$folder/tangled/$copy"
done
pack build/tmp "$1" >"$folder.tar.gz"
mv "$folder.tar.gz" build
