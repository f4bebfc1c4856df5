#!/usr/bin/env bash
# usage: pages.bash PYTHON
# Has LaTeXML convert the prose into build/web/pages, with places for the chunks.
source make/common.bash
step convert paper.nw
"$1" -B make/web/weave.py build/web/pipeline >build/web/paper.tex
cp build/latex-book/paper.bbl build/web
cd build/web
rm -rf pages pages.tmp

latexmlc --quiet --path=../tex --path=.. --path=../../make/web --format=html5 \
    --splitat=section --splitnaming=label --navigationtoc=context --nographicimages \
    --timestamp=0 --timeout=0 --log=latexml.log --destination=pages.tmp/index.html paper.tex \
    >complaints 2>&1 || echo 'Fatal: see build/web/latexml.log' >>complaints

# LaTeXML carries on after most mistakes, so here even its warnings are fatal,
# except that about a formula whose grammar it cannot see and which it sets as it stands.
faults=$(grep -h -A1 -P '^(Warning:(?!not_parsed)|Error:|Fatal:)' latexml.log complaints || true)
if [ -n "$faults" ]; then
    sed -E 's/at paper(\.tex)?; line /at paper.nw:/' <<<"$faults" | sed -n 1,20p >&2
    exit 1
fi
mv pages.tmp pages
