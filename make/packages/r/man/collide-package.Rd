\name{collide-package}
\alias{collide-package}
\alias{collide}
\docType{package}
\title{Collisions Among Random Numbers}
\description{
  A \emph{collision} is a value that equals an earlier one. A million of R's
  uniforms have about 116, because the default generator picks from only
  \eqn{2^{32}}{2^32} values. This package counts collisions, computes their
  odds, and draws uniforms that have far fewer.
}
\details{
  \tabular{ll}{
    \code{\link[collide]{pbirthday}} \tab the risk of any collision \cr
    \code{\link[collide]{qbirthday}} \tab the number of draws that reaches a risk \cr
    \code{\link{bits_needed}} \tab the number of random bits that keeps to a risk \cr
    \code{\link{expected_collisions}} \tab the mean number of collisions \cr
    \code{\link{dcollisions}}, \code{\link{pcollisions}} \tab their distribution \cr
    \code{\link{count_collisions}} \tab the collisions in a vector \cr
    \code{\link{collision_test}} \tab whether those are too many or too few \cr
    \code{\link{runif52}} \tab uniforms with 52 random bits
  }
  The formulas are for \code{n} independent draws from \code{classes} equally
  likely values: 365 for birthdays, and \code{2^k} for \code{k} random bits.

  Their arguments are recycled, and the result has the names or dimensions of
  the longest. \code{NA} and \code{NaN} pass through. An argument outside its
  range gives \code{NaN}, with a warning. A number within \code{1e-7} of a whole
  one is taken as whole.

  Attaching the package masks \code{pbirthday} and \code{qbirthday} of
  \pkg{stats}, on purpose. Those remain as \code{stats::pbirthday} and
  \code{stats::qbirthday}.
}
\references{
  Marius Hofert, \emph{Random number generators produce collisions: Why, how
  many and more}, arXiv:2003.08009.
}
\examples{
curve(pbirthday(x, 2^32), from = 1, to = 3e5, xlab = "draws", ylab = "risk")
bits_needed(1e6, prob = 1e-9)
set.seed(271)
collision_test(runif(1e6), classes = 2^32)
}
\keyword{package}
