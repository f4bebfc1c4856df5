# Each recipe of the paper on the case that it claims to mend, and on the fault
# itself. recipes.bats calls these after loading cure.R.

recipe <- function(name) {
  set.seed(271)
  source(file.path("build/src/recipes", name))
}
fails <- function(x) inherits(try(x, silent = TRUE), "try-error")
repeats <- function(x) sum(duplicated(c(x)))

# The excess of ascents in a shuffle, in standard deviations.
ascents_z <- function(items) {
  n <- length(items)
  (sum(diff(items) > 0) - (n - 1) / 2) / sqrt((n + 1) / 12)
}

draws <- function(s, n) {
  set.seed(s)
  runif(n)
}
shared <- function(a, b, n) length(intersect(draws(a, n), draws(b, n)))

today <- function() {
  lines <- grep("^R\t", readLines("tests/reference/today.tsv"), value = TRUE)
  for (row in strsplit(lines, "\t")) {
    set.seed(271, kind = "default")
    got <- suppressWarnings(eval(str2lang(row[2])))
    if (got != as.numeric(row[3])) stop(row[2], " is ", sprintf("%.17g", got))
  }
  cat(length(lines))
}

odds_are_right <- function() {
  recipe("odds.R")
  pairs <- 1000 * 999 / 2 / 2^64
  stopifnot(abs(c(chance, collisions) / pairs - 1) < 1e-13, draws == 193)
}

the_curve_is_right <- function() {
  pdf(NULL)
  drawn <- recipe("curve.R")$value
  stopifnot(all.equal(drawn$y, vapply(drawn$x, pbirthday, 0)))
}

bits_keep_to_the_risk <- function() {
  set.seed(1)
  n <- round(2^runif(300, 1, 60))
  risk <- 2^runif(300, -100, 0)
  bits <- ceiling(2 * log2(n) + log2(1 / risk) - 1)
  stopifnot(mapply(probability_simple, n, 2^bits) <= risk)
}

from_streams <- function(streams, n, apply = lapply) {
  unlist(apply(streams, function(stream) {
    use_stream(stream)
    runif(n)
  }))
}

# 10^5 independent uniforms of 32 bits have 1.2 collisions, and 10^6 have 116.
streams_do_not_overlap <- function() {
  stopifnot(repeats(sapply(0:99, draws, 1000)) > 900)
  recipe("streams.R")
  stopifnot(length(means) == 100, abs(sd(means) * sqrt(12000) - 1) < 0.3)
  stopifnot(repeats(from_streams(make_streams(100, 0), 1000)) < 8)
  for (runs in c(1000, 10000)) {
    found <- repeats(from_streams(make_streams(runs, 1), 1e6 / runs))
    stopifnot(abs(found - 116) < 3 * sqrt(116))
  }
  two_studies <- c(make_streams(50, 0), make_streams(50, 1))
  stopifnot(repeats(from_streams(two_studies, 1000)) < 8)
}

streams_can_be_shared_out <- function() {
  recipe("streams.R")
  all <- from_streams(make_streams(6, 1), 3)
  use_stream(make_streams(4, 1)[[4]])
  stopifnot(identical(runif(3), all[10:12]))
  stopifnot(fails(use_stream(3)), fails(use_stream(make_streams(2, 1)[1])))
  forked <- from_streams(make_streams(6, 1), 3, parallel::mclapply)
  stopifnot(identical(forked, all))
  nested <- sapply(make_streams(3, 1), function(stream) {
    use_stream(stream)
    unlist(parallel::mclapply(1:2, function(i) runif(1), mc.cores = 2))
  })
  stopifnot(repeats(nested) > 0)
  stopifnot(repeats(sapply(make_streams(6, 1), draws, 1)) == 5)
  stopifnot(repeats(draws(271, 1e6)) == 126)
  RNGkind("default")
  stopifnot(repeats(draws(271, 1e6)) == 120)
}

