# The contestants take turns, and must agree.
n <- 1e7
set.seed(271)
samples <- list(uniforms = runif(n),
                "each twice" = sample(rep(rnorm(n / 2), 2)),
                "1000 values" = sample(rnorm(1000), n, replace = TRUE))
contestants <- list(function(x) sum(duplicated(x)),
                    function(x) collide::count_collisions(x, threads = 1),
                    function(x) collide::count_collisions(x))

cat(sprintf("\n%-14s %10s %15s %15s\n", paste("R", getRversion()),
            "duplicated", "one thread", "two threads"))
for (name in names(samples)) {
  best <- rep(Inf, 3)
  counts <- numeric(3)
  for (round in 1:9) for (i in 1:3) {
    time <- system.time(counts[i] <- contestants[[i]](samples[[name]]))
    best[i] <- min(best[i], time[["elapsed"]] * 1e9 / n)
  }
  stopifnot(counts == counts[1])
  cat(sprintf("%-14s %10.1f", name, best[1]),
      sprintf("%8.1f %5.1fx", best[-1], best[1] / best[-1]), "\n")
}
