# The sound answers of sound.c, in R.

taylor <- function(x, first) sum(cumprod(x / first:22))

exp_minus_one__series <- function(x) {
  ifelse(abs(x) < 0.1, taylor(x, 1), exp(x) - 1)
}
exp_minus_one__quotient <- function(x) {
  u <- exp(x)
  if (u == 1) x else (u - 1) * x / log(u)
}

log1mexp__switch_at_2 <- function(x) {
  if (x < 2) log(-expm1(-x)) else log1p(-exp(-x))
}
log1mexp__no_switch <- function(x) -log1p(1 / expm1(x))

ties__by_parts <- function(n, b) {
  power <- (n - 1) * log1p(-1 / b)
  if (power < -1) n - n * exp(power) else -n * taylor(power, 1)
}
ties__reciprocal <- function(n, b) -n * expm1((1 - n) * log1p(1 / (b - 1)))

small_root__product <- function(a, b, c) {
  roots <- (-b + c(minus = -1, plus = 1) * sqrt(b^2 - 4 * a * c)) / (2 * a)
  c / a / roots[which.max(abs(roots))]
}
small_root__scaled <- function(a, b, c) {
  -2 * c / b / (1 + sqrt(1 - 4 * (a / b) * (c / b)))
}

log_sum_exp__in_pairs <- function(x) {
  Reduce(function(u, v) max(u, v) + log1p(exp(-abs(u - v))), x)
}
log_sum_exp__running <- function(x) {
  top <- x[1]
  others <- 0
  for (value in x[-1]) {
    others <- if (value > top) (others + 1) * exp(top - value)
    else others + exp(value - top)
    top <- max(top, value)
  }
  top + log1p(others)
}

variance__corrected <- function(x) {
  d <- x - mean(x)
  (crossprod(d) - sum(d)^2 / length(x)) / (length(x) - 1)
}
variance__shifted_welford <- function(x) {
  x <- x - x[1]
  mean <- squares <- 0
  for (i in seq_along(x)) {
    step <- x[i] - mean
    mean <- mean + step / i
    squares <- squares + step * (x[i] - mean)
  }
  squares / (length(x) - 1)
}

excess <- function(side, b, c) max(b, c) - side + min(b, c)

triangle__unsorted_factors <- function(a, b, c) {
  sqrt((a + b + c) * excess(a, b, c) * excess(b, a, c) * excess(c, a, b)) / 4
}
triangle__roots <- function(a, b, c) {
  s <- sort(c(a, b, c), decreasing = TRUE)
  prod(sqrt(c(sum(s), s[2] - s[1] + s[3], s[1] - s[2] + s[3],
              s[1] + s[2] - s[3]))) / 4
}

expected__until_small <- function(n, b) {
  if (n > b / 10) return(n + b * expm1(n * log1p(-1 / b)))
  total <- 0
  term <- n * (n - 1) / 2 / b
  k <- 2
  while (total + term != total) {
    total <- total + term
    term <- -term * (n - k) / (k + 1) / b
    k <- k + 1
  }
  total
}
expected__remainders <- function(n, b) {
  power <- n * log1p(-1 / b)
  rest <- sum(b^-(1:54) / 2:55)
  b * (if (power < -1) expm1(power) - power else power * taylor(power, 2)) -
    n * rest
}

probability__as_hinted <- function(n, b) {
  if (n > b || n * (n - 1) / b > 80) return(1L)
  if (n < 1000) return(-expm1(sum(log1p(-seq_len(n - 1) / b))))
  j <- 1:20
  -expm1(-sum((n / b)^j / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n))))
}
probability__power_sums <- function(n, b) {
  if (n > b || n * (n - 1) / b > 80) return(1)
  if (n < 3000) {
    p <- 0
    for (i in seq_len(n - 1)) p <- p + (1 - p) * i / b
    return(p)
  }
  s <- n * (n - 1) / 2 / b
  t <- (2 * n - 1) / b
  u <- 3 * n * (n - 1) - 1
  -expm1(-(s + s * t / 6 + s * s / b / 3 + s * t * u / (b * b) / 60))
}
