#!/usr/bin/env bats
# Staleness, reproducibility and error messages, on copies of the built project.
bats_require_minimum_version 1.7.0

setup_file() {
    mkdir "$BATS_FILE_TMPDIR/built"
    cd "$BATS_TEST_DIRNAME/../.." || return
    tar -c --format=posix --exclude=build/{tmp,sanitized,fuzz,test,node_modules,gecko,mamba} \
        Makefile README.md paper.nw .clang-* bib docs figures make tests build |
        tar -x -C "$BATS_FILE_TMPDIR/built"
    make -C "$BATS_FILE_TMPDIR/built" article html arxiv
}

setup() {
    cp -a "$BATS_FILE_TMPDIR/built" "$BATS_TEST_TMPDIR/some where"
    cd "$BATS_TEST_TMPDIR/some where" || return
}

# add_to_conclusion TEXT: puts lines before the references, and sets `line` to the number of the first.
add_to_conclusion() {
    line=$(grep -n -m1 '^\\renewcommand\\bibsection' paper.nw | cut -d : -f 1)
    sed -i "$((line - 1))r /dev/stdin" paper.nw <<<"$1"
}

# LaTeXML spends its time on the prose. This leaves the headings of the sections, and the chunks.
drop_the_prose() {
    awk '/^\\section/ && !started++ { dropping = 1 }
        /^\\renewcommand\\bibsection/ { dropping = 0 }
        /^<<.*>>=$/ { in_code = 1 }
        { print !dropping || in_code || /^(\\section|%[<>])/ ? $0 : "%" }
        /^@( |$)/ { in_code = 0 }' paper.nw >shorter
    mv shorter paper.nw
}

# only_text TEXT: leaves the front page and these lines, and sets `line` to the number of the first.
# No edition has what is both for print and for the web.
only_text() {
    line=$(($(grep -n -m1 '^\\end{abstract}' paper.nw | cut -d : -f 1) + 1))
    sed -i -e "$((line - 1))r /dev/stdin" -e '/^\\section{Introduction}/i %<print\n%<web' \
        -e '/^\\end{document}/i %>web\n%>print' paper.nw <<<"$1"
}

@test "a second run does nothing" {
    run -0 make article html arxiv
    # arxiv always asks for an author and an address.
    run -1 grep -vE '^warning: .* give (AUTHOR|SOURCE_URL)=$' <<<"$output"
}

@test "deleted editions come back the same, in another directory and time zone" {
    rm -r build/{article.pdf,arxiv.tar.gz,html,web,latex}
    # The build's own tests remake the book.
    TZ=Pacific/Kiritimati make article html arxiv --old-file=build/{book,handout,slides}.pdf
    for edition in article.pdf arxiv.tar.gz html; do
        diff -r {.,"$BATS_FILE_TMPDIR/built"}/build/$edition
    done
}

@test "edits to the text, a figure, the style sheet and the docs reach every edition" {
    drop_the_prose
    add_to_conclusion '\section{Last}\label{sec:last}\begin{figure}[h]\plot{law}{Bars}\caption{Bars.}\end{figure}
\clearpage Zebras collide \citep{rcore}.'
    sed -i "s/^eval canvas.*/&; set label 'okapi' at screen 0.5, 0.5/" figures/law.gp
    echo '/* quagga */' >>make/web/paper.css
    echo 'Tapirs collide.' >>docs/editions.md
    # That edits reach the book is tested with the build. The web edition needs only its inputs.
    make -j2 all-but-the-book
    make article html arxiv --old-file=build/{book,handout,slides}.pdf
    [[ $(pdftotext build/article.pdf -) == *okapi*Zebras* ]]
    tar xzOf build/arxiv.tar.gz paper.tex | grep -c Zebras
    tar xzOf build/arxiv.tar.gz figures/law.tex | grep -c okapi
    grep -q Zebras build/html/*.html
    cmp build/{,html/}paper.pdf
    grep -q quagga build/html/paper.css
    grep -q Tapirs build/html/doc_editions.html
    tar xzOf build/html/collide-*.tar.gz --wildcards '*/docs/editions.md' | grep -c Tapirs
    run -1 cmp {.,"$BATS_FILE_TMPDIR/built"}/build/html/figures/law.svg
}

@test "an unknown chunk, a lone exercise and a lone answer are reported at their line" {
    only_text '%<book
\begin{exercise}{1}\label{ex:okapi}\origin{law}{Zebra}\end{exercise}\answer{ex:gnu}
%>book'
    run -2 make paper
    for name in Zebra answer:ex:okapi ex:gnu; do
        grep "^paper.nw:$((line + 1)): .*$name" <<<"$output"
    done
}

@test "TeX that LaTeXML does not know is reported at its line, and the old pages stay" {
    only_text $'%<web\n\\zebra\n%>web'
    run -2 make html --old-file=build/{{paper,book,handout,slides}.pdf,lab.tar.gz}
    [[ $output == *'\zebra'*"paper.nw:$((line + 1)) "* ]]
    run -1 grep -P '^(Warning|Error):(?!.*zebra)' <<<"$output"
    diff -r {.,"$BATS_FILE_TMPDIR/built"}/build/html
}

@test "a missing converter is named, and only html needs it" {
    run -2 make html PYTHON=false
    [[ $output == *'is missing'*'make setup html'* ]]
    make article arxiv PYTHON=false
}
