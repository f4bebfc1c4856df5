#!/usr/bin/env bash
# usage: preview.bash LINE
# Typesets the section of paper.nw that holds the line or, if that is empty, the last edit.
source make/common.bash
at=${1:-$(cat build/edited-line 2>/dev/null || echo 1)}
lines=$(wc -l <paper.nw)

if [[ ! $at =~ ^[1-9][0-9]{0,8}$ ]] || { [ -n "$1" ] && ((at > lines)); }; then
    echo "AT needs a line of paper.nw, from 1 to $lines, not '$1'" >&2
    exit 1
fi
bash make/weave/weave.bash book "$at" >build/tmp/preview.tex
bash make/print/typeset.bash build/preview.pdf build/tmp/preview.tex build/latex-preview quickly
