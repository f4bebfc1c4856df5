# The formulas of the installed package.
library(collide, warn.conflicts = FALSE)

reference <- function(name) {
  path <- file.path(Sys.getenv("REFERENCE"), paste0(name, ".tsv"))
  rows <- read.delim(path, comment.char = "#", colClasses = "character")
  # R's own reading of decimals can be one unit off; a JSON parser's is C's.
  number <- function(text) {
    if (is.na(text)) return(NA)
    if (text == "-inf") return(-Inf)
    if (grepl("^", text, fixed = TRUE)) return(eval(str2lang(text)))
    as.double(jsonlite::parse_json(text))
  }
  lapply(rows, function(column) unname(vapply(column, number, 0)))
}

expect_close <- function(got, want, bound, scale = abs(want)) {
  is_close <- got == want | abs(got - want) <= bound * scale
  testthat::expect_true(all(is_close[!is.na(want)]) && !all(is.na(want)))
}

test_that("the table of birthdays is met", {
  t <- reference("birthday")
  expect_identical(qbirthday(t$prob, t$classes), t$n)
  expect_close(pbirthday(t$n, t$classes), t$chance, 2^-52)
})

test_that("the table of moments is met", {
  t <- reference("moments")
  expect_close(expected_collisions(t$n, t$space), t$expected, 2^-52)
  expect_close(pbirthday(t$n, t$space), t$probability, 2^-52)
})

test_that("the table of the law is met", {
  t <- reference("law")
  meets <- function(got, want) expect_close(got, want, 1e-9, pmax(1, abs(want)))
  meets(dcollisions(t$observed, t$n, t$space, log = TRUE), t$log_p_exactly)
  meets(pcollisions(t$observed, t$n, t$space, log.p = TRUE), t$log_p_at_most)
  meets(pcollisions(t$observed - 1, t$n, t$space, FALSE, TRUE),
        t$log_p_at_least)
})

test_that("five draws from four values agree with a list of all samples", {
  samples <- as.matrix(expand.grid(rep(list(1:4), 5)))
  collisions <- apply(samples, 1, function(x) sum(duplicated(x)))
  most <- apply(samples, 1, function(x) max(tabulate(x)))
  share <- function(at, holds) vapply(at, function(x) mean(holds(x)), 0)
  q <- c(-Inf, -1, -0.5, 0, 1, 1.5, 2:6, Inf)
  expect_equal(pcollisions(q, 5, 4), share(q, function(x) collisions <= x))
  expect_equal(pcollisions(q, 5, 4, lower.tail = FALSE),
               share(q, function(x) collisions > x))
  expect_warning(d <- dcollisions(q, 5, 4), "non-integer x = -0.5")
  expect_equal(d, share(q, function(x) collisions == x))
  expect_equal(pbirthday(5, 4, -1:7), share(-1:7, function(x) most >= x))
})

test_that("the calls of stats work, and agree where stats is right", {
  expect_identical(formals(pbirthday), formals(stats::pbirthday))
  expect_identical(formals(qbirthday), formals(stats::qbirthday))
  n <- c(0, 1, 2.5, 22.9, 23, 366, 400)
  expect_equal(pbirthday(n), vapply(n, stats::pbirthday, 0))
  for (k in 2:3) {
    p <- c(0, 0.5, 1)
    expect_identical(qbirthday(p, 365, k),
                     vapply(p, stats::qbirthday, 0, coincident = k))
  }
  # The known numbers of people for K birthdays on one day.
  expect_identical(qbirthday(coincident = 1:6), c(1, 23, 88, 187, 313, 460))
})

