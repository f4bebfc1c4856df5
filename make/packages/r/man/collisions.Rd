\name{collisions}
\alias{dcollisions}
\alias{pcollisions}
\alias{expected_collisions}
\title{The Distribution of the Number of Collisions}
\description{
  The probability function, the distribution function and the mean of the number
  \eqn{C} of draws that equal an earlier one, among \code{n} independent draws
  from \code{classes} equally likely values.
}
\usage{
dcollisions(x, n, classes, log = FALSE)
pcollisions(q, n, classes, lower.tail = TRUE, log.p = FALSE)
expected_collisions(n, classes)
}
\arguments{
  \item{x, q}{numbers of collisions.}
  \item{n}{the number of draws, from 0 to \code{2^53}; for the mean, to \code{2^1000}.}
  \item{classes}{the number of equally likely values, from 1 to \code{2^1000}.}
  \item{log, log.p}{if \code{TRUE}, give natural logarithms, which do not underflow.}
  \item{lower.tail}{if \code{TRUE}, give \eqn{P(C \le q)}{P(C <= q)}, and otherwise \eqn{P(C > q)}.}
}
\details{
  As with \code{\link{dbinom}}, the distribution needs whole \code{n} and
  \code{classes}; \code{q} is rounded down; and an \code{x} that is not whole has
  probability 0, with a warning. \code{expected_collisions} rounds its arguments
  down, so that it works in \code{curve}.
}
\value{
  A numeric vector. The mean is within 0.501 units in the last place. The
  logarithm of a probability is within \code{1e-9} times the larger of 1 and its
  own size. These bounds are tested, not proved.
}
\seealso{\code{\link{collision_test}}, \code{\link[collide]{pbirthday}}, \code{\link{collide-package}}}
\examples{
## Three dice
dcollisions(0:2, n = 3, classes = 6) * 36

## A million of R's uniforms
expected_collisions(1e6, 2^32)
plot(70:165, dcollisions(70:165, 1e6, 2^32), type = "h")

## The chance of 1000 or more is too small for a double, but its logarithm is not
pcollisions(999, 1e6, 2^32, lower.tail = FALSE, log.p = TRUE)
}
\keyword{distribution}
