# The book's answers to the laboratory, in R.

exp_minus_one <- function(x) expm1(x)

log1mexp <- function(x) if (x < log(2)) log(-expm1(-x)) else log1p(-exp(-x))

ties <- function(n, b) -n * expm1((n - 1) * log1p(-1 / b))

small_root <- function(a, b, c) 2 * c / (-b - sign(b) * sqrt(b * b - 4 * a * c))

log_sum_exp <- function(x) {
  top <- which.max(x)
  x[top] + log1p(sum(exp(x[-top] - x[top])))
}

variance <- function(x) var(x - x[1])

triangle <- function(a, b, c) {
  if (a < b) return(triangle(b, a, c))
  if (b < c) return(triangle(a, c, b))
  sqrt((a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))) / 4
}

expected <- function(n, b) {
  if (n > b) return((n - b) + b * exp(n * log1p(-1 / b)))
  v <- 1
  for (j in 20:2) v <- 1 - (n - j) / (j + 1) / b * v
  n / b * (n - 1) / 2 * v
}

probability <- function(n, b) {
  if (n > b) return(1)
  h <- 0
  if (n < 200 && b < 1e5) {
    h <- -sum(log1p(-seq_len(n - 1) / b))
  } else {
    for (j in 20:1)
      h <- (h + n / (j * (j + 1)) - 0.5 / j + 1 / (12 * b)) * (n / b)
  }
  -expm1(-h)
}
