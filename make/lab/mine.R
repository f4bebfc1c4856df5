# Each function is right on paper and wrong on a machine. Mend them, in base R.
#
#   Rscript judge.R mine.R         grades all; each needs 13 right digits
#   Rscript judge.R mine.R P=ties  grades and explains one
#   Rscript judge.R hint P=ties    gives the first of three hints
#
# Each argument is one double, but in problems 5 and 6, where it is a vector.

# 1. e^x - 1, for |x| from 2^-119 to 2^9
exp_minus_one <- function(x) {
  exp(x) - 1
}

# 2. log(1 - e^-x), for x from 2^-119 to 2^9
log1mexp <- function(x) {
  log(1 - exp(-x))
}

# 3. The mean number of ties among n draws from b values: of draws that share
# their value with another. Both are whole numbers, from 2 to 2^128.
ties <- function(n, b) {
  n * (1 - (1 - 1 / b)^(n - 1))
}

# 4. The root of a x^2 + b x + c that is nearer to 0, for b^2 >= 2 |4ac| > 0
small_root <- function(a, b, c) {
  (-b + sign(b) * sqrt(b * b - 4 * a * c)) / (2 * a)
}

# 5. log(e^x[1] + e^x[2] + ...), for one value or more.
# The largest is 0, or at least 64 away from 0.
log_sum_exp <- function(x) {
  log(sum(exp(x)))
}

# 6. The variance of a sample of n >= 2 values, with the divisor n - 1
variance <- function(x) {
  n <- length(x)
  (sum(x * x) - sum(x) * sum(x) / n) / (n - 1)
}

# 7. The area of a triangle, by Heron's formula. The sides come in any order.
triangle <- function(a, b, c) {
  s <- (a + b + c) / 2
  sqrt(s * (s - a) * (s - b) * (s - c))
}

# 8. The mean number of collisions among n draws from b values: of draws that
# repeat an earlier one. Both are whole numbers, from 2 to 2^128.
expected <- function(n, b) {
  n - b * (1 - (1 - 1 / b)^n)
}

# 9. The chance that n draws from b values are not all different.
# Both are whole numbers, from 2 to 2^128.
probability <- function(n, b) {
  none <- 1
  i <- 1
  while (i < n && none > 0) {
    none <- none * (1 - i / b)
    i <- i + 1
  }
  1 - none
}
