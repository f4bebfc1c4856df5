#!/usr/bin/env bats
# The judge of a reader's C, and the laboratory as a student and a lecturer get it.
# shellcheck disable=SC2154,SC2016
load helpers

setup_file() {
    unpack_lab
    {
        echo '#include <math.h>'
        echo '#include <stdint.h>'
        sed -n '/^double [a-z]*_simple(/,/^}/p' build/src/harness/formulas.c
        grep -v harness/ build/src/lab/answers.c
    } >"$BATS_FILE_TMPDIR/answers.c"
}

setup() {
    answers=$BATS_FILE_TMPDIR/answers.c
    enter_lab
}

# grade CODE OPTION...
grade() {
    printf '#include <math.h>\n#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n%s\n' "$1" >try.c
    run sh judge/grade.sh try.c "${@:2}"
}

@test "the model answers pass, and the starting code fails every problem" {
    run -0 make FILE="$answers"
    [[ $output == *'9 of 9 pass'* ]]
    run -2 make
    [[ $output == *'probability    FAIL  ran out of time'*'0 of 9 pass'* ]]
    same "$(grep -c 'FAIL  0 right digits' <<<"$output")" 8
}

@test "the laboratory holds no answer" {
    cp "$answers" planted.c
    [ -s mine.c ]
    cp "$project"/tests/lab/answers/model.{py,R} .
    same "$(grep -rlE '_simple|^[^"]*[^_"](expm1|log1p)\(' --include '*.[chR]' --include '*.py' . | LC_ALL=C sort | xargs)" \
        './model.R ./model.py ./planted.c'
}

@test "a fault along a line or in a corner is found" {
    while read -r problem change; do
        sed "$change" "$answers" >changed.c
        run -1 sh judge/grade.sh changed.c --only "$problem"
        same "${lines[0]}" "$problem: FAIL"
    done <<'END'
expected s/if (n > b)$/if (n > 30 * b)/
expected s/j = 20; j >= 2/j = 12; j >= 2/
probability s/n < 2 || n > b/n < 2 || n >= b/
probability s/n < 200 && b < 1e5/n < 40/
probability s/ + 1 . (12 . b)//
log_sum_exp s/log1p(others)/log(1 + others)/
variance s/ - x\[0\]//g
log_sum_exp s/i == top/x[i] == x[top]/
END
}

@test "a verdict has the map, the worst input, both values and the digits" {
    grade 'double expected(double n, double b) { return n + b * expm1(n * log1p(-1 / b)); }'
    same "$status:${lines[0]}" '1:expected: FAIL'
    same "$(grep -cE '^ .*\|[.+#1-9]{64}\|$' <<<"$output")" 12
    [[ $output =~ worst\ input\ +expected\(([^,]+),\ ([^\)]+)\).*yours.*true\ +([^[:space:]]+).*right\ digits\ \ 0 ]]
    same "$(json "(.expected / ${BASH_REMATCH[3]} - 1 | fabs) < 1e-14" odds -n "${BASH_REMATCH[1]}" --space "${BASH_REMATCH[2]}")" true
}

@test "one input shows the truth, and what the code prints" {
    grade 'double probability(double n, double b) { printf("n is %g\n", n); return b; }' --at '23 365'
    [[ $status$output == '1n is 23'*'yours         365'*'true          0.50729723432398541'* ]]
    grade 'double ties(double n, double b) { return n * (n - 1) / b; }' --at '1e6 2^128'
    same "$status" 0
    grade 'double ties(double n, double b) { return n / b; }' --at '1.5 365'
    [[ $status$output == 2*'outside what mine.h says'* ]]
    grade 'double ties(double n, double b) { return n / b; }' --at 'x'
    [[ $status$output == 2*'AT needs'* ]]
    run -0 make judge P=3 AT='ties(23, 365)'
    [[ $output == 'ties: pass on this input'* ]]
    run -2 make P=ties AT=23
    [[ $output == *'ties takes 2 numbers, and AT has 1'* ]]
    run -2 make P=triangle AT='1 1 5'
    [[ $output == *'outside what mine.h says'* ]]
}

@test "one input needs no name if the file or the input says which function is meant" {
    grade 'double log_sum_exp(const double *x, size_t n) { return x[0] + log1p(exp(x[n - 1] - x[0])); }' --at '0 -40'
    [[ $status$output == '0log_sum_exp: pass on this input'*'true          4.24835425529158'* ]]
    tried() { sh judge/grade.sh mine.c --at "$1" | grep -oE '^\w+:' | xargs; }
    same "$(tried '0 -40')" 'log_sum_exp: variance:'
    same "$(tried '23 365')" 'ties: expected: probability:'
    same "$(tried 'expected(23, 365)')" expected:
    same "$(tried '3 4 5')" triangle:
}

@test "the value of an option is not taken for another option" {
    run -2 make P=ties AT=--row
    [[ $output == *'AT needs'*'not --row'* ]]
    run -2 sh judge/grade.sh mine.c --at --hint --only ties
    [[ $output == *'AT needs'*'not --hint' ]]
}

