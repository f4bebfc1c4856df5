#!/usr/bin/env bash
# usage: readings.bash CASES
# Runs collide count on each small file of CASES, and prints the rows of a table for \readingsof.
# A case is the file, with \n and \t as in printf, and then " :: " and its options, if any.
source make/common.bash
name=${1##*/}

echo "\\defineoutput{${name%.*}}{%"
while IFS= read -r case; do
    file=${case%% :: *} options=
    [[ $case != *' :: '* ]] || options=${case#* :: }
    read -ra words <<<"$options"
    status=0
    said=$(printf '%b\n' "$file" | build/bin/collide count - ${options:+"${words[@]}"} 2>&1) || status=$?
    if [[ $status != 0 && $said != 'collide: standard input, line '* ]]; then
        printf '%s: %s\n%s\n' "$name" "$case" "$said" >&2
        exit 1
    fi
    printf '%s\n' "$file" "$options" "$said" | awk -f make/results/typed.awk -f make/results/readings.awk
done <"$1"
echo '}'
