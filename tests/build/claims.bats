#!/usr/bin/env bats
# A changed formula must not leave nonsense on the page. With SPOIL=all, every
# experiment is rerun after every change, which takes half an hour.
# helpers.bash sets first:
# shellcheck disable=SC2154
load helpers

setup_file() { build_once; }
setup() { enter body; }

# replace OLD NEW: changes the one line of paper.nw that holds OLD, apart from the
# laboratory and the examples, which quote some formulas later.
replace() {
    [ "$(sed '/^\\section{A laboratory}/,/^\\section/d; /^<<examples\/.*>>=$/,/^@/d' paper.nw | grep -cF -- "$1")" = 1 ]
    local line text
    line=$(line_of "$1")
    text=$(sed -n "${line}p" paper.nw)
    sed -i -e "${line}r /dev/stdin" -e "${line}d" paper.nw <<<"${text/"$1"/"$2"}"
}

# make_with EXPERIMENTS GOAL...: make, keeping the old results of experiments that do not match.
make_with() {
    local file keep=()
    for file in build/data/*.{tsv,dat} build/experiments/*; do
        [[ ${SPOIL-} == all || ${file%.*} == build/*/$1 ]] || keep+=(-o "$file")
    done
    timeout 600 make -j2 "${keep[@]}" "${@:2}"
}

# warns_of WORDS: the last output has a warning for a line of paper.nw with these words.
warns_of() {
    grep -oP '^paper\.nw:\K\d+(?=: warning: (?!Overfull))' <<<"$output" |
        sed 's/$/p/' | sed -n -f - paper.nw | grep -qF -- "$1"
}

@test "at the default settings every claim holds" {
    enter book
    run -0 make test-claims
    [ "$output" = '' ]
}

@test "a mended formula is marked on the page, warned of, and fails test-claims" {
    replace 'return n + b * expm1(n * log1p(-1 / b));' 'return expected_simple(n, b);'
    run -0 make_with expectation paper
    warns_of 'His repaired formula for the expectation still cancels'
    warns_of 'The result is zero from'
    # The book has these sentences too, but each warning is printed once.
    [ "$(steps typeset)" = 'build/paper.pdf build/book.pdf' ]
    [ "$(grep ': warning: ' <<<"$output" | sort | uniq -d)" = '' ]
    [[ $(text_of book) == *'[no longer true] His repaired formula'* ]]
    text=$(text_of paper)
    [[ $text == *'[no longer true] His repaired formula'*'zero from k = [nothing found] on'* ]]
    [[ $text != *'zero from k = 0 '* ]]
    run -2 make_with expectation test-claims
    warns_of 'The result is zero from'
}

@test "a claim beyond the paper is warned of and fails test-claims, even if TeX's notes are lost" {
    replace 'One cancellation is left' '\claim{n < 0}{One cancellation is left}'
    run -0 make paper
    warns_of 'One cancellation is left'
    rm -r build/latex-book
    run -2 make test-claims
    warns_of 'One cancellation is left'
}

# section_with WORDS: the book's text as TeX reads it, with only the sections that hold these words.
# Listings hold no results, so they go too. All lines keep their numbers.
section_with() {
    # shellcheck disable=SC2016
    WORDS=$1 perl -0777 -pe '
        sub blank { "%\n" x ($_[0] =~ tr{\n}{}) }
        s/\\nwbegincode\{\d+\}.*?\\nwendcode\{\}/"\\par" . blank($&)/gse;
        s/^\\section\{.*?(?=^\\section\{|^\\renewcommand\\bibsection)/index($&, $ENV{WORDS}) < 0 ? blank($&) : $&/gmse
    ' "$first/build/tex/book.tex"
}

# spoil HALF: tries every second row of the table, so that two jobs can share it.
spoil() {
    while IFS=$'\t' read -r -u 5 experiment formula spoilt words; do
        echo "$experiment: $formula -> $spoilt"
        enter body
        replace "$formula" "$spoilt"
        make_with "$experiment" build/tex/results.tex build/figures/*.tex &>../log ||
            { cat ../log; false; }
        # A spoilt formula moves no line, so the text need not be woven again.
        section_with "$words" >build/tex/book.tex
        output=$(warnings_of_book)
        warns_of "$words"
    done 5< <(grep -v '^#' tests/build/spoils.tsv | sed -n "$(($1 + 1))~2p")
}

@test "each spoilt formula in an odd row gets a warning at a sentence that it makes untrue" { spoil 1; }

@test "so does each in an even row" { spoil 2; }
