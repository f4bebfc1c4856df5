#!/usr/bin/env bash
# usage: run.bash PROGRAM STEM INPUT COMPILER SEED N
# Runs an experiment into STEM.tsv and STEM.dat, unless those come from the same code,
# input, settings and C library. COMPILER is the stamp that knows the last.
# The paper and the tests keep their results apart, but each copies the other's on the same terms.
source make/common.bash
program=$1 stem=$2 input=$3 compiler=$4 seed=$5 n=$6

key="$(fingerprint "$program") $(cat "$input" "$compiler" | cksum) $seed $n ${LD_PRELOAD-} ${LD_LIBRARY_PATH-}"
is_current "$key" "$stem".{key,dat,tsv} && exit

copy_from() {
    [ "$(cat "$1.key")" = "$key" ] && cp "$1.dat" "$stem.dat.tmp" && cp "$1.tsv" "$stem.tsv.tmp"
} 2>/dev/null

mkdir -p "${stem%/*}"
if ! copy_from "build/data/${stem##*/}" && ! copy_from "build/test/data/${stem##*/}"; then
    step run "$program"
    "$program" "$seed" "$n" "$stem.dat.tmp" <"$input" >"$stem.tsv.tmp"
fi
mv "$stem.dat.tmp" "$stem.dat"
mv "$stem.tsv.tmp" "$stem.tsv"
echo "$key" >"$stem.key"
