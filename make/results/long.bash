#!/usr/bin/env bash
# usage: long.bash yes|no SEED N REPORTS
# The 64-bit experiment, if it is wanted. Each part is saved as soon as it is done, and is
# kept for as long as the command's code is the same. A part takes most of 8 GiB.
source make/common.bash
seed=$2 n=$3 reports=$4
parts=23

count_in_parts() {
    local folder=build/long/$seed/$1 key part
    key="$(fingerprint build/bin/collide) $n $parts"
    mkdir -p "$folder"
    is_current "$key" "$folder/key" "$folder" || { rm -f "$folder"/*; echo "$key" >"$folder/key"; }
    for ((part = 1; part <= parts; part++)); do
        [ ! -e "$folder/$part.part" ] || continue
        step count "$1 part $part/$parts"
        build/bin/collide count --rng "$1" --seed "$seed" --dist raw -n "$n" --memory 8000M \
            --part $part/$parts --save "$folder/$part.part" >/dev/null
    done
    build/bin/collide merge "$folder"/*.part >>"$reports.tmp"
}

: >"$reports.tmp"
if [ "$1" = yes ]; then
    count_in_parts pcg64
    count_in_parts splitmix64
fi
mv "$reports.tmp" "$reports"