@test "a wider type is found in the code, and not in a comment, a string or a longer name" {
    while IFS='|' read -r code found; do
        same "$code: $(printf %b "$code" | awk -f judge/wider.awk | sed 's/, which.*//')" "$code: $found"
    done <<'END'
double x;\nlong  double y;|Line 2 uses long  double
/* a */ __float128 x; /* b */|Line 1 uses __float128
return expm1l(x);|Line 1 uses expm1l
return 1.0L / b;|Line 1 uses 1.0L
/* no\nlong double\n*/ double x; // nor __float128|
puts("long double \\" /*"); long sequel = 1L, my_expl;|
END
}

@test "a crash, an exit, an endless loop and a NaN fail, and spare the other functions" {
    grade 'double ties(double n, double b) { if (n > 1e9) raise(SIGSEGV); return b; }
        double expected(double n, double b) { exit(0); }
        double probability(double n, double b) { for (;; usleep(1000)) puts("more"); }
        double log1mexp(double x) { return x < 1e-9 ? NAN : x; }
        double exp_minus_one(double x) { return expm1(x); }'
    same "$status" 1
    [[ $output == 'exp_minus_one: pass'*'nan (not a number)'*crashed*'ended the program'*'ran out of time'*'1 of 5 pass; 5 of the 9 are defined' ]]
    same "$(grep -A 1 '^probability:' <<<"$output" | tail -1 | cut -c 1-15)" '  it stopped at'
    [[ $output != *$'\nmore'* ]]
}

@test "a file with nothing to judge is a clear failure" {
    grade 'double expectation(double n, double b) { return n / b; }'
    [[ $status$output == 2*'defines no such function'*'expected probability' ]]
    grade 'float expected(float n, float b) { return n / b; }'
    [[ $status$output == 2*'conflicting types'*'does not compile' ]]
    grade 'double helper(double); double expected(double n, double b) { return helper(n / b); }'
    [[ $status$output == 2*'cannot load'*helper ]]
    run -2 sh judge/grade.sh absent.c
    run -2 make P=tie
    [[ $output == *'no problem tie; the problems are'* ]]
}

@test "hints come one at a time" {
    run -0 make -s hint P=triangle
    same "${#lines[@]}:${lines[1]}" '2:For the next: make hint P=triangle STEP=2'
    run -0 make -s hint P=triangle STEP=3
    [[ ${#lines[@]}${lines[2]} == '3Hint 3 of 3'* ]]
    run -2 make hint P=triangle STEP=4
    run -2 make hint
}

@test "a class gets a row a file, whatever the files are called" {
    mkdir -p "=class/b b"
    cp "$answers" "=class/a'\$(x).c"
    echo 'double ties(double n, double b) { return n / b; }' >"=class/b b/mine.c"
    cp -R judge "=class/b b"
    echo 'no C' >$'=class/c\t\n.c'
    same "$(make -s scores CLASS='=class' 2>/dev/null | cut -f 1,4,11,12 | tr '\t' '|')" "file|ties|passed|note
./=class/a'\$(x).c|15|9|
./=class/b b/judge|||Not graded: it belongs to the judge.
./=class/b b/mine.c|0|0|
./=class/c??.c||0|does not compile or load"
}

@test "a lecturer can add a problem as the README says, with few hints or none" {
    sed -i '/^#define BIRTHDAY_PLANE/i static void true_versine(mpfr_t t, const double *a, size_t count)\
{ LONG(x); (void)count, mpfr_set_d(x, a[0], NEAREST), mpfr_cos(x, x, NEAREST), mpfr_d_sub(t, 1, x, NEAREST); }
/{.name = NULL}/i {"versine", 1, {"log2 |x|", -64, 0}, {NULL, 0, 1}, choose_signed, true_versine, {"Halve x."}},\
{"bare", 1, {"log2 |x|", -64, 0}, {NULL, 0, 1}, choose_signed, true_versine},' judge/lab/problems.c
    echo 'double versine(double x);' >>mine.h
    echo 'double versine(double x) { return 1 - cos(x); }' >>mine.c
    run -2 make P=versine
    [[ $output == *'versine: FAIL'* ]]
    sed -i 's|return 1 - cos(x);|return 2 * sin(x / 2) * sin(x / 2);|' mine.c
    run -0 make P=versine
    [[ $output == *'versine: pass'* ]]
    mkdir class
    echo 'def versine(x): import math; return 2 * math.sin(x / 2) ** 2' >class/a.py
    echo 'versine <- function(x) 1 - cos(x)' >class/b.R
    echo 'double versine(double x) { return x * x / 2; }' >class/c.c
    run -2 make scores CLASS=class
    [[ $output == *'run make export'* ]]
    make export
    same "$(make -s scores CLASS=class | cut -f 11,13 | xargs)" 'versine passed 15 1 0 0 1 0'
    for file in mine.{c,py,R}; do
        same "$(make -s hint FILE="$file" P=bare)" 'There are no hints for bare.'
        same "$(make -s hint FILE="$file" P=versine STEP=2)" 'Hint 1 of 1: Halve x.'
    done
}

@test "make judge grades a file of any name" {
    sed -n '1p; /^double ties/,/^}/p' "$answers" >"it's \$mine.c"
    run -0 make -C "$project" judge FILE="$PWD/it's \$mine.c"
    [[ $output == *'ties: pass'* ]]
    ! command -v gnuplot || [ -s "$project/build/maps/ties.png" ]
    run -2 make -C "$project" judge FILE="$PWD/mine.c" P=ties
    for ending in py R; do
        cp "$project/tests/lab/answers/model.$ending" "it's \$mine.$ending"
        run -0 make -C "$project" judge FILE="$PWD/it's \$mine.$ending" P=ties
        [[ $output == *'ties: pass'* ]]
    done
    run -2 make -C "$project" judge
    [[ $output == *FILE=mine.c* ]]
}

@test "the judge and the laboratory ask for no library that only the command uses" {
    asked() { printf 'include make/setup/needs.mk\n$(info $(call packages,%s))\nall:;@:\n' "$1" | make -s -C "$project" -f - "${@:2}"; }
    same "$(asked 'judge lab')" 'gcc libc6-dev libmpfr-dev noweb pkg-config'
    [[ $(asked judge FILE=a.R) == *r-base-core* && $(asked programs) == *libyajl-dev* ]]
}
