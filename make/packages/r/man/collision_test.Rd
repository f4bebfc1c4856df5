\name{collision_test}
\alias{collision_test}
\alias{count_collisions}
\title{Count the Collisions in a Vector, and Test the Count}
\description{
  \code{count_collisions} counts the elements that equal an earlier one.
  \code{collision_test} tests whether independent draws from \code{classes}
  equally likely values would have so many, or so few.
}
\usage{
count_collisions(x, threads = 2)
collision_test(x, classes, threads = 2)
}
\arguments{
  \item{x}{a numeric or logical vector, a factor, or an \code{integer64} of the
    package \pkg{bit64}. A matrix counts as the vector of its elements. For
    strings, pass \code{factor(x)}.}
  \item{classes}{how many equally likely values there should be: one whole number,
    from 1 to \code{2^1000}. For \code{k} random bits it is \code{2^k}.}
  \item{threads}{the most threads to use.}
}
\details{
  The count is that of \code{sum(duplicated(x[!is.na(x)]))}: missing values are
  left out, and 0 equals -0. The vector is read where it lies and is not changed.
  The work takes about 8 bytes a value, and at most 1 GiB.

  \code{runif} has \code{2^32} classes with R's default generator, and
  \code{\link{runif52}} has \code{2^52}. The test does not suit values that are
  not equally likely, such as those of \code{rnorm}.

  The p-value is twice the smaller of \eqn{P(C \le c)}{P(C <= c)} and
  \eqn{P(C \ge c)}{P(C >= c)} at the count \eqn{c}, and at most 1. A large one says
  little if the mean number of collisions is near 0: the sample is then too small
  to tell these classes from more, or from somewhat fewer.

  A double holds whole numbers only up to \code{2^53}. Longer identifiers collide
  once they have been read as doubles, so read them as strings or as \code{integer64}.
}
\value{
  \code{count_collisions} gives a number. \code{collision_test} gives a list of
  class \code{"htest"}, with
  \item{statistic}{the number of collisions.}
  \item{parameter}{the number \code{n} of values that are not missing, and \code{classes}.}
  \item{p.value}{the p-value.}
  \item{null.value}{the mean number of collisions, if the values are as supposed.}
}
\references{
  Donald E. Knuth (1997). \emph{The Art of Computer Programming}, volume 2, third
  edition, section 3.3.2. Addison-Wesley.
}
\seealso{\code{\link{pcollisions}}, \code{\link{collide-package}}}
\examples{
count_collisions(c(3, 1, 3, 3, NA, NA))
count_collisions(factor(c("9f3a", "c41b", "9f3a")))

set.seed(271)
u <- runif(1e6)
collision_test(u, 2^32)          # as many as 32 bits give
collision_test(u, 2^53)$p.value  # and far too many for 53

## To ask only whether there are too many, take the upper tail
pcollisions(count_collisions(u) - 1, length(u), 2^32, lower.tail = FALSE)
}
\keyword{htest}
