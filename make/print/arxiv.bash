#!/usr/bin/env bash
# usage: arxiv.bash TARBALL
# Packs the paper's source and what pdflatex read when it typeset the paper,
# apart from its own notes and the files of TeX Live, which does not include noweb.sty.
# arXiv's checker does not run TeX. It searches the text for \input and \includegraphics, and offers to delete
# every file that these do not name. So the copies name each figure in full, and no macro makes a name.
source make/common.bash
step pack "$1"
latex=build/latex directory=build/tmp/arxiv

rm -rf $directory
mkdir -p "$directory"/{anc,figures}
cp paper.nw "$directory/anc"
cp "$(kpsewhich noweb.sty)" "$directory"
sed -n 's|^INPUT \([^/]\)|\1|p' "$latex/paper.fls" | sort -u | while read -r file; do
    name=${file##*/}
    case $file in
    *.aux | *.toc | *.out | ../tmp/*) ;;
    paper.tex) sed 's|\\plot{\([^}]*\)}|\\placeplot{\\input{figures/\1.tex}}|g' "$latex/$file" >"$directory/$name" ;;
    */editions.sty) grep -vF '\newcommand\plot[' "$latex/$file" >"$directory/$name" ;;
    # arXiv takes NAME.pdf for the output of NAME.tex, and drops it.
    */figures/*.pdf) cp "$latex/$file" "$directory/figures/${name%.pdf}-drawing.pdf" ;;
    */figures/*.tex)
        sed '/\\put.*\\includegraphics/s|{\('"${name%.tex}"'\)}|{figures/\1-drawing.pdf}|' \
            "$latex/$file" >"$directory/figures/$name"
        ;;
    *) cp "$latex/$file" "$directory" ;;
    esac
done

names=("$directory"/*)
pack $directory "${names[@]##*/}" >"$1.tmp"
mv "$1.tmp" "$1"