test_that("numbers that are not whole are rounded down, unless nearly whole", {
  expect_identical(pbirthday(23.9, 365.25, 2.5), pbirthday(23))
  expect_identical(pbirthday(0.29 * 100), pbirthday(29))
  expect_identical(expected_collisions(3.5, 6.5), 17 / 36)
  pdf(NULL)
  expect_silent(drawn <- curve(pbirthday(x), 0, 100.5))
  expect_false(is.unsorted(drawn$y))
  expect_silent(curve(qbirthday(x, 365, 3), 0, 1))
  expect_silent(curve(bits_needed(1e6, x), 0, 1))
  dev.off()
  root <- uniroot(function(n) pbirthday(n) - 0.5, c(1, 100))$root
  expect_identical(round(root), 23)
})

test_that("the searches undo pbirthday", {
  set.seed(1)
  bits <- sample(10:200, 500, replace = TRUE)
  n <- floor(2^(runif(500, 1, pmin(bits / 2, 40))))
  p <- pbirthday(n, 2^bits)
  expect_identical(qbirthday(p, 2^bits), n)
  expect_equal(bits_needed(n, p), bits)
  expect_equal(bits_needed(n, p * (1 - 1e-12)), bits + 1)
  expect_equal(qbirthday(pbirthday(3:300, 365, 3), 365, 3), 3:300)
  expect_identical(qbirthday(0.1, 10), 2)
  expect_identical(bits_needed(c(1, 2, 2), c(0, 0, 1)), c(0, Inf, 0))
})

test_that("arguments are recycled, and the longest gives its shape", {
  expect_identical(pbirthday(2, c(a = 2, b = 4)), c(a = 0.5, b = 0.25))
  expect_identical(pbirthday(1:2, c(2, 4, 8)), c(0, 0.25, 0))
  expect_identical(pbirthday(matrix(2L, 2, 3), 2), matrix(0.5, 2, 3))
  expect_identical(pbirthday(numeric(0), 1:3), numeric(0))
  expect_identical(pbirthday(bit64::as.integer64(2), 2), 0.5)
})

valid <- list(pbirthday = list(5, 9, 2), qbirthday = list(0.5, 9, 2),
              bits_needed = list(5, 0.5), expected_collisions = list(5, 9),
              dcollisions = list(1, 5, 9), pcollisions = list(1, 5, 9))

test_that("missing values pass in silence, and wrong types are named", {
  for (f in names(valid)) for (i in seq_along(valid[[f]])) {
    given <- function(x) do.call(f, replace(valid[[f]], i, list(x)))
    expect_silent(y <- c(given(c(NA, NaN)), given(NA), given(NA_integer_)))
    expect_true(identical(y, c(NA, NaN, NA, NA)))
    for (x in list("5", factor(5), 5i, list(5), NULL)) {
      words <- paste0("'", names(formals(f))[i], "' must be numeric, not ")
      expect_error(given(x), paste0(words, class(x)))
    }
  }
  expect_error(dcollisions(1, 5, 9, log = NA), "'log' must be TRUE or FALSE")
  expect_error(pcollisions(1, 5, 9, c(TRUE, TRUE)), "'lower.tail' must be")
})

test_that("what is outside the domain gives NaN, and a warning with its call", {
  for (call in expression(
    pbirthday(-1), pbirthday(Inf), pbirthday(2, 0.5), pbirthday(2, 2^1001),
    pbirthday(-1, 5, 1), pbirthday(2000, 5, 1001), qbirthday(50),
    qbirthday(-0.1), qbirthday(0, 0), qbirthday(1 - 2^-53, 365, 3),
    bits_needed(-1, 0), bits_needed(5, 2), expected_collisions(5, 0),
    dcollisions(-1, 2.5, 9), pcollisions(Inf, 5, 9.5), pcollisions(1, 2^54, 9),
    pcollisions(0, -1, 9), collision_test(1:3, 0)
  )) {
    warned <- tryCatch(eval(call), warning = identity)
    expect_match(conditionMessage(warned), "^NaNs produced")
    expect_identical(conditionCall(warned), call)
    y <- suppressWarnings(eval(call))
    expect_true(is.nan(if (is.list(y)) y$p.value else y))
  }
})
