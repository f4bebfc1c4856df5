#!/usr/bin/env bats
# What the three judges tell a student who has slipped, and whether the hints can be followed.
# shellcheck disable=SC2154
load helpers

setup_file() { unpack_lab prebuilt; }
setup() { enter_lab; }

@test "a misspelt name is pointed out, and the missing functions are counted" {
    printf '%s\n' 'double exp_minus_1(double x) { return x; }' 'double taylor(double x) { return x; }' \
        'double ties(double n, double b) { return n; }' 'double expected(double n, double b) { return n; }' \
        'double Triangle_area(double a) { return a; }' >try.c
    printf 'def %s: return 1\n' 'exp_minus_1(x)' 'taylor(x)' 'ties(n, b)' 'expected(n, b)' 'Triangle_area(a)' >try.py
    printf '%s <- function(...) 1\n' exp_minus_1 taylor ties expected Triangle_area >try.R
    near='judge: the file defines exp_minus_1 but not exp_minus_one; is the name misspelt?
judge: the file defines Triangle_area but not triangle; is the name misspelt?'
    for file in try.{c,py,R}; do
        run --separate-stderr -1 sh judge/grade.sh "$file"
        same "${lines[-1]}" '0 of 2 pass; 2 of the 9 are defined'
        same "$stderr" "$near"
        run -2 sh judge/grade.sh "$file" --only 1
        [[ $output == 'judge: the file does not define exp_minus_one'*"$near" ]]
    done
}

@test "an overflow is not blamed on the method" {
    echo '#include <math.h>
        double expected(double n, double b) { double sum = 0, ways = n;
        if (n > b) return n + b * expm1(n * log1p(-1 / b));
        for (int k = 2; k < 22; k++) ways *= (k - 1 - n) / k, sum -= ways / pow(b, k - 1);
        return sum; }' >try.c
    printf '%s\n' 'from math import *' 'def expected(n, b):' '    if n > b: return n + b * expm1(n * log1p(-1 / b))' \
        '    return sum((-1) ** k * comb(int(n), k) / b ** (k - 1) for k in range(2, 22))' >try.py
    echo 'expected <- function(n, b, k = 2:21)
        if (n > b) n + b * expm1(n * log1p(-1 / b)) else sum((-1)^k * choose(n, k) / b^(k - 1))' >try.R
    for file in try.{c,R,py}; do
        run -1 sh judge/grade.sh "$file"
        has 'why Only inputs with n <= b fail. The input above gives no finite number, so mend that first.'
        [[ $output != *cancels* ]]
    done
    has 'OverflowError on line 4 The result of ** is too large. The largest double'
}

@test "the birthday formula of one term is told what to check" {
    printf '%s\n' 'import math' 'def probability(n, b): return 1 - math.exp(-n * (n - 1) / (2 * b))' >try.py
    run -1 judge try.py
    has 'as in 1 - exp(-H)'
}

@test "a return that is out of place or empty is named as the cause" {
    printf '%s\n' 'def exp_minus_one(x):' '    y = x' 'return y' 'def ties(n, b):' '    y = n' 'y = b' '    return y' >try.py
    for problem in 1:3 3:7; do
        run -1 judge try.py "P=${problem%:*}"
        same "${lines[1]}" "  yours         has a syntax error on line ${problem#*:}"
        has 'Check the indentation'
    done
    echo 'ties <- function(n, b) return()' >try.R
    run -1 judge try.R AT='23 365'
    has 'an empty return()'
}

@test "a function that never answers gets no map" {
    echo 'def ties(n, b): raise SystemExit' >try.py
    echo 'ties <- function(n, b) quit()' >try.R
    for file in try.{py,R}; do
        run -1 judge "$file"
        [[ ${lines[1]} == '  it stopped at ties('* ]]
    done
}

@test "a run of equal values is shortened, and can be pasted back" {
    echo 'double variance(const double *x, size_t n) { return n > 99 && !x[0] ? x[0] / x[0] : 1; }' >try.c
    echo 'def variance(x): return float("nan") if len(x) > 99 and not x[0] else 1' >try.py
    echo 'variance <- function(x) if (length(x) > 99 && !x[1]) NaN else 1' >try.R
    for file in try.{c,py,R}; do
        run -1 sh judge/grade.sh "$file"
        verdict=$(grep -A 2 '^  worst input' <<<"$output" | cut -c 17-)
        input=${verdict%%$'\n'*}
        ((${#input} < 60))
        run -1 sh judge/grade.sh "$file" --at "$input"
        same "$(sed -n 2,4p <<<"$output" | cut -c 17-)" "$verdict"
    done
}

# copied PROBLEM BEFORE AFTER: the formula that stands between those words in the hints.
copied() {
    local hints
    hints=$(judge/judge - --only "$1" --hint 3)
    hints=${hints#*"$2"}
    echo "${hints%%"$3"*}"
}

@test "the formulas of the last two problems' hints pass as they stand" {
    cat >try.R <<END
expected <- function(n, b) {
  if (n > b) return(n - b * (1 - $(copied 8 'power is written ' .)))
  k <- $(copied 8 'for k from ' ' get' | sed 's/ to /:/')
  sum(cumprod(c($(copied 8 'Start with ' ', and'), $(copied 8 'multiplying by ' '. For'))))
}
probability <- function(n, b) {
  if (n > b || $(copied 9 'return 1 if ' '. In')) return(1)
  j <- $(copied 9 'for j from ' ', of' | sed 's/ to /:/')
  if ($(copied 9 'the loop for ' ', and')) {
    i <- 1:(n - 1)
    H <- sum($(copied 9 'H be the sum of ' ' for'))
  } else {
    H <- $(copied 9 'overflows. Then H is ' ' plus') + sum($(copied 9 '20, of ' ').')))
  }
  $(copied 9 'the answer is ' '. That')
}
END
    run -0 judge try.R
    has '2 of 2 pass'
}
