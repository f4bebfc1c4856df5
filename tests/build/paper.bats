#!/usr/bin/env bats
# helpers.bash sets first:
# shellcheck disable=SC2154
load helpers

WILDEST='-Ofast -ffast-math -ffp-contract=fast -march=native -flto'

setup_file() { build_once; }
setup() { enter body; }

@test "the pages are clean" {
    look_at book
    run -1 grep -E 'Overfull|undefined|multiply defined|Missing character|^Doubt' build/latex{,-book}/paper.log
    for pdf in build/{paper,book}.pdf; do
        [ "$(pdffonts "$pdf" | tail -n +3 | grep -cvE '\+(LM|MS[AB]M)')" = 0 ]
        [ "$(pdfimages -list "$pdf" | wc -l)" = 2 ]
    done
}

@test "every result is used, by the text or by the replication table" {
    look_at book
    run -0 comm -23 <(cut -f 1 build/results.tsv | sort) <({
        sed -n 's/^Result used: //p' build/latex-book/paper.log
        awk '{ print $1; print "published_" $1 }' tests/reference/published.tsv
    } | sort -u)
    [ "$output" = '' ]
}

@test "the PDFs have a subject and keywords" {
    look_at book
    for pdf in build/{paper,book}.pdf; do
        [[ $(pdfinfo "$pdf") == *'Subject:'*'floating point'*'Keywords:'*'birthday problem'* ]]
    done
}

@test "no listing of the first two parts only reports results" {
    run -1 grep '^ *report_' <(sed '/^\\bookpart{Teaching}/q' paper.nw)
}

@test "the colophon has the checksums of the source and the results" {
    look_at book
    text=$(text_of book -f $(($(pdfinfo build/book.pdf | awk '$1 == "Pages:" { print $2 }') - 1)))
    for file in paper.nw build/results.tsv; do
        [[ $text == *"$(sha256sum <$file | cut -c 1-64)"* ]]
    done
}

@test "another directory, day, time zone, locale and the wildest optimisation give the same PDFs" {
    enter book
    copy_to "../some where/else"
    cd "../some where/else"
    # The survey's counts take longer than all the rest, and the test after the next one repeats them.
    mkdir -p build/data
    cp "$first"/build/data/survey-counts.{tsv,dat} build/data
    mkdir ../locales
    localedef -i de_DE -f UTF-8 ../locales/de_DE.UTF-8
    LOCPATH=$PWD/../locales LC_ALL=de_DE.UTF-8 TZ=Pacific/Kiritimati SOURCE_DATE_EPOCH=86400 \
        faketime -f +400d make paper CFLAGS="$WILDEST" --old-file=build/data/survey-counts.{tsv,dat}
    are_the_first_pdfs
}

@test "other CFLAGS are noticed, and no optimisation gives the same PDFs" {
    # Unoptimised, the long counts would take minutes; every other experiment is rerun.
    run -0 make -j2 paper CFLAGS=-O0 --old-file=build/data/{survey,seeds}-counts.{tsv,dat}
    [ -n "$(steps run)" ]
    are_the_first_pdfs
}

@test "other CFLAGS and one processor give the same survey" {
    run -0 taskset -c 0 make build/data/survey-counts.tsv CFLAGS="$WILDEST"
    [[ $(steps run) == *survey-counts* ]]
    cmp {.,"$first"}/build/data/survey-counts.dat
}

@test "a second run does nothing" {
    run -0 make paper
    [ "$output" = '' ]
    make -q paper
}

@test "an edit to the prose reruns no experiment, and a restored backup is noticed" {
    cp -p paper.nw ../backup
    sed -i 's/^A first course in probability/A\nzebra course in probability/' paper.nw
    run -0 make -j2 paper
    [ "$(steps run)$(steps draw)" = '' ]
    [[ $(text_of paper) == *'zebra course'* && $(text_of book) == *'zebra course'* ]]
    make -q paper
    # The debugger's lines have moved with the text.
    address=$(nm build/bin/collide | awk '$3 == "find_layout" { print $1 }')
    [[ $(addr2line -e build/bin/collide "$address") == *":$(($(grep -n '^void find_layout(.*)$' paper.nw | cut -d : -f 1) + 1))" ]]
    mv ../backup paper.nw
    make -j2 paper
    are_the_first_pdfs
}

