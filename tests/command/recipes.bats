#!/usr/bin/env bats
# What the paper tells a reader to type, and what it quotes of other software, in the real interpreters.
load helpers

setup() { [[ $BUILD != *sanitized ]] || skip 'the sanitizers do not reach R and NumPy'; }

in_r() { Rscript --vanilla -e 'source("build/src/ports/cure.R"); source("tests/recipes/cases.R")' -e "$1()"; }
in_numpy() { "${PYTHON:-python3}" -B tests/recipes/cases.py "$1"; }
rows_of() { grep -c "^$1"$'\t' tests/reference/today.tsv; }

@test "R gives every row of today's table" { same "$(in_r today)" "$(rows_of R)"; }
@test "NumPy gives every row of today's table" { same "$(in_numpy today)" "$(rows_of NumPy)"; }

@test "the cure answers the questions that R gets wrong" { in_r odds_are_right; }
@test "the cure draws the curve that R's own function gives for birthdays" { in_r the_curve_is_right; }
@test "the rule for an identifier's bits keeps to the risk" { in_r bits_keep_to_the_risk; }
@test "R's streams do not overlap where its seeds do" { in_r streams_do_not_overlap; }
@test "R's streams are the same in any job, and the default generator comes back" { in_r streams_can_be_shared_out; }
@test "a stream does not depend on the run before it, even after Box and Muller" { in_r streams_keep_no_normal_back; }
@test "the recipe leaves later parallel runs independent, which its last line is needed for" { in_r streams_leave_later_runs_alone; }
@test "an odd shift spares normals only if nothing is drawn before them" { in_r which_shifts_copy_normals; }
@test "the remedies for ties leave none, and keep the distributions" { in_r ties_are_gone; }
@test "inversion serves the other samplers, and runif52 the other generators" { in_r inversion_serves_the_others; }
@test "more bits fail where the paper says that they do" { in_r the_warnings_are_true; }
@test "sample.int shuffles thirty million items fairly" { in_r a_large_shuffle_is_fair; }
@test "NumPy's streams do not overlap" { in_numpy streams; }
@test "NumPy's permutation is fair where float32 keys are not" { in_numpy shuffle; }

@test "count tells identifiers of 122 bits from long ones that came from 32" {
    recipe=$PWD/build/src/recipes/count.sh
    in_scratch
    identifiers() {
        python3 -c "import random, uuid; random.seed(1)
for _ in range(300000): print(uuid.UUID(int=$1 % 2**128, version=4))" >ids.txt
    }
    identifiers 'random.getrandbits(128)'
    [[ $(sh "$recipe") == *'The count fits the model'* ]]
    identifiers 'random.getrandbits(32) * 3**80'
    run -3 sh "$recipe"
    [[ $output == *'Too many collisions'* ]]
    # As the paper warns, a sample that is too small shows nothing.
    sed -i 1000q ids.txt
    sh "$recipe"
}

@test "the line for another language finds its grid, and five times the draws show a generator that cannot repeat" {
    recipe=$PWD/build/src/recipes/language.sh
    [[ $(sh "$recipe") == *$'\ngrid '*'the first is due after'* ]]
    # The minimal standard generator, whose steps are 1 / (2^31 - 1); sqrt(2^32) = 65536.
    minstd() { sh -c "$(sed "s/4000/$1/; s/rand()/(x = (x ? x : 1) * 48271 % 2147483647) \/ 2147483647/" "$recipe")"; }
    [[ $(minstd 4000) == *'= 1/2147483647'*'the first is due after 65500 draws.'* ]]
    [[ $(minstd $((5 * 65500))) == *'Cause: too few repeats'* ]]
}

@test "every recipe is tried above, and the opening table has no call that is not in one" {
    for file in build/src/recipes/*; do
        grep -qF "${file##*/}" tests/recipes/cases.* "$BATS_TEST_FILENAME"
    done
    calls=$(sed -n '/label{tab:advice}/,/end{table}/s/^  & //p' paper.nw | sed 's/, and likewise.*//' |
        grep -oP '\\texttt\{\K[^}]*' | sed 's/\\char95 /_/g; s/\\char94 /^/g')
    (($(wc -l <<<"$calls") >= 10))
    while read -r call; do
        grep -qF -- "$call" build/src/recipes/* || { echo "no recipe has $call"; false; }
    done <<<"$calls"
}

@test "what the paper quotes for one sampler holds for those that it names with it" {
    value() { awk -F '\t' -v e="sum(duplicated($1))" '$2 == e { print $3 }' tests/reference/today.tsv; }
    same "$(value 'rchisq(1e6, 1)') $(value 'rcauchy(1e6)') $(value 'rgamma(1e6, 2)')" \
        "$(value 'rgamma(1e6, 0.5)') $(value 'rweibull(1e6, 2)') $(value 'rt(1e6, 3)')"
}
