#!/usr/bin/env bats
# The cure in R and in Python, run by the real interpreters.
# The dollar signs in single quotes are R's:
# shellcheck disable=SC2016
load helpers

ports=build/src/ports
moments=tests/reference/moments.tsv

rows() { echo $(($(grep -vc '^#' $moments) - 1)); }
in_r() { Rscript --vanilla -e "source('$ports/cure.R')" -e "$1"; }
in_python() { PYTHONPATH=$ports python3 -BS -c "from cure import *; $1"; }

@test "cure.py meets the table of moments, with the standard library alone" {
    same "$(python3 -BS tests/ports/check.py $ports $moments)" "$(rows)"
}

@test "cure.R meets the table of moments, with base R alone" {
    same "$(Rscript --vanilla --default-packages=utils tests/ports/check.R $ports $moments)" "$(rows)"
}

@test "runif53 is the formula of the table of ties, and draws all high parts first" {
    want=$(awk -F '\t' '$2 ~ /^\(floor\(runif\(1\)/ { print $3 }' tests/reference/ties.tsv)
    same "$(in_r 'set.seed(271); cat(sprintf("%.17g", runif53(1)), length(runif53(0)))')" "$want 0"
    same "$(in_r 'set.seed(1); u <- runif(6); set.seed(1)
        cat(identical(runif53(3), (floor(u[1:3] * 2^27) * 2^26 + floor(u[4:6] * 2^26)) / 2^53))')" TRUE
}

@test "runif52 pairs neighbours in the stream, so that pieces give the same values" {
    same "$(in_r 'set.seed(1); u <- floor(runif(10) * 2^26); set.seed(1); whole <- runif52(5); set.seed(1)
        cat(identical(whole, (u[c(1, 3, 5, 7, 9)] * 2^26 + u[c(2, 4, 6, 8, 10)] + 0.5) / 2^52),
            identical(whole, c(runif52(2), runif52(0), runif52(1), runif52(2))))')" 'TRUE TRUE'
}

@test "runif52 is never 0 or 1, even from the least and the greatest uniform" {
    same "$(in_r 'runif <- function(n) c(2^-33, 2^-33, 1 - 2^-33, 1 - 2^-33)
        cat(runif52(2) == c(2^-53, 1 - 2^-53))')" 'TRUE TRUE'
}

@test "runif52 takes its n as runif does" {
    same "$(in_r 'for (n in list(2.5, 3L, c(7, 7), numeric(0))) cat(length(runif52(n)) == length(runif(n)), "")
        for (n in list(-1, NA)) cat(inherits(try(runif52(n), silent = TRUE), "try-error"), "")' | xargs)" \
        'TRUE TRUE TRUE TRUE TRUE TRUE'
}

@test "draws_simple and probability_simple meet the table of birthdays" {
    same "$(in_r 'rows <- read.delim("tests/reference/birthday.tsv", comment.char = "#")
        chance <- mapply(probability_simple, rows$n, rows$classes)
        cat(sum(mapply(draws_simple, rows$prob, rows$classes) == rows$n & abs(chance / rows$chance - 1) < 1e-14))')" \
        $(($(grep -vc '^#' tests/reference/birthday.tsv) - 1))
}

@test "draws_simple agrees with a plain search, and ends at the largest sizes" {
    same "$(in_r 'set.seed(1); b <- sample(2000, 200); p <- runif(200)
        plain <- mapply(function(p, b) match(TRUE, 1 - cumprod((b:0) / b) >= p), p, b)
        cat(all(mapply(draws_simple, p, b) == plain), draws_simple(0.9, 1), draws_simple(0.9, 2), draws_simple(5e-324, 2^1000),
            abs(draws_simple(0.5, 2^1000) / sqrt(2^1001 * log(2)) - 1) < 1e-14)')" 'TRUE 2 3 2 TRUE'
}

@test "draws_simple refuses what is no risk or no number of values" {
    same "$(in_r 'for (a in list(c(0, 5), c(1, 5), c(50, 365), c(NA, 5), list(c(0.1, 0.2), 5), c(0.5, 0), c(0.5, 2.5)))
        cat(inherits(try(draws_simple(a[[1]], a[[2]]), silent = TRUE), "try-error") + 0)')" 1111111
}

@test "R's integers do not overflow" {
    same "$(in_r 'cat(signif(expected_simple(1000000L, .Machine$integer.max), 4), probability_simple(23L, 365L) > 0.5)')" '232.8 TRUE'
}

@test "both refuse what is no number of draws or values" {
    for arguments in '-1, 5' '2.5, 5' '2, 0' '2, 1.5' '2, 2**1001'; do
        run -1 in_python "expected_simple($arguments)"
        [[ $output == *'ValueError: need whole n >= 0'* ]]
    done
    run -1 in_python 'probability_simple(float("nan"), 5)'
    same "$(in_r 'for (a in list(c(-1, 5), c(2.5, 5), c(2, 0), c(2, 2^1001), c(NA, 5), list(1:2, 5)))
        cat(tryCatch(probability_simple(a[[1]], a[[2]]), error = function(e) substr(e$message, 1, 4)))')" needneedneedneedneedneed
}

@test "both can be applied to vectors in the way that they say" {
    same "$(in_r 'cat(mapply(probability_simple, 1:3, 2), mapply(expected_simple, 2, c(2, 4)), mapply(draws_simple, 0.5, c(2, 365)))')" \
        '0 0.5 1 0.5 0.25 2 23'
    same "$(PYTHONPATH=$ports "${PYTHON:-/usr/bin/python3}" -B -c 'from cure import *; import numpy
print([probability_simple(n, 2) for n in (1, 2, 3)], numpy.vectorize(probability_simple)(numpy.arange(1, 3), 2**128) * 2.0**128)')" \
        '[0.0, 0.5, 1.0] [0. 1.]'
}
