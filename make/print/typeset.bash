#!/usr/bin/env bash
# usage: typeset.bash PDF TEX FOLDER [quickly]
# Runs TeX in FOLDER until the cross-references have settled, or quickly, twice.
# It starts without auxiliary files, so no earlier run can leave a trace.
# latexmk is avoided: it fails when the clock is ahead of the file system's.
source make/common.bash
pdf=$1 tex=$2 folder=$3 quickly=${4-}
step typeset "$pdf"
rm -rf "$folder"
mkdir "$folder"
cp "$tex" "$folder/paper.tex"
cd "$folder"
export TEXINPUTS=.:../tex:..:../../make/print:${TEXINPUTS-} BIBINPUTS=../../bib TEXMFVAR=../tmp max_print_line=9999

# Only the slides are not woven from paper.nw, and have lines of their own.
# The book comes after the paper, and does not repeat its warnings.
complain() {
    local status=0
    awk -f ../src/scripts/tex-log.awk paper.log >complaints || status=$?
    if [ "$tex" = build/tex/slides.tex ]; then
        sed 's|^paper.nw|make/print/slides.tex|' complaints
    elif [ "$pdf" = build/book.pdf ] && [ -s ../latex/complaints ] && ((status == 0)); then
        grep -vxFf ../latex/complaints complaints || true
    else
        cat complaints
    fi >&2
    return $status
}

pass() {
    pdflatex -interaction=batchmode -halt-on-error -recorder -file-line-error "$@" paper >/dev/null ||
        { complain && tail paper.log >&2; exit 1; }
}

notes() {
    cat paper.{aux,toc,out} 2>/dev/null | cksum || true
}

# BibTeX usually learns the citations from a first pass. We can tell it ourselves, and save that.
# It is TeX that complains of an unknown one, since TeX knows the line.
cited=$(grep -o '\\cite[a-z]*\(\[[^]]*\]\)*{[^}]*}' paper.tex | sed 's/.*{/\\citation{/' || true)
if [ -n "$cited" ]; then
    printf '%s\n' "$cited" '\bibstyle{plainnat}' '\bibdata{references}' >paper.aux
    bibtex -terse paper | sed "/didn't find a database entry/d; /^(There w.* warning/d" >&2
    rm paper.aux
fi

# The handout takes its numbers from the paper. The preview takes them from the last book, if there is one.
if grep -q '\\usepackage{handout}' paper.tex; then
    awk -v only_known=1 -f ../../make/print/labels.awk ../latex/paper.aux ../../paper.nw >labels.tex
elif grep -q '\\usepackage{extract}' paper.tex; then
    { cat ../latex-book/paper.aux 2>/dev/null || true; } | awk -f ../../make/print/labels.awk - ../../paper.nw >labels.tex
fi

pass -draftmode
[ -n "$quickly" ] || pass -draftmode
for _ in 1 2 3 4 5 6; do
    before=$(notes)
    pass
    if [ -n "$quickly" ] || [ "$(notes)" = "$before" ]; then
        complain
        mv paper.pdf "../../$pdf"
        exit
    fi
done
echo "paper.nw: the cross-references do not settle" >&2
exit 1
