#!/usr/bin/env bats
# The judges for Python and R, and a class that mixes the languages.
# shellcheck disable=SC2154
load helpers

setup_file() { unpack_lab prebuilt; }
setup() { enter_lab; }

# An endless loop need not burn three seconds to show that it is stopped.
allow_one_second() {
    sed -i -E '1s/\t3(\t[0-9]+)$/\t1\1/' judge/data/problems.tsv
}

# without_compiler COMMAND...: with only the interpreters and the shell's tools on the path.
without_compiler() {
    link_tools bin python3 Rscript sh sed uname grep rm which dirname mktemp awk find cmp sort tr cat
    PATH=$PWD/bin "$@"
}

@test "the model answers pass with nothing but the interpreter" {
    rm judge/judge
    for ending in py R; do
        run -0 without_compiler judge "$project/tests/lab/answers/model.$ending"
        same "${#lines[@]}:${lines[9]}" '10:9 of 9 pass'
    done
}

@test "the starting code fails every problem, and has the maps of C" {
    for ending in c py R; do
        mkdir $ending
        sed -E '/^(double |def )?probability/,$d' mine.$ending >eight.$ending
        run -1 sh judge/grade.sh eight.$ending --all --maps $ending
        has '0 of 9 pass'
        run -1 sh judge/grade.sh mine.$ending --only probability --at '23 2^60'
        has 'yours         0'
        for problem in exp_minus_one log1mexp ties small_root triangle expected; do
            cmp c/$problem.dat $ending/$problem.dat
        done
    done
}

@test "a verdict reads the same in the three languages, and its worst input can be pasted back" {
    told() { grep -vE '^make|^  (worst input|true)' <<<"$output"; }
    run -1 sh judge/grade.sh mine.c --only ties
    in_c=$(told)
    for ending in py R; do
        run -1 judge mine.$ending P=3
        same "$(told)" "$in_c"
        run -1 judge mine.$ending P=variance
        verdict=$(grep -A 2 '^  worst input' <<<"$output" | cut -c 17-)
        run -1 judge mine.$ending AT="${verdict%%$'\n'*}"
        same "$(sed -n 2,4p <<<"$output" | cut -c 17-)" "$verdict"
    done
}

@test "an error just above the limit does not read as a pass" {
    echo 'double exp_minus_one(double x) { return x * (1 + 1.02e-13); }' >near.c
    echo 'def exp_minus_one(x): return x * (1 + 1.02e-13)' >near.py
    echo 'exp_minus_one <- function(x) x * (1 + 1.02e-13)' >near.R
    for file in near.{c,py,R}; do
        run -1 sh judge/grade.sh "$file" --at 1e-20
        same "${lines[4]}" '  right digits  12, but 13 are needed; the relative error, 1.1e-13, is above 1e-13'
    done
}

@test "one input shows what the code prints, and is graded only if its truth is known" {
    printf '%s\n' 'print("loading")' 'def probability(n, b):' '    print("n is", n)' '    return 0.5072972343239854' >try.py
    printf '%s\n' 'print("loading")' 'probability <- function(n, b) { cat("n is", n, "\n"); 0.5072972343239854 }' >try.R
    for file in try.{py,R}; do
        run -0 judge "$file" AT='23 365'
        [[ $output == 'n is 23'*'pass on this input'*'true          0.507297234323985'* ]]
        run -2 judge "$file" AT='24 2^9'
        [[ $output == *'not graded'*'512'*'true          not known'* ]]
        run -2 judge "$file" AT=23
        has 'probability takes 2 numbers, and AT has 1'
    done
}

