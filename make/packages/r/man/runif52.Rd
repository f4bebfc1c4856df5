\name{runif52}
\alias{runif52}
\title{Uniforms with 52 Random Bits}
\description{
  A replacement for \code{\link{runif}} where ties matter. It has
  \eqn{2^{52}}{2^52} possible values, where \code{runif} has \eqn{2^{32}}{2^32}
  with R's default generator.
}
\usage{
runif52(n, min = 0, max = 1)
}
\arguments{
  \item{n}{the number of values; or a vector, whose length is taken.}
  \item{min, max}{finite limits, with \code{min <= max}. They are recycled.
    Other limits give \code{NaN}, with a warning.}
}
\details{
  Each value joins 26 bits from each of two uniforms of R's current generator.
  So \code{set.seed} works as usual, and drawing in pieces gives the same values
  as drawing at once.

  With the default limits, no value is 0 or 1. Otherwise the value is
  \code{min + (max - min) * u}, which is rounded: it may equal a limit, and
  limits that are close together and far from 0 bring the ties back.

  Even 52 bits give an even chance of a tie after \code{qbirthday(0.5, 2^52)}
  draws, about 79 million.
}
\value{A numeric vector.}
\seealso{\code{\link{count_collisions}}, \code{\link{collide-package}}}
\examples{
set.seed(271)
count_collisions(runif(1e6))
count_collisions(runif52(1e6))

## For a sampler that ties, use its quantile function
x <- qexp(runif52(1000))
}
\keyword{distribution}
