# Counting, testing and drawing in the installed package.
library(collide, warn.conflicts = FALSE)

test_that("counts agree with duplicated, and the vector is left alone", {
  set.seed(1)
  odd <- c(0, -0, NA, NaN, Inf, -Inf, 5e-324, -5e-324)
  for (n in c(0, 1, 50, 16384, 16385, 2e5)) for (b in c(3, 1e5)) {
    wholes <- sample(c(NA, -b:b, .Machine$integer.max), n, replace = TRUE)
    reals <- sample(c(odd, rnorm(b)), n, replace = TRUE)
    for (x in list(wholes, reals, wholes > 0, factor(wholes))) {
      before <- serialize(x, NULL)
      want <- as.double(sum(duplicated(x[!is.na(x)])))
      expect_identical(count_collisions(x), want)
      expect_identical(count_collisions(x, threads = 1), want)
      expect_identical(serialize(x, NULL), before)
    }
  }
})

test_that("long stretches of missing values do not end the sample", {
  expect_identical(count_collisions(c(1, rep(NA, 1e5), 1)), 1)
  expect_identical(count_collisions(rep(NaN, 1e5)), 0)
})

test_that("matrices, sequences, long integers and strings are counted", {
  expect_identical(count_collisions(diag(3)), 7)
  expect_identical(count_collisions(1:1e5, threads = Inf), 0)
  long <- c("9007199254740992", "9007199254740993", "-1", "-1", "0", NA, NA)
  expect_identical(count_collisions(bit64::as.integer64(long)), 1)
  expect_identical(count_collisions(factor(c(long, "NA", "NA", "a", "A"))), 2)
})

test_that("wrong arguments are named", {
  for (x in list(NULL, list(1), 1i, data.frame(a = 1), sum))
    expect_error(count_collisions(x), paste("'x' must be .*, not", class(x)))
  expect_error(count_collisions("a"), "use factor(x)", fixed = TRUE)
  for (threads in list(0, NA, NaN, 1.5, "2", 1:2, NULL))
    expect_error(count_collisions(1, threads), "'threads' must be")
  expect_error(collision_test(1:3, c(5, 6)), "'classes' must be one number")
  expect_error(collision_test(1:3, "5"), "'classes' must be numeric")
})

test_that("the test doubles the smaller tail", {
  # Of 216 throws of three dice, 120 have no collision, 90 one and 6 two.
  p <- function(...) collision_test(c(...), 6)$p.value
  expect_equal(c(p(1, 2, 3), p(1, 1, 3, NA), p(1, 1, 1)), c(216, 192, 12) / 216)
  expect_warning(expect_identical(p(1:7), 0), "k bits give")
  expect_warning(expect_identical(p(NA), 1), "no values")
  set.seed(271)
  u <- runif(1e6)
  found <- collision_test(u, 2^32)
  expect_s3_class(found, "htest")
  expect_identical(found$statistic, c(collisions = 120))
  expect_identical(found$data.name, "u")
  # From law.tsv.
  expect_equal(found$p.value, 2 * exp(-0.96303093810662645918))
  expect_lt(collision_test(1:1e6, 2^32)$p.value, 1e-50)
})

test_that("runif52 has the values of cure.R, scaled as runif scales", {
  cure <- new.env()
  source(file.path(Sys.getenv("TANGLED"), "ports/cure.R"), local = cure)
  seeded <- function(x) {
    set.seed(7)
    x
  }
  u <- seeded(cure$runif52(5))
  expect_identical(seeded(runif52(5)), u)
  expect_identical(seeded(runif52(letters[1:5], -2L, 3)), -2 + 5 * u)
  expect_identical(seeded(runif52(3, 1:2, 5:9)),
                   c(1, 2, 1) + c(4, 4, 6) * u[1:3])
  expect_identical(runif52(2, 3, 3), c(3, 3))
  expect_identical(runif52(0, 2, 1), numeric(0))
  expect_warning(y <- runif52(4, c(0, 2, NA, -Inf)), "NAs produced")
  expect_identical(is.nan(y), c(FALSE, TRUE, TRUE, TRUE))
  for (n in list(-1, NA, Inf, "a")) expect_error(runif52(n), "'n' must be")
})

status <- function(field) {
  line <- grep(paste0("^", field), readLines("/proc/self/status"), value = TRUE)
  as.double(gsub("\\D", "", line))
}

# Whether an interrupt that is sent during a call ends that call. The sender
# waits for a file, since R ignores interrupts while it starts a command.
is_interrupted <- function(call, delay) {
  ready <- tempfile()
  sender <- "(until [ -e '%s' ]; do sleep 0.02; done; sleep %g; kill -INT %d)"
  system(sprintf(sender, ready, delay, Sys.getpid()), wait = FALSE)
  inside <- NULL
  where <- parent.frame()
  note <- function(condition) inside <<- lapply(sys.calls(), `[[`, 1)
  tryCatch(withCallingHandlers({
    file.create(ready)
    repeat eval(call, where)
  }, interrupt = note), interrupt = identity)
  list(call[[1]]) %in% inside
}

test_that("long calls can be interrupted, and leave nothing behind", {
  # This one would take many minutes.
  expect_true(is_interrupted(quote(qbirthday(rep(0.5, 1e6), 365, 900)), 0.3))
  skip_if_not(file.exists("/proc/self/status"))
  x <- runif(1e7)
  want <- count_collisions(x)
  before <- c(status("VmSize"), status("Threads"))
  ended <- replicate(10, is_interrupted(quote(count_collisions(x)), 0.1))
  expect_true(any(ended))
  expect_lt(status("VmSize") - before[1], 1e5)
  # Linux may count a thread for a moment after it has been joined.
  expect_lte(status("Threads"), before[2] + 1)
  expect_identical(count_collisions(x), want)
})

test_that("R's collector may run at any moment", {
  gctorture(TRUE)
  got <- c(pbirthday(2:3, 2L), count_collisions(c(1, 1)))
  gctorture(FALSE)
  expect_identical(got, c(0.5, 1, 1))
})
