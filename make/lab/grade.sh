#!/bin/sh
# usage: [CC=cc] [MAPS=FOLDER] grade.sh FILE [OPTION...]
# Has a file graded by the judge for its ending: .py is Python, .R is R, a notebook is what its code is,
# and anything else is taken for C.
# The judges lie beside this script. With MAPS and gnuplot, draws the maps there.
here=$(dirname "$0")
file=$1
shift
case $file in /* | ./*) ;; *) file=./$file ;; esac
if [ ! -f "$file" ]; then
    echo "judge: there is no file $file" >&2
    exit 2
fi
top=$here
[ -f "$top/mine.h" ] || top=$here/..
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

need() {
    if ! command -v "$1" >/dev/null; then
        printf 'judge: %s needs %s, which is not on the PATH\n' "$file" "$1" >&2
        exit 2
    fi
}

# interpret PROGRAM ARGUMENT...
interpret() {
    need "$1"
    "$@"
}

# What the file is, if it is not plain text. The judges for Python and R have the same rules.
foreign_form() {
    case $(od -A n -v -t x1 <"$file" | tr -s ' \n' ' ') in
    ' ff fe 00 00 '* | ' 00 00 fe ff '*) echo 'is saved as UTF-32' ;;
    ' ff fe '* | ' fe ff '*) echo 'is saved as UTF-16' ;;
    ' 7b 5c 72 74 66 '*) echo 'is saved as rich text (RTF)' ;;
    *' 00 '*) echo "has zero bytes, as UTF-16 and Word's files do" ;;
    esac
}

# Every operation is to be rounded once and as written, and at run time.
compile() {
    # shellcheck disable=SC2086
    ${CC:-cc} -std=gnu11 -O1 -ffp-contract=off -fno-builtin -Wall -Werror=implicit-function-declaration \
        -Werror=return-type -fPIC -shared -include "$top/mine.h" -I"$top" -x c "$file" -o "$work/mine.so" -lm
}

grade_c() {
    if [ ! -x "$here/judge" ]; then
        printf 'judge: %s needs the judge for C, which make has not built\n' "$file" >&2
        exit 2
    fi
    # shellcheck disable=SC2086
    need ${CC:-cc}
    form=$(foreign_form)
    if [ -n "$form" ]; then
        printf 'judge: %s %s: save it as plain text, in UTF-8\n' "$file" "$form" >&2
        [ "${1-}" = --row ] || exit 2
    elif ! compile; then
        case $file in *.[cC]) ;; *) echo "judge: a file is taken for C unless its name ends in .py or .R" >&2 ;; esac
        echo "judge: $file does not compile" >&2
        [ "${1-}" = --row ] || exit 2
    fi
    wider=$([ ! -f "$work/mine.so" ] || LC_ALL=C awk -f "$here/wider.awk" <"$file")
    "$here/judge" "$work/mine.so" --maps "$work" --wider "$wider" "$@"
    graded=$?
    [ "${1-}" = --row ] || nm -g "$work/mine.so" 2>/dev/null |
        awk -v problems="$("$here/judge" --heading | sed 's/^file//; s/passed.note$//')" -f "$here/near.awk" >&2
    return $graded
}

# take_code SCRIPT: writes the code of a notebook to code.R or code.py, and makes that the file to grade.
take_code() {
    form=$(foreign_form)
    why=${form:+"$form: save it as plain text, in UTF-8"}
    [ -n "$why" ] || why=$(CODE=$work/code LC_ALL=C awk -f "$here/$1" <"$file")
    for code in "$work"/code.*; do
        [ -z "$why" ] && [ -f "$code" ] && return
    done
    printf 'judge: %s %s\n' "$file" "${why:-could not be read}" >&2
    exit 2
}

code=$file
case $file in
*.[rRqQ][mM][dD]) take_code markdown.awk ;;
*.[iI][pP][yY][nN][bB]) take_code notebook.awk ;;
esac
case $code in
*.[pP][yY]) interpret python3 -B "$here/python/main.py" "$code" --maps "$work" "$@" ;;
*.[rR]) interpret Rscript --vanilla --default-packages=utils "$top/judge.R" "$code" --maps "$work" "$@" ;;
*) grade_c "$@" ;;
esac
status=$?

if [ -n "${MAPS-}" ] && command -v gnuplot >/dev/null; then
    drawn=
    cp "$here/map.gp" "$work"
    for data in "$work"/*.dat; do
        [ -e "$data" ] || break
        name=$(basename "$data" .dat)
        mkdir -p "$MAPS"
        (cd "$work" && gnuplot --default-settings -e "name = '$name'" map.gp) >"$MAPS/$name.png" && drawn=$MAPS
    done
    [ -z "$drawn" ] || echo "The maps are drawn in $drawn."
fi
exit $status
