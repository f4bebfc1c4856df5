\name{birthday}
\alias{pbirthday}
\alias{qbirthday}
\alias{bits_needed}
\title{The Risk of a Collision, and the Draws or Bits for a Risk}
\description{
  \code{pbirthday} is the probability that some value occurs at least
  \code{coincident} times among \code{n} draws. \code{qbirthday} is the fewest
  draws for which that probability reaches \code{prob}; one fewer stays below
  it. \code{bits_needed} is the fewest random bits with which \code{n} values
  collide with a probability of at most \code{prob}.
}
\usage{
pbirthday(n, classes = 365, coincident = 2)
qbirthday(prob = 0.5, classes = 365, coincident = 2)
bits_needed(n, prob)
}
\arguments{
  \item{n}{the number of draws, from 0 to \code{2^1000}.}
  \item{classes}{the number of equally likely values, from 1 to \code{2^1000}.
    For \code{k} random bits it is \code{2^k}.}
  \item{coincident}{how many draws must share a value, up to 1000.}
  \item{prob}{a probability, from 0 to 1.}
}
\details{
  \code{n}, \code{classes} and \code{coincident} are rounded down if they are
  not whole. So \code{curve} draws a staircase, and \code{uniroot} finds the
  step at which the probability is passed, from either side: use \code{round}
  on its root, not \code{ceiling}.

  \code{qbirthday} and \code{bits_needed} take a probability that rounds to
  \code{prob} as equal to it. So two draws from ten values reach \code{0.1},
  although that double is slightly more than a tenth.
}
\section{Differences from stats}{
  \itemize{
    \item All arguments may be vectors, and the time does not grow with \code{n}.
    \item Small probabilities keep their digits. \code{stats::pbirthday(1000, 2^64)}
      is 0, where the truth is about \code{2.7e-14}.
    \item For three or more of a kind, \pkg{stats} uses an approximation by
      Diaconis and Mosteller. Here the exact probability is computed, by
      conditioning Poisson counts as Levin did.
    \item \pkg{stats} rounds \code{n} down too, but puts a \code{classes} such as
      365.25 into its formula as it is. Rounding it down errs towards the greater
      risk.
    \item A \code{prob} below 0 or above 1 gives \code{NaN}. As in \pkg{stats},
      0 gives one draw, and 1 the number that makes the event certain.
    \item With no draws, even one of a kind has probability 0.
  }
}
\value{
  A numeric vector. Probabilities are within 0.501 units in the last place, or
  within a relative \code{1e-9} for three or more of a kind. Numbers of draws are
  exact up to \code{2^53}, unless \code{prob} is within that error of the
  probability at some \code{n}; they are \code{Inf} beyond \code{2^1000}. For three or
  more of a kind, a \code{prob} between \code{1 - 1e-15} and 1 gives \code{NaN}.
  These bounds are tested, not proved.
}
\references{
  Persi Diaconis and Frederick Mosteller (1989). Methods for studying
  coincidences. \emph{Journal of the American Statistical Association} 84, 853--861.

  Bruce Levin (1981). A representation for multinomial cumulative distribution
  functions. \emph{The Annals of Statistics} 9, 1123--1126.
}
\seealso{\code{\link{expected_collisions}}, \code{\link{collide-package}}}
\examples{
pbirthday(c(22, 23))
qbirthday(0.5, coincident = 2:6)

## 64-bit identifiers: the risk against their number
curve(pbirthday(x, 2^64), from = 1e3, to = 1e11, log = "xy")
qbirthday(1e-15, 2^64)

## The bits for a billion identifiers
bits_needed(1e9, prob = c(1e-6, 1e-18))

round(uniroot(function(n) pbirthday(n) - 0.5, c(1, 100))$root)
}
\keyword{distribution}
