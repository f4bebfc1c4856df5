#!/usr/bin/env bats
# The paper, the book, the article, the handout, the slides and the arXiv tarball, as make left them in build/.
bats_require_minimum_version 1.7.0

setup() { cd "$BATS_TEST_DIRNAME/../.." || return; }

# read_by DIRECTORY: the files that pdflatex read there, by their base names.
read_by() {
    sed -n 's|^INPUT \(.*/\)\{0,1\}||p' "$1/paper.fls" | sort -u
}

edition() {
    awk -v edition="$1" -f make/weave/select.awk paper.nw
}

# plots EDITION: its figures that show data. The others are diagrams of the program.
plots() {
    edition "$1" | grep -oP '\\origin\{\K[^}]*'
}

pages() {
    pdfinfo "build/$1.pdf" | awk '$1 == "Pages:" { print $2 }'
}

# numbers FOLDER: each label of the text there, and its number. Chunks are labelled by page.
numbers() {
    sed -n '/^\\newlabel{NW/d; s/^\\newlabel{\([^}]*\)}{{\([^}]*\)}.*/\1 \2/p' "$1/paper.aux" | sort
}

@test "the paper is short, and has none of a book's apparatus" {
    [ "$(pages paper)" -le 35 ]
    [ ! -e build/latex/paper.toc ]
    text=$(pdftotext build/paper.pdf -)
    [[ $text == *Abstract*Introduction*References* ]]
    # It may cite a chapter of someone else's book.
    run -1 grep -P 'Contents|Appendi[xc]|(?<!\d{4}, )Chapter|†|‡' <<<"${text//$'\n'/ }"
    run -1 grep -E '\\newlabel\{(answer|app):' build/latex/paper.aux
}

@test "the abstract has at most 170 words" {
    words=$(pdftotext -l 1 build/paper.pdf - | sed -n '/^Keywords:/q; /^Abstract$/,$p' | tail -n +2 | wc -w)
    ((words > 50 && words <= 170))
}

@test "the first two pages say what to type, and who wrote the paper" {
    text=$(pdftotext -l 2 build/paper.pdf - | tr '\n' ' ')
    for words in pbirthday qbirthday rbeta float32 nextRNGStream SeedSequence runif52 'Language models wrote'; do
        [[ $text == *"$words"* ]]
    done
}

@test "the paper numbers its tables, names no chunk that it lacks, and has one sign for powers of ten" {
    [ "$(edition paper | grep -c '^\\begin{center}')" = 0 ]
    [[ $(pdftotext build/paper.pdf -) != *Data:* ]]
    run -1 grep -F '\cdot 10^' paper.nw make/print/slides.tex
}

@test "the book has at most 330 pages" {
    [ "$(pages book)" -le 330 ]
}

@test "nothing in the book dangles, and its indexes list only what it has" {
    pdftotext build/book.pdf "$BATS_TEST_TMPDIR/text"
    # A listing may hold question marks, but not after a space.
    run -1 grep -E '(^| )\?\?|never defined' "$BATS_TEST_TMPDIR/text"
    grep -q 'not printed' "$BATS_TEST_TMPDIR/text"
    run -1 grep 'not printed' <(tac "$BATS_TEST_TMPDIR/text" | sed '/Index of identifiers/q')
}