@test "the paper, the handout and the slides do not wait for the book" {
    rm -r build/{book.pdf,latex-book,tex/book.tex}
    sed -i 's/^A first course in probability/A zebra course in probability/' paper.nw
    run -0 make paper-only
    [ "$(steps weave) $(steps typeset)" = 'build/tex/paper.tex build/paper.pdf' ]
    [[ $(text_of paper) == *'zebra course'* ]]
    run -0 make -n handout slides
    [[ $output == *build/handout.pdf* && $output != *tex/book.tex* ]]
}

@test "an edit to one experiment reruns only that one" {
    sed -i 's/"epsilon", after_one - 1/"epsilon", after_one - 0.5/' paper.nw
    run -0 make -j2 paper
    [ "$(steps run)" = build/experiments/doubles ]
    [[ $(text_of paper) == *'marks 1 disagreement'* && $(text_of book) == *'marks 1 disagreement'* ]]
}

@test "an edit to a formula reruns the experiments that reach it, and not the counts" {
    sed -i 's|return n + b \* expm1(n \* log1p(-1 / b));|return n + b * expm1(n * log1p(-1.5 / b));|' paper.nw
    run -0 make -j2 build/results.tsv
    [[ $(steps run) == *expectation* && $(steps run) != *counts* ]]
}

@test "the preview shows the section that was edited, and little else" {
    sed -i 's/^None of this touches/Zebras aside, none of this touches/' paper.nw
    run -0 make preview
    [[ $(pdftotext build/preview.pdf -) == *'Zebras aside'* ]]
    [ "$(pdfinfo build/preview.pdf | awk '$1 == "Pages:" { print $2 }')" -le 4 ]
}

@test "an edit to one figure redraws only that one" {
    sed -i 's/relative difference/zebra difference/' figures/birthday.gp
    run -0 make paper
    [ "$(steps run):$(steps draw)" = :figures/birthday.gp ]
    [[ $(text_of paper) == *'zebra difference'* && $(text_of book) == *'zebra difference'* ]]
}

@test "deleted files come back" {
    rm build/src/lib/count/sort.c build/data/collisions.dat build/figures/expm1.pdf
    make -j2 paper
    [ -e build/src/lib/count/sort.c ]
    [ -e build/data/collisions.dat ]
    are_the_first_pdfs
}

@test "other settings change the paper, and plain make changes it back" {
    enter book
    lend_results
    run -0 make_all_but_the_book SEED=7 N=2000000
    [[ $output != *arning* ]]
    run -0 warnings_of_book
    [ "$output" = '' ]
    run -1 make -q build/book.pdf SEED=7 N=2000000
    cmp {.,"$first"}/build/data/seeds.tsv
    # R: set.seed(7); sum(duplicated(runif(2000000)))
    grep -qx $'collisions\t485' build/results.tsv
    [[ $(text_of paper) == *'answer 485'*'The settings differ'* ]]
    run -1 cmp -s {.,"$first"}/build/figures/collisions.pdf
    make -j2 paper
    are_the_first_pdfs
    diff -r {.,"$first"}/build/tex
    diff -r -x '*.pdf' {.,"$first"}/build/figures
}

@test "a sample without collisions still makes a true paper and a true book" {
    enter book
    run -0 make_all_but_the_book N=10
    [[ $output != *arning* ]]
    run -0 warnings_of_book
    [ "$output" = '' ]
    [[ $(text_of paper) == *'no collision to plot'* ]]
}

@test "an interrupted build leaves nothing half-written" {
    for seconds in 0.3 1 2; do
        run ! timeout -s KILL $seconds make -j2 paper SEED=7
    done
    lend_results
    make -j2 paper
    are_the_first_pdfs
}

@test "the paper and the tests share a result, unless its code or its settings differ" {
    run -0 make build/test/data/collisions.tsv
    [ "$(steps run)" = '' ]
    cmp build/{,test/}data/collisions.tsv
    cmp build/{,test/}data/collisions.dat
    run -0 make build/data/collisions.tsv SEED=7
    [ "$(steps run)" = build/experiments/collisions ]
    run -0 make build/data/collisions.tsv
    [ "$(steps run)" = '' ]
    cmp {.,"$first"}/build/data/collisions.tsv
    sed -i 's/"epsilon", after_one - 1/"epsilon", after_one - 0.5/' paper.nw
    run -0 make build/test/data/doubles.tsv
    [ "$(steps run)" = build/experiments/doubles ]
}

