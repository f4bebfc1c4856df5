#!/usr/bin/env bash
# usage: figure.bash NAME INPUT...
# Sets a figure with its labels, in the paper's fonts, and converts it to SVG.
source make/common.bash
name=$1 svg=build/web/figures/$1.svg folder=build/web/latex-$1

# A figure has no results in it.
preamble=$(sed '/^\\begin{document}/,$d; /^\\input{/d' build/tex/paper.tex)
key=$(cat "${@:2}" - <<<"$preamble" | cksum)
is_current "$key" "$folder/key" "$folder/page.pdf" "$svg" && exit

step convert "$svg"
rm -rf "$folder"
mkdir -p "$folder" build/web/figures
echo "$preamble" >"$folder/preamble.tex"
(
    cd "$folder"
    TEXINPUTS=.:../..:../../../make/print:../../../make/web:${TEXINPUTS-} TEXMFVAR=../../tmp \
        pdflatex -interaction=batchmode -halt-on-error -jobname=page \
        "\\def\\figurefile{$name}\\input preamble \\input figure" >/dev/null || { tail page.log >&2; exit 1; }
)
pdftocairo -svg "$folder/page.pdf" - | sed -E -f make/web/tiles.sed >"$svg.tmp"
mv "$svg.tmp" "$svg"
echo "$key" >"$folder/key"
