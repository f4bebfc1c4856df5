# The wrong answers of wrong.c, in R.

taylor <- function(x, terms) {
  total <- 0
  for (k in terms:1) total <- (1 + total) * x / k
  total
}

exp_minus_one__no_abs <- function(x) if (x < 1) taylor(x, 25) else exp(x) - 1
exp_minus_one__early_switch <- function(x) {
  if (abs(x) < 1e-4) taylor(x, 5) else exp(x) - 1
}
exp_minus_one__late_switch <- function(x) {
  if (abs(x) < 0.01) taylor(x, 4) else exp(x) - 1
}
exp_minus_one__series_only <- function(x) taylor(x, 25)
exp_minus_one__odd <- function(x) if (x < 0) -expm1(-x) else expm1(x)

log1mexp__expm1_only <- function(x) log(-expm1(-x))
log1mexp__early_switch <- function(x) {
  if (x < 1e-5) log(-expm1(-x)) else log1p(-exp(-x))
}
log1mexp__late_switch <- function(x) {
  if (x < 10) log(-expm1(-x)) else log1p(-exp(-x))
}
log1mexp__factored <- function(x) log(expm1(x)) - x
log1mexp__first_term <- function(x) if (x < 1e-8) log(x) else log1p(-exp(-x))

ties__n_for_n_minus_1 <- function(n, b) -n * expm1(n * log1p(-1 / b))
ties__no_expm1 <- function(n, b) n * (1 - exp((n - 1) * log1p(-1 / b)))
ties__poisson <- function(n, b) -n * expm1(-(n - 1) / b)
ties__sign_in_log <- function(n, b) -n * expm1(-(n - 1) * log1p(1 / b))
ties__early_switch <- function(n, b) {
  -n * expm1((n - 1) * if (b > 1e9) -1 / b else log1p(-1 / b))
}

root_of <- function(a, b, c) sqrt(b * b - 4 * a * c)

small_root__b_positive <- function(a, b, c) 2 * c / (-b - root_of(a, b, c))
small_root__b_negative <- function(a, b, c) 2 * c / (-b + root_of(a, b, c))
small_root__linear_if_small <- function(a, b, c) {
  if (abs(4 * a * c) < 1e-8 * b * b) return(-c / b)
  (-b + sign(b) * root_of(a, b, c)) / (2 * a)
}
small_root__a_forgotten <- function(a, b, c) {
  c / ((-b - sign(b) * root_of(a, b, c)) / (2 * a))
}
small_root__lower <- function(a, b, c) {
  q <- -(b + sign(b) * root_of(a, b, c)) / 2
  min(q / a, c / q)
}

shifted_by <- function(x, shift) {
  others <- x[seq_along(x) != match(shift, x, 0)]
  shift + log1p(sum(exp(others - shift)))
}

log_sum_exp__no_log1p <- function(x) max(x) + log(sum(exp(x - max(x))))
log_sum_exp__maximum_from_0 <- function(x) shifted_by(x, max(0, x))
log_sum_exp__all_maxima_skipped <- function(x) {
  max(x) + log1p(sum(exp(x[x != max(x)] - max(x))))
}
log_sum_exp__one_subtracted <- function(x) {
  max(x) + log1p(sum(exp(x - max(x))) - 1)
}
log_sum_exp__first_as_shift <- function(x) {
  shifted_by(x, if (max(x) == 0) 0 else x[1])
}
log_sum_exp__maximum_from_minus_1e9 <- function(x) shifted_by(x, max(-1e9, x))

two_passes <- function(x) sum((x - sum(x) / length(x))^2) / (length(x) - 1)

variance__two_passes <- function(x) var(x)
variance__welford <- function(x) {
  mean <- squares <- 0
  for (i in seq_along(x)) {
    step <- x[i] - mean
    mean <- mean + step / i
    squares <- squares + step * (x[i] - mean)
  }
  squares / (length(x) - 1)
}
variance__maximum_from_0 <- function(x) two_passes(x - max(0, x))
variance__whole_shift <- function(x) two_passes(x - floor(x[1]))
variance__signs_dropped <- function(x) two_passes(abs(x) - abs(x[1]))

kahan <- function(a, b, c) {
  sqrt((a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))) / 4
}

middle <- function(a, b, c) max(min(a, b), min(max(a, b), c))

triangle__unsorted <- function(a, b, c) kahan(a, b, c)
triangle__longest_first <- function(a, b, c) {
  if (a >= b && a >= c) return(kahan(a, b, c))
  if (b >= c) kahan(b, a, c) else kahan(c, a, b)
}
triangle__no_brackets <- function(a, b, c) {
  x <- max(a, b, c)
  y <- middle(a, b, c)
  z <- min(a, b, c)
  sqrt((x + y + z) * (z - x + y) * (z + x - y) * (x + y - z)) / 4
}
triangle__middle_by_subtraction <- function(a, b, c) {
  kahan(max(a, b, c), a + b + c - max(a, b, c) - min(a, b, c), min(a, b, c))
}
triangle__shortest_is_unique <- function(a, b, c) {
  z <- if (a < b && a < c) a else if (b < a && b < c) b else c
  kahan(max(a, b, c), middle(a, b, c), z)
}

repair <- function(n, b) n + b * expm1(n * log1p(-1 / b))

binomial <- function(n, b, terms) {
  v <- 1
  if (terms > 1) for (j in terms:2) v <- 1 - (n - j) / (j + 1) / b * v
  n / b * (n - 1) / 2 * v
}

expected__first_repair <- function(n, b) repair(n, b)
expected__early_switch <- function(n, b) {
  if (n > b / 1e4) repair(n, b) else binomial(n, b, 20)
}
expected__late_switch <- function(n, b) {
  if (n > 4 * b) repair(n, b) else binomial(n, b, 20)
}
expected__ten_terms <- function(n, b) {
  if (n > b) repair(n, b) else binomial(n, b, 10)
}
expected__pairs_if_rare <- function(n, b) {
  if (n > b) repair(n, b) else binomial(n, b, if (n < 1e-10 * b) 1 else 20)
}

birthday <- function(n, b, loop, terms) {
  if (n > b || n * (n - 1) / b > 80) return(1)
  if (n < loop) return(-expm1(sum(log1p(-seq_len(n - 1) / b))))
  j <- seq_len(terms)
  -expm1(-sum((n / b)^j / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n))))
}

probability__first_term <- function(n, b) birthday(n, b, 1000, 1)
probability__short_loop <- function(n, b) birthday(n, b, 20, 20)
probability__sure_too_soon <- function(n, b) {
  if (n * (n - 1) / b > 50) 1 else birthday(n, b, 1000, 20)
}
probability__sure_at_b <- function(n, b) {
  if (n >= b) 1 else birthday(n, b, 1000, 20)
}
probability__factorials <- function(n, b) {
  if (n > b) return(1)
  -expm1(min(0, lgamma(b + 1) - lgamma(b - n + 1) - n * log(b)))
}
