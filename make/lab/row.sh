#!/bin/sh
# usage: row.sh FILE 'CHOSEN...' 'OURS...' WORK
# For scores.sh: prints the row that a judge gives to one file, or else the file and why there is none.
# The judge for C knows only our problems. If a tool is missing or fails, this leaves WORK/failed behind.
here=$(dirname "$0")
file=$1 chosen=$2 ours=$3 work=$4

plain() { printf %s "$1" | LC_ALL=C tr '\001-\037' '[?*]'; }

# skip WHY [MORE]
skip() {
    printf 'judge: skipped %s: %s\n' "$(plain "$file")" "$1" >&2
    printf '%s\tNot graded: %s.\n' "$(plain "$file")" "$(plain "${2-$1}")"
    exit 0
}

if [ -d "$file" ] && [ ! -L "$file" ] || cmp -s "$file" "$here/../judge.py" || cmp -s "$file" "$here/../judge.R"; then
    skip 'it belongs to the judge'
fi
case $chosen in *' '*) only= ;; *) only=$chosen ;; esac
case $file in
*.[cC])
    case " $ours " in *" ${chosen%% *} "*) ;; *) skip 'a problem of your own is graded only in R and Python' ;; esac ;;
*.[pP][yY] | *.[rR] | *.[rRqQ][mM][dD] | *.[iI][pP][yY][nN][bB]) ;;
*) skip 'its name does not end in .c, .py, .R, .Rmd, .qmd or .ipynb' ;;
esac
if [ ! -f "$file" ] || [ ! -r "$file" ]; then
    skip 'it cannot be read'
fi

if sh "$here/grade.sh" "$file" --row "$file" --only "$only" >"$work/row" 2>"$work/errors" && [ -s "$work/row" ]; then
    cat "$work/errors" >&2
    cat "$work/row"
    exit 0
fi
errors=$(cat "$work/errors")
why=${errors#"judge: $file "}
case $errors in
"judge: $file needs "*) why="it $why" ;;
"judge: $file "*) skip "it $why" ;;
*) why="the judge stopped: $(tail -n 1 "$work/errors")" ;;
esac
printf '%s\n' "$errors" >&2
: >"$work/failed"
skip 'it could not be graded' "$why"
