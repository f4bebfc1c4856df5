#!/bin/sh
# usage: [HINTS=0] assignment.sh PROBLEM...
# Packs these problems for a class that writes R or Python, as assignment.tar.gz beside the judge's folder.
# It copies only files that it names, so nothing else in the laboratory, such as an answer, can go out with them.
set -e
here=$(dirname "$0")
top=$here/..
# shellcheck source=make/lab/lecturer.sh
. "$here/lecturer.sh"

case ${HINTS:=1} in 0 | 1) ;; *) refuse "HINTS must be 0 or 1, not $HINTS" ;; esac
choose "$*"
[ -n "$chosen" ] || refuse "name the problems, as in: make assignment PROBLEMS=\"${all%% *}\"; the problems are $all"
to=$work/assignment
mkdir -p "$to/judge/data" "$to/judge/python" "$to/judge/r"

# Without the byte order mark and the line ends that an editor may have left.
plain_text() {
    if od -A n -v -t x1 <"$1" | grep -q ' 00'; then
        refuse "${1#"$top"/} has zero bytes, as UTF-16 does; save it as plain text, in UTF-8"
    fi
    LC_ALL=C awk 'NR == 1 { sub(/^\357\273\277/, "") } { sub(/\r$/, ""); gsub(/\r/, "\n"); print }' <"$1"
}

# The lines of a table that concern the chosen problems. The reasons for a failure are hints too.
chosen_lines() {
    awk -F '\t' -v chosen=" $chosen " -v hints="$HINTS" 'NR == 1 || index(chosen, " " $1 " ") && (hints || $2 == "problem")' <"$1"
}

# The names of a problem's arguments, with commas between them.
arguments_of() {
    if [ -d "$top/problems/$1" ]; then
        plain_text "$top/problems/$1/cases.tsv" | awk 'NF { gsub(/"/, ""); for (i = 1; i < NF; i++) printf "%s%s", (i > 1 ? ", " : ""), $i; exit }'
    else
        awk -F '\t' -v name="$1" '$1 == name && $2 == "problem" { for (i = 1; i == 1 || i <= $3; i++) printf "%sx%d", (i > 1 ? ", " : ""), i }' \
            "$here/data/problems.tsv"
    fi
}

# Ours come from the judge's own copies, since the lecturer may have mended those in mine.R and mine.py.
for name in $chosen; do
    for ending in R py; do
        if [ -f "$top/problems/$name/start.$ending" ]; then
            plain_text "$top/problems/$name/start.$ending"
        else
            awk -v name="$name" -f "$here/start.awk" "$here/start/mine.$ending"
        fi >"$work/$name.$ending"
    done
    if [ -d "$top/problems/$name" ]; then
        mkdir -p "$to/problems/$name"
        cp "$top/problems/$name/cases.tsv" "$to/problems/$name"
        [ "$HINTS" = 0 ] || [ ! -f "$top/problems/$name/hints.txt" ] || cp "$top/problems/$name/hints.txt" "$to/problems/$name"
    else
        cp "$here/data/$name.bin" "$to/judge/data"
    fi
    TO=$work/all LC_ALL=C awk -v name="$name" -v arguments="$(arguments_of "$name")" -v has_table="$([ ! -d "$top/problems/$name" ] || echo 1)" \
        -f "$here/describe.awk" "$work/$name.R" "$work/$name.py"
done

cp "$top/judge.py" "$top/judge.R" "$to"
chosen_lines "$here/data/problems.tsv" >"$to/judge/data/problems.tsv"
for part in python/py r/R; do
    cp "$here/${part%/*}"/*."${part#*/}" "$to/judge/${part%/*}"
    chosen_lines "$here/${part%/*}/notes.tsv" >"$to/judge/${part%/*}/notes.tsv"
done
{ echo '# Mend each function, in base R. README.md says how to grade it.'; cat "$work/all.R"; } >"$to/mine.R"
printf '%s\n' '"""Mend each function, in plain floats. README.md says how to grade it."""' '' \
    'from __future__ import annotations' '' 'import math' | cat - "$work/all.py" >"$to/mine.py"

# Starting code that passes is an answer. A language that is not installed cannot be tried.
for name in $chosen; do
    for start in "$top/problems/$name/start.R" "$top/problems/$name/start.py"; do
        if [ -f "$start" ] && sh "$here/grade.sh" "$start" --only "$name" >/dev/null 2>&1; then
            echo "judge: ${start#"$top"/} passes as it is; is it your answer? It is in the archive" >&2
        fi
    done
done

hinted=$({ awk -F '\t' '$2 == "hint" { print $1 }' "$to/judge/data/problems.tsv"
    for name in $chosen; do [ ! -s "$to/problems/$name/hints.txt" ] || echo "$name"; done; } | sed 1q)
PROBLEMS=$(cat "$work/all.md") awk -v first="${chosen%% *}" -v hinted="$hinted" '
    /@HINTED@/ && !hinted { next }
    { gsub(/@FIRST@/, first); gsub(/@HINTED@/, hinted); print ($0 == "@PROBLEMS@" ? ENVIRON["PROBLEMS"] : $0) }' \
    "$here/assignment.md" >"$to/README.md"

# COPYFILE_DISABLE keeps macOS from adding a file of attributes to each.
COPYFILE_DISABLE=1 tar -c -z -f "$work/assignment.tar.gz" -C "$work" assignment
mv "$work/assignment.tar.gz" "$top"
echo "assignment.tar.gz has $chosen, $([ -n "$hinted" ] && echo with || echo without) hints"