streams_leave_later_runs_alone <- function() {
  twice <- function() {
    draw <- function(i) runif(2)
    replicate(2, unlist(parallel::mclapply(1:2, draw, mc.cores = 2)))
  }
  recipe("streams.R")
  stopifnot(repeats(twice()) == 0)
  make_streams(2, 1)
  stopifnot(repeats(twice()) == 4)
}

streams_keep_no_normal_back <- function() {
  RNGkind(normal.kind = "Box-Muller")
  recipe("streams.R")
  normals <- sapply(make_streams(1, 1)[c(1, 1)], function(stream) {
    use_stream(stream)
    rnorm(1)
  })
  stopifnot(repeats(normals) == 1)
}

which_shifts_copy_normals <- function() {
  normals <- function(s, earlier = NULL) {
    set.seed(s)
    force(earlier)
    rnorm(100)
  }
  stopifnot(!any(normals(1) %in% normals(0)))
  stopifnot(normals(69070)[1:99] == normals(0)[2:100])
  stopifnot(normals(1, sample(10)) == normals(0, sample(10)))
}

ties_are_gone <- function() {
  recipe("ties.R")
  stopifnot(lengths(list(u, x, log_g, shuffled)) == 1e6)
  stopifnot(sapply(list(u, x, log_g, shuffled), repeats) == 0)
  stopifnot(is.finite(sum(log(diff(sort(u))))), is.finite(log_g))
  stopifnot(ks.test(u, punif)$p.value > 0.001)
  stopifnot(ks.test(x, pbeta, 2, 3)$p.value > 0.001)
  stopifnot(abs(ascents_z(shuffled)) < 4)
  stopifnot(fails(log_rgamma(1, -0.5)), fails(log_rgamma(1, c(0.1, 0.1))))
  # Where the variate underflows, its distribution is x^a / gamma(a + 1).
  below <- ifelse(log_g < -700, exp(0.001 * log_g) / gamma(1.001),
                  pgamma(exp(log_g), 0.001))
  stopifnot(ks.test(below, punif)$p.value > 0.001)
  stopifnot(ks.test(exp(log_rgamma(1e5, 0.5)), pgamma, 0.5)$p.value > 0.001)
}

# The samplers themselves would have about ten collisions in so many draws.
inversion_serves_the_others <- function() {
  set.seed(271)
  u <- runif52(3e5)
  variates <- list(qexp(u), qgamma(u, 0.5), qchisq(u, 1), qweibull(u, 2),
                   qcauchy(u))
  stopifnot(sapply(variates, repeats) == 0, is.finite(unlist(variates)))
  for (kind in c("L'Ecuyer-CMRG", "Knuth-TAOCP", "Knuth-TAOCP-2002")) {
    set.seed(271, kind = kind)
    stopifnot(repeats(runif52(3e5)) == 0, repeats(runif(3e5)) > 0)
    stopifnot(all((runif(100) * 2^30) %% 1 < 1e-5) == startsWith(kind, "Knuth"))
  }
}

the_warnings_are_true <- function() {
  set.seed(271)
  u <- runif52(1e5)
  stopifnot(repeats(qbeta(u[u > 0.9], 0.2, 0.2)) > 20, repeats(u + 1e9) > 100)
  stopifnot(any(qbeta(u[u < 0.01], 0.01, 1) == 0), rbeta(1e5, 0.01, 1) > 0)
  stopifnot(repeats(qf(u[1:1e4], 0.2, 10)) > 100)
  stopifnot(repeats(rf(1e4, 0.2, 10)) == 0)
  stopifnot(suppressWarnings(ks.test(round(u, 2), punif))$p.value < 0.01)
  # The next word of the Twister is made 0, which gives the least uniform.
  state <- replace(get(".Random.seed", globalenv()), c(2, 4), c(1L, 0L))
  assign(".Random.seed", state, globalenv())
  least <- runif(1)
  stopifnot(least > 1e-10, least < 2^-32)
}

a_large_shuffle_is_fair <- function() {
  set.seed(271)
  stopifnot(abs(ascents_z(sample.int(3e7))) < 4)
}
