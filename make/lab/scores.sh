#!/bin/sh
# usage: scores.sh FOLDER [PROBLEM...]
# Prints a row of TSV for each file in or under the folder. One that could not be graded has the reason in its
# row, and is named on the standard error too. The status is 1 if that is so for want of a tool.
# With the names or numbers of problems, only those have a column and count as passed.
here=$(dirname "$0")
# shellcheck source=make/lab/lecturer.sh
. "$here/lecturer.sh"

[ -d "${1-}" ] || refuse "${1:+there is no folder $1; }name a folder of files to grade, as in: make scores CLASS=submissions"
case $1 in /* | ./*) folder=$1 ;; *) folder=./$1 ;; esac
shift
choose "$*"
chosen=${chosen:-$all}
for name in $chosen; do
    [ ! -d "$here/../problems/$name" ] || [ -f "$here/../problems/$name/held-back.tsv" ] ||
        echo "judge: problems/$name has no held-back.tsv, so only the cases that the class has seen are tried" >&2
done

# find_files ACTION...: does not enter a copy of the judge's folder, but takes it for one file.
find_files() {
    # shellcheck disable=SC2016
    find -H "$folder" \( ! -type d -o -name judge -exec sh -c '[ -f "$0/r/main.R" ]' {} \; -prune \) "$@"
}

# Only a class that has C needs a compiler.
if [ -n "$(find_files -name '*.[cC]' -print)" ] && make -s -C "$here/.." judge/judge >&2 &&
    [ "$("$here/judge" --heading | tr '\t' ' ')" != "file $ours passed note" ]; then
    refuse 'the problems have changed; run make export first'
fi

find_files -exec sh "$here/row.sh" {} "$chosen" "$ours" "$work" \; | LC_ALL=C sort |
    LC_ALL=C awk -v all="$all" -v chosen="$chosen" -f "$here/scores.awk" "$here/data/problems.tsv" -
[ ! -e "$work/failed" ]
