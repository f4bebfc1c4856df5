#!/usr/bin/env bats
# The origins of the results, the record, and the settings that say whose paper this is.
# helpers.bash sets first:
# shellcheck disable=SC2154
load helpers

setup_file() { build_once; }

record=tests/reference/results.tsv

# origin_of KEY: the line of paper.nw that is said to report it.
origin_of() {
    sed -n "$(awk -v key="$1" '$1 == key { print $2 }' build/origins.tsv)p" paper.nw
}

@test "every result has a line that reports it, in its experiment and not in a helper" {
    look_at book
    diff <(cut -f 1 build/{results,recorded}.tsv) <(cut -f 1 build/origins.tsv)
    # Such a line calls report_ or print, and its key, if written out, begins the result's.
    # shellcheck disable=SC2016
    run -0 awk -F '\t' 'NR == FNR { line[FNR] = $0; next }
        line[$2] !~ /report_|print / { print }
        split(line[$2], part, "\"") > 1 && part[1] ~ /(report_[a-z]+|key_at)\($|print $/ && index($1, part[2]) != 1 { print }' \
        paper.nw build/origins.tsv
    [ "$output" = '' ]
    [[ $(origin_of expected_true_64) == *'key_at("expected_true", k)'* ]]
    [[ $(origin_of survey_numpy_count) == *'report_trial(t, (uint64_t)c);' ]]
    [[ $(origin_of ties_qnorm_53) == *'"ties_qnorm"'* ]]
}

@test "the book has a link for every result whose chunk it prints, and the web's index has them all" {
    look_at book
    printed=$(grep -n '\\nwbegincode' build/tex/book.tex | cut -d : -f 1 | sort)
    wanted=$(grep -oP '^\\defineorigin.*?\}\{\K\d+' build/tex/origins.tex | sort -u | comm -12 - <(echo "$printed"))
    (($(wc -l <<<"$wanted") > 20))
    diff <(echo "$wanted") <(grep -oP '^\\chunkat\{\K\d+' build/latex-book/paper.aux | sort)
    [ "$(grep -c . build/tex/result-index.tex)" = "$(grep -c . build/origins.tsv)" ]
    run -1 grep 'does not exist' build/latex-book/paper.log
}

@test "an edit to the prose moves the origins with their lines" {
    enter body
    before=$(origin_of collisions)
    sed -i 's/^A first course in probability teaches/A\nfirst course in probability teaches/' paper.nw
    run -0 make build/origins.tsv
    [ "$(steps run)" = '' ]
    [[ $(origin_of collisions) == "$before" && $before == *'"collisions"'* ]]
}

@test "this build agrees with the record, and only the long experiments and what R said come from a record" {
    enter body
    run -0 make verify
    [[ $output == *'not recomputed: seeds_fourth_z'*'not recomputed: survey_long_pcg64_count'*$'\n0 of '* ]]
    run -1 grep -vE '^(seeds_third|seeds_fourth|survey_long|record|quoted)_' build/recorded.tsv
    [[ $(text_of paper) == *'recorded from R itself'*'by R itself, recorded at seed 271'*'agree with the record'* ]]
    [[ $(text_of book) == *'recorded at seed 271, and not recomputed'* ]]
    make record
    cmp {.,"$first"}/$record
}

@test "verify names the results that a slightly different exp moves, and paper only warns" {
    enter body
    cc -shared -fPIC -x c -o ../exp.so - -ldl -lm <<'END'
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
/* One unit in the last place too low, for one argument in two. */
double exp(double x)
{
    static double (*usual)(double);
    usual = usual ? usual : (double (*)(double))dlsym(RTLD_NEXT, "exp");
    return (long)(x * 64) % 2 ? nextafter(usual(x), 0) : usual(x);
}
END
    # The slow experiments do not depend on exp.
    slow=(--old-file=build/data/{survey-counts,seeds-counts,shuffle,range,steps,maps,other}.{tsv,dat})
    was=$(awk '$1 == "gamma_collisions" { print $2 }' $record)
    run -0 env LD_PRELOAD="$PWD/../exp.so" make -j2 build/paper.pdf "${slow[@]}"
    [[ $output == *'warning: moved: '* && $(text_of paper) == *'This build differs from the record'* ]]
    run -2 env LD_PRELOAD="$PWD/../exp.so" make verify "${slow[@]}"
    [[ $output =~ 'moved: gamma_collisions is '[0-9]+", recorded as $was" && $output != *'moved: collisions '* ]]
}

@test "a key that only the build or only the record has is a difference, until it is recorded" {
    enter body
    sed -i 's/^epsilon\t/zebra\t/' $record
    run -2 make verify
    [[ $output == *'moved: zebra is absent, recorded as 2.220446e-16'*'moved: epsilon is 2.220446e-16, recorded as absent'* ]]
    make record
    make verify
    cmp {.,"$first"}/$record
}

@test "with other settings there is nothing to compare, and nothing to record" {
    enter body
    sed -i 's/^\(report_count("n", run.n\))/\1 + 1)/' paper.nw
    run -0 make -j2 build/paper.pdf
    [[ $output == *'nothing to compare: the record is for SEED=271 and N=1000000'* ]]
    [[ $(text_of paper) == *'there is nothing to compare'* ]]
    [[ $(text_of_chapter sec:decks) == *'They belong to the seed 271'* ]]
    run -0 make verify
    [[ $output == *'nothing to compare'* ]]
    run -2 make record
    cmp {.,"$first"}/$record
}

@test "the author and the address are text, and arxiv asks for them" {
    enter body
    run -0 make arxiv
    [[ $output == *'warning: '*AUTHOR=*'warning: '*SOURCE_URL=* ]]
    # shellcheck disable=SC2016
    author='Zoë & \zebra {50%} #1 $x_2' url='https://example.org/~a_b?c=1&d=%20#e'
    run -0 make arxiv AUTHOR="$author" SOURCE_URL="$url"
    [[ $output != *arning* && $(pdfinfo build/paper.pdf) == *'Author:'*Zoë* ]]
    [[ $(text_of paper) == *"$author"* && $(text_of paper | tr -d ' ') == *"$url"* ]]
    run -2 make arxiv SOURCE_URL='}\zebra'
    [[ $output == *'SOURCE_URL needs an address'* ]]
}

@test "the command and the paper have one version, and the build lists its tools" {
    look_at book
    [[ $(text_of paper) == *"version $(build/bin/collide --version | cut -d ' ' -f 2) of collide"* ]]
    [[ $(<build/tools.txt) == *MPFR*gnuplot*pdfTeX*noweb* ]]
}

@test "a generator that is added by the book's recipe joins the survey's table and figure" {
    enter body
    sed -i -e '/^@ %def collide_minstd$/i ENGINE collide_zebra = {{.name = "zebra", SEEDS(0, 999), .values = INT32_MAX - 1}, minstd_seed, minstd_fill, NULL};' \
        -e 's/^    collide_splitmix;/    collide_splitmix, collide_zebra;/; s/&collide_splitmix}/\&collide_splitmix, \&collide_zebra}/' \
        -e '/^    {".*", ".*", [14]e8, /s/4e8/1e6/' paper.nw
    make -j2 build/paper.pdf --old-file=build/data/{seeds-counts,shuffle,range,steps,maps,other,ties}.{tsv,dat}
    [[ $(pdftotext -layout build/paper.pdf -) =~ zebra\ +31.0\ +106\ +0\ +232.8 ]]
    grep -q 'texttt{zebra}' build/figures/survey.tex
    # It never collides, so the figure's caption no longer holds.
    grep -q '{survey_never == 2 [^}]*}{0}' build/tex/results.tex
    grep -qx $'survey_never\t3' build/results.tsv
}