@test "FULL=1 goes on after an interruption, adds its rows, and leaves the plain paper alone" {
    enter book
    lend_results
    [[ $(text_of book -l 80) == *'recorded, and not recomputed'* ]]
    sed -i 's/2e10/2e7/; s/601, 3600,/601, 610,/; s/3601, 13600,/611, 620,/' paper.nw
    full=(FULL=1 FULL_DRAWS=2e7 FULL_SEEDS=620)
    make build/data/long.in "${full[@]}"
    rm -r build/data/long.in build/long/271/{splitmix64,pcg64/{6..23}.part}
    run -0 make_all_but_the_book "${full[@]}"
    [ "$(grep -c '^count' <<<"$output")" = $((2 * 23 - 5)) ]
    text=$(text_of_chapter sec:decks "${full[@]}")$(text_of_chapter sec:seeds "${full[@]}")
    [[ $text == *'PCG64 has 0 collisions'*'set has the mean'* && $text != *'not recomputed'* ]]
    # These smaller runs are not the recorded ones, and verify now compares them.
    run -2 make verify "${full[@]}"
    [[ $output == *'moved: survey_long_pcg64_count is 0, recorded as '* && $output != *'not recomputed'* ]]
    warnings_of_book
    run -1 grep Overfull build/latex{,-book}/paper.log
    make_all_but_the_book -q "${full[@]}"
    make build/results.tsv
    run -1 grep -E 'survey_long|seeds_third' build/results.tsv
}

@test "mistakes in the text are reported at their line of paper.nw" {
    cp paper.nw ../good
    line=$(line_of 'None of this touches')
    for mistake in '\\zebra' '\\result{zebra}' '\\ref{zebra}' '\\citet{zebra}' '\\emph{zebra' '<<zebra>>' \
        '\\claim{zebra > 0}{}' '\\claim{n > > 0}{}'; do
        sed "${line}s/this/$mistake/" ../good >paper.nw
        run -2 make paper-only
        [[ $output == *"paper.nw:$line:"* ]]
        [ "${#lines[@]}" -lt 16 ]
        are_the_first_pdfs
    done
}

@test "a mistake after the last listing is reported at its line too" {
    line=$(line_of 'Several choices were made')
    sed -i "${line}s/choices/\\\\zebra/" paper.nw
    run -2 make -j2 paper
    [[ $output == *"paper.nw:$line:"* ]]
}

@test "a mistake in the book's own text is reported at its line too, and the old book stays" {
    line=$(line_of 'One cancellation is left')
    sed -i "${line}s/left/\\\\zebra/" paper.nw
    run -2 make -j2 paper
    [[ $output == *"paper.nw:$line:"* ]]
    [ "${#lines[@]}" -lt 16 ]
    are_the_first_pdfs
}

@test "mistakes in the code are reported at their line of paper.nw" {
    cp paper.nw ../good
    line=$(line_of 'tally.distinct++;')
    for mistake in 'zebra++;' '<<Zebra>>' '@\n<<Zebra>>='; do
        sed "${line}s/ *tally.distinct++;/$mistake/" ../good >paper.nw
        run -2 make -k programs
        [[ $output =~ paper.nw:($line|$((line + 1))):.*[Zz]ebra ]]
        [[ $output != *'undefined reference'* ]]
        [ "${#lines[@]}" -lt 14 ]
    done
}

@test "a forgotten @ is reported at the line that should follow it" {
    line=$(line_of '@ %def expected_plain')
    sed -i "${line}d" paper.nw
    run -2 make -j2 paper
    [[ $output == *"paper.nw:$line: a line @ is missing"* ]]
}

@test "a bad setting is named" {
    run -2 make paper N=1e6x
    [[ $output == *"N needs a whole number"*"'1e6x'"* ]]
    are_the_first_pdfs
}

@test "a missing tool is named, with the way to get it" {
    run -2 make programs CC=zebra-cc
    [[ $output == *'zebra-cc is missing'*'make setup programs'* ]]
}

@test "clean leaves only the sources, and runs before or after the goals beside it" {
    enter book
    make -j2 clean programs CFLAGS=-O0
    [ -x build/bin/collide ]
    [ ! -e build/paper.pdf ]
    make -j2 programs clean CFLAGS=-O0
    copy_to ../fresh
    mkdir ../fresh/build
    diff -r . ../fresh
}
