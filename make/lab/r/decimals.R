# The double nearest to a decimal. R's own reading can be a unit or two off, and
# an input that is off in its last bit has another truth.

# Those of a number from its first that is not 0, without the exponent.
digits_of <- function(text) {
  mantissa <- ifelse(grepl("[xX]", text), sub("[pP].*", "", text),
                     sub("[eE].*", "", text))
  sub("^0+", "", gsub("[-+.xX]", "", mantissa))
}

# The power of ten at which those digits start.
power_of <- function(text) {
  exponent <- as.double(ifelse(grepl("[eE]", text), sub(".*[eE]", "", text), 0))
  decimals <- nchar(sub("^[^.]*[.]?", "", sub("[eE].*", "", text)))
  exponent - decimals + nchar(digits_of(text))
}

# The 45 digits below a power of ten, as three columns of exact whole numbers.
in_thirds <- function(text, power) {
  digits <- paste0(strrep("0", power - power_of(text)), digits_of(text),
                   strrep("0", 45))
  vapply(c(1, 16, 31), function(from) {
    as.double(substr(digits, from, from + 14))
  }, double(length(text)))
}

# sprintf is exact, so it tells how far R's reading is from the text. Adding
# that rounds properly. A tie, which a correction could tip, stays as R has it.
read_numbers <- function(text) {
  x <- as.double(text)
  i <- which(is.finite(x) & x != 0 & !grepl("[xX]", text))
  if (length(i) == 0) return(x)
  read <- sprintf("%.44e", x[i])
  power <- pmax(power_of(text[i]), power_of(read))
  ours <- matrix(in_thirds(read, power), ncol = 3)
  gap <- in_thirds(text[i], power) - ours
  joined <- function(m) (m[, 1] * 1e15 + m[, 2]) * 1e15 + m[, 3]
  x[i] <- x[i] + x[i] * (joined(gap) / joined(ours) * (1 - 1e-12))
  x
}