@test "in Python, each mishap is named and spares the other functions" {
    allow_one_second
    cat >try.py <<'END'
import math
import no_such_module
def exp_minus_one(x):
    return math.expm1(x)
print(exp_minus_one(1)
def log1mexp(x):
    if x < 1
        return 3
ONE = 1
def ties(n, b):
    return -n * math.expm1((n - ONE) * math.log1p(-1 / b))
def small_root(a, b, c): return math.nan
def log_sum_exp(x): pass
def variance(x): return variance(x)
def triangle(a, b, c): raise SystemExit
def expected(n, b): return len(range(n))
def probability(n, b):
    while True: pass
while True: __import__('time').sleep(1)
END
    run -1 judge try.py
    same "$(sed -n '/^ 1 /,$p' <<<"$output" | grep -v '^    ' | sed 's/  1[3-6] right digits//')" " 1  exp_minus_one  pass
 2  log1mexp       FAIL  has a syntax error on line 7
 3  ties           pass
 4  small_root     FAIL  returned NaN
 5  log_sum_exp    FAIL  returned None
 6  variance       FAIL  raised RecursionError on line 14
 7  triangle       FAIL  ended the program on line 15
 8  expected       FAIL  raised TypeError on line 16
 9  probability    FAIL  ran out of time on line 18
  also          The file has a syntax error on line 5.
  also          The file ran out of time on line 19.
  also          The file raised ModuleNotFoundError on line 2.
2 of 9 pass"
    printf '%s\n' 'import os' 'def ties(n, b): return "1"' 'def triangle(a, b, c): os.abort()' \
        'def expected(n, b): return len(range(n))' 'def variance(x): return 1' 'variance = 1' >try.py
    run -1 judge try.py
    for words in 'returned a value of type str' crashed 'write int(n)' 'also given to a variable'; do has "$words"; done
}

@test "in R, each mishap is named and spares the other functions" {
    allow_one_second
    cat >try.R <<'END'
rm(list = ls())
library(no.such.package)
exp_minus_one <- function(x) expm1(x)
print(exp_minus_one(1)))
log1mexp <- function(x) {
  if (x < 1) {
    3
}
one <- 1
ties = function(n, b) -n * expm1((n - one) * log1p(-1 / b))
small_root <- function(a, b, c) sqrt(-1)
log_sum_exp <- function(x) for (value in x) value
variance <- function(x) x^2
triangle <- function(a, b, c) quit()
expected <- function(n, b) {
  if (n > 1e38) n + "b" else n
}
probability <- function(n, b) {
  repeat n <- n + 1
}
repeat one <- 1
END
    run -1 judge try.R
    same "$(sed -n '/^ 1 /,$p' <<<"$output" | grep -v '^    ' | sed 's/  1[3-6] right digits//')" " 1  exp_minus_one  pass
 2  log1mexp       FAIL  has a syntax error on or after line 5
 3  ties           pass
 4  small_root     FAIL  returned NaN
 5  log_sum_exp    FAIL  returned NULL
 6  variance       FAIL  returned 2 numbers
 7  triangle       FAIL  ended the program
 8  expected       FAIL  raised an error on line 16
 9  probability    FAIL  ran out of time on line 19
  also          The file has a syntax error on line 4.
  also          The file ran out of time on line 21.
  also          The file raised an error on line 2.
2 of 9 pass"
    printf '%s\n' 'ties <- function(n, b) "1"' 'expected <- function(n, b) n[2]' \
        'probability <- function(n, b) length(numeric(2^31))' 'variance <- function(x) 1' 'variance <- 1' >try.R
    run -1 judge try.R AT='23 365'
    for words in 'class character' 'returned NA' 'only for small n'; do has "$words"; done
}

@test "a file with nothing to judge is a clear failure" {
    for ending in py R; do
        echo 'tie = 1' >try.$ending
        run -2 judge try.$ending
        has 'the file defines no such function; the problems are exp_minus_one'
        run -2 judge absent.$ending
        has "there is no file absent.$ending"
    done
    run -2 python3 judge.py mine.R
    has 'reads plain Python'
}

@test "hints come one at a time, with what differs in the language" {
    hint=$(make -s hint P=variance STEP=2 | grep ^Hint)
    run -0 python3 judge.py hint P=variance STEP=2
    [[ $output == "$hint"$'\nIn Python: '*$'\nFor the next: python3 judge.py hint P=variance STEP=3' ]]
    run -1 grep '^In ' <(judge mine.py hint P=expected; judge mine.R hint P=expected)
    run -0 Rscript judge.R hint P=6 STEP=2
    [[ $output == "$hint"$'\nIn R: '*$'\nFor the next: Rscript judge.R hint P=variance STEP=3' ]]
    run -2 python3 judge.py hint P=ties STEP=4
    run -2 Rscript judge.R hint P=tie
}

@test "a class may mix the languages, and what is skipped is named" {
    mkdir -p class/judge class/whole
    echo 'double ties(double n, double b) { return n / b; }' >class/a.c
    printf '%s\n' 'import math' 'def exp_minus_one(x): return math.expm1(x)' 'def ties(:' >class/judge/b.py
    echo 'exp_minus_one <- function(x) expm1(x)' >$'class/c\'s \t.r'
    touch class/d.pdf
    cp -R judge judge.py judge.R class/whole
    run --separate-stderr -0 make -s scores CLASS=class
    same "$(cut -f 1,2,4,11,12 <<<"$output" | sed 's/\t1[3-6]\t/\tok\t/' | tr '\t' '|')" "file|exp_minus_one|ties|passed|note
./class/a.c||0|0|
./class/c's ?.r|ok||1|
./class/d.pdf||||Not graded: its name does not end in .c, .py, .R, .Rmd, .qmd or .ipynb.
./class/judge/b.py|ok|0|1|ties has a syntax error on line 3: invalid syntax.
./class/whole/judge||||Not graded: it belongs to the judge.
./class/whole/judge.R||||Not graded: it belongs to the judge.
./class/whole/judge.py||||Not graded: it belongs to the judge."
    same "$(LC_ALL=C sort <<<"$stderr")" "judge: skipped ./class/d.pdf: its name does not end in .c, .py, .R, .Rmd, .qmd or .ipynb
judge: skipped ./class/whole/judge.R: it belongs to the judge
judge: skipped ./class/whole/judge.py: it belongs to the judge
judge: skipped ./class/whole/judge: it belongs to the judge"
    rm -r judge/judge class/whole class/c*
    run --separate-stderr -1 without_compiler sh judge/scores.sh class
    same "${#lines[@]}" 4
    [[ ${lines[1]} == ./class/a.c*$'\t\tNot graded: it needs the judge for C, which make has not built.' ]]
    [[ $stderr == *'skipped ./class/a.c: it could not be graded'* ]]
}

@test "a class can be graded on one problem" {
    mkdir class
    printf '%s\n' '#include <math.h>' 'double exp_minus_one(double x) { return expm1(x); }' \
        'double log1mexp(double x) { for (;;); }' >class/a.c
    echo 'double log1mexp(double x) { return x; }' >class/b.c
    printf '%s\n' 'def exp_minus_one(x): return 0' 'def ties(n, b): return 1 / 0' >class/c.py
    echo 'def ties(n, b): return 1 / 0' >class/d.py
    echo 'ties <- function(n, b) stop()' >class/e.R
    printf '%s\n' 'exp_minus_one <- function(x) 0' 'ties <- function(n, b) stop()' >class/f.R
    run -0 make -s scores CLASS=class P=exp_minus_one
    same "$(tr '\t' '|' <<<"$output" | sed 's/|1[3-6]|/|ok|/')" 'file|exp_minus_one|passed|note
./class/a.c|ok|1|
./class/b.c||0|The file does not define exp_minus_one.
./class/c.py|0|0|
./class/d.py||0|The file does not define exp_minus_one.
./class/e.R||0|The file does not define exp_minus_one.
./class/f.R|0|0|'
    mkdir empty
    same "$(make -s scores CLASS=empty P=3)" $'file\tties\tpassed\tnote'
    fails 2 '^judge: there is no problem tie; the problems are exp_minus_one ' sh judge/scores.sh class tie
}

@test "the scores say why a file failed on loading" {
    mkdir class
    printf '%s\n' 'setwd("no such folder"); library(no.such.package)' 'ties <- function(n, b) helper(n)' \
        'stop("\xff b")' >class/a.R
    printf '%s\n' 'import no_such_module' 'raise ValueError("a\t\"b\nc")' 'def ties(n, b): return 1' >class/b.py
    echo 'double helper(double); double ties(double n, double b) { return helper(n / b); }' >class/c.c
    printf '\377\376t\0' | tee class/d.R >class/d.py
    run --separate-stderr -0 make -s scores CLASS=class P=ties
    same "$(cut -f 4- <<<"$output" | sed "s/‘\|’/'/g")" "note
ties raised an error on line 2: could not find function 'helper'. \
The file raised an error on line 1: cannot change working directory. \
The file raised an error on line 1: there is no package called 'no.such.package'. \
The file raised an error on line 3: ? b.
The file raised ModuleNotFoundError on line 1: No module named 'no_such_module'. The file raised ValueError on line 2: a 'b c.
does not compile or load
The file is saved as UTF-16: save it as plain text, in UTF-8.
The file is saved as UTF-16: save it as plain text, in UTF-8."
    [[ $stderr == 'judge: cannot load ./class/c.c: '*helper ]]
}