@test "a chapter says what it leaves to the web edition if and only if it leaves out an explanation" {
    # shellcheck disable=SC2016
    run -0 awk 'function finish() { if (says != leaves) print chapter; says = leaves = 0 }
        NR == FNR { printed[FNR] = $0 != "%"; next }
        /^\\section\{/ { finish(); chapter = $0 }
        /^\\unprinted\{/ { says = 1 }
        /^\\(begin|end)\{files\}/ { in_files = /begin/ }
        /^<<.*>>=$/ && !printed[FNR] && !in_files { leaves = 1 }
        END { finish() }' <(edition book) paper.nw
    [ "$output" = '' ]
}

@test "what only the web edition has holds no claim, figure or equation, and cites nothing new" {
    paste -d '\n' <(edition book) paper.nw | sed -n '/^%$/{n;p;d;}; n' >"$BATS_TEST_TMPDIR/left"
    grep -q '^<<input/tables/rows.h>>=$' "$BATS_TEST_TMPDIR/left"
    run -1 grep -E '\\begin\{(figure|table|equation)|\\claim\{' "$BATS_TEST_TMPDIR/left"
    for key in $(grep -oP '\\cite\w*(\[[^]]*\])*\{\K[^}]*' "$BATS_TEST_TMPDIR/left" | tr , ' '); do
        grep -qF "{$key}" build/latex-book/paper.bbl
    done
}

@test "the book's first part is the paper, word for word and number for number" {
    first=$(grep -n -m1 '^\\section' paper.nw | cut -d : -f 1)
    last=$(grep -n '^\\bookpart' paper.nw | sed -n '2s/:.*//p')
    end=$(grep -n -m1 '^\\renewcommand\\bibsection' paper.nw | cut -d : -f 1)
    ((first + 1000 < last))
    diff <(edition paper | sed -n "$first,$((last - 1))p") <(edition book | sed -n "$first,$((last - 1))p")
    [ "$(edition paper | sed -n "$last,$((end - 1))p" | sort -u)" = % ]
    [ "$(numbers build/latex | wc -l)" -gt 50 ]
    run -0 comm -23 <(numbers build/latex) <(numbers build/latex-book)
    [ "$output" = '' ]
}

@test "every chapter after the first part opens by saying who needs it" {
    # shellcheck disable=SC2016
    run -0 awk '/^\\bookpart/ { part++ }
        heading && NF { if (!/^\\audience\{/) print heading; heading = "" }
        part > 1 && /^\\section\{/ { heading = $0; chapters++ }
        END { exit !chapters }' paper.nw
    [ "$output" = '' ]
}

@test "the article is the paper without its exercises" {
    diff <(edition paper | sed '/^ *\\begin{exercise}/,/\\end{exercise}/s/.*/%/') <(edition article)
    grep -q '\\newlabel{ex:' build/latex/paper.aux
    run -1 grep -E '\\newlabel\{(ex|answer|app):' build/latex-article/paper.aux
    diff <(numbers build/latex | grep '^\(sec\|fig\|tab\):') <(numbers build/latex-article | grep '^\(sec\|fig\|tab\):')
    [ "$(pages article)" -lt "$(pages paper)" ]
}

@test "nothing in the article dangles" {
    run -1 grep -E 'Overfull|undefined|multiply defined|Missing character|does not exist' \
        build/latex-article/paper.log
    pdftotext build/article.pdf "$BATS_TEST_TMPDIR/text"
    run -1 grep -E '\?\?|never defined' "$BATS_TEST_TMPDIR/text"
}

@test "the handout has every exercise and the laboratory, and no answer" {
    text=$(pdftotext build/handout.pdf -)
    [ "$(grep -cP '^\f?Exercise \d+ \(' <<<"$text")" = "$(grep -c '^\\begin{exercise}' paper.nw)" ]
    [[ $text == *'make hint'*'double probability(double n, double b)'* ]]
    run -1 grep -E 'answer on page|^Answer |_simple|log1p\(-|\?\?' <<<"$text"
    run -1 grep -E 'Overfull|undefined|Missing character|does not exist' build/latex-handout/paper.log
}

@test "the slides and their notes fit their pages, and have this build's numbers and figures" {
    run -1 grep -E 'Overfull|undefined|Missing character|^Doubt' build/latex-slides{,-notes}/paper.log
    read_by build/latex-slides | grep -qx maps.pdf
    text=$(pdftotext build/slides.pdf -)
    [[ $text == *Hofert*"$(awk '$1 == "expected_true_32" { print $2 }' build/results.tsv)"*expected_simple*runif52* ]]
}

@test "the slides' listings run, their symbols are explained, and each has notes" {
    "${PYTHON:-python3}" -B tests/editions/slides.py
}

@test "no link in the paper or the book leads nowhere" {
    run -1 grep 'does not exist' build/latex{,-book}/paper.log
}

@test "the article has the paper's results and figures" {
    read_by build/latex-article | grep -qx results.tex
    diff <(plots paper | sed 's/$/.pdf/' | sort) <(read_by build/latex-article | grep '\.pdf$')
}

@test "every figure names its script, in every PDF that has it" {
    text=$(pdftotext build/book.pdf - | tr -d '\n ')
    for script in figures/*.gp; do
        [[ $script == figures/style.gp || $text == *"Script:$script"* ]]
    done
    for pdf in build/{paper,article}.pdf; do
        text=$(pdftotext "$pdf" - | tr -d '\n ')
        for name in $(plots paper); do
            [[ $text == *"Script:figures/$name.gp"* ]]
        done
    done
}

@test "the tarball gives the paper with pdflatex alone, and holds nothing that is not read" {
    project=$PWD
    cd "$BATS_TEST_TMPDIR"
    tar xzf "$project/build/arxiv.tar.gz"
    cmp anc/paper.nw "$project/paper.nw"
    packed=$(find . -type f ! -path './anc/*' -printf '%f\n' | sort)
    [ -z "$(find . -type f | sed -n 's/\.\(tex\|pdf\)$//p' | sort | uniq -d)" ]
    for _ in 1 2 3 4 5; do
        env -u TEXINPUTS TEXMFVAR="$PWD" pdflatex -interaction=batchmode -halt-on-error \
            -no-shell-escape -recorder paper
        grep -qE 'Rerun to get|undefined references' paper.log || break
    done
    run -1 grep -E 'Rerun to get|undefined' paper.log
    grep -qE '^INPUT (\./)?noweb\.sty' paper.fls
    [ -z "$(comm -23 - <(read_by .) <<<"$packed")" ]
    diff <(pdftotext paper.pdf -) <(pdftotext "$project/build/paper.pdf" -)
}

# named_in FILE: what arXiv's checker takes it to use. It drops the comments, and reads the arguments of a few
# commands as they stand, without expanding a macro. Its code is tex2pdf_tools/preflight in arXiv/submission-tools.
named_in() {
    sed -E 's/(^|[^\\])%.*/\1/' "$1" | tr -d '\n' |
        grep -oP '\\(input|includegraphics|usepackage|RequirePackage)\s*(\[[^]]*\])?\s*\{\K[^}]+' | tr , '\n'
}

# reached_from FILE: it, and the files here that it names, and so on.
reached_from() {
    local name file
    echo "$1"
    [[ $1 != *.pdf ]] || return 0
    for name in $(named_in "$1"); do
        for file in "$name"{,.tex,.sty,.pdf}; do
            [ ! -f "$file" ] || reached_from "$file"
        done
    done
}

@test "the sources for arXiv name each of their files, and none through a macro" {
    tar xzf build/arxiv.tar.gz -C "$BATS_TEST_TMPDIR" --exclude=anc
    figures=$(edition paper | grep -c '\\plot{')
    cd "$BATS_TEST_TMPDIR"
    # The checker finds the references by the name of the main file.
    diff <(reached_from paper.tex | sort -u) <(find . -type f ! -name paper.bbl | cut -c 3- | sort)
    [ "$(reached_from paper.tex | sort -u | grep -c ^figures/)" = $((2 * figures)) ]
    run -1 grep '[#\\]' <(for file in *.tex *.sty figures/*.tex; do named_in "$file"; done)
}

@test "many authors and a long address stay on the page, with every sign as it was typed" {
    # shellcheck disable=SC2016
    authors='Author Øne, A--B C---D, E,,F <<G>> !`H ?`I, $(x) \y{z} ~^_#%&, Author Number Four, Author Number Five, '
    authors+='Author Number Six and Author Number Seven'
    hash=0123456789abcdef0123456789abcdef01234567
    address="https://example.org/collide/tree/$hash$hash?a=b&c=%20_--d#top"
    tar xzf build/arxiv.tar.gz -C "$BATS_TEST_TMPDIR"
    LC_ALL=C bash make/print/imprint.bash 1.0 "$authors" "$address" >"$BATS_TEST_TMPDIR/imprint.tex"
    cp build/latex/paper.aux "$BATS_TEST_TMPDIR"
    cd "$BATS_TEST_TMPDIR"
    TEXMFVAR=$PWD pdflatex -interaction=batchmode -halt-on-error paper
    run -1 grep -E 'Overfull|Missing character' paper.log
    [[ $(pdftotext -l 1 paper.pdf - | tr '\n' ' ') == *"$authors"* ]]
    [[ $(pdfinfo paper.pdf) == *"$authors"* ]]
    [[ $(pdftotext -raw paper.pdf - | tr -d '\n ') == *"$address"* ]]
    [[ $(pdfinfo -url paper.pdf) == *"$address"* ]]
}
