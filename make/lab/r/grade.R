# How well an attempt went, and how that is told. A grade is an attempt with
# more fields.

say <- function(...) cat(sprintf(...), "\n", sep = "")

# The relative errors and the right digits of answers with truths high + low.
measure <- function(answers, high, low) {
  difference <- abs(answers - high - low)
  error <- ifelse(difference %in% 0, 0, difference / abs(high))
  digits <- pmax(0, pmin(15, floor(-log10(error))))
  digits[is.na(digits)] <- 0
  digits[which(answers == high)] <- 16
  list(error = error, digits = digits)
}

# A NaN, an infinity, the first that is wholly wrong, or the largest error.
find_worst <- function(error) {
  c(which(is.na(error)), which(error == Inf), which(error >= 1),
    which.max(error), 1)[1]
}

draw_map <- function(problem, trials, digits) {
  rows <- if (problem$up$label == "-") 1 else rules$rows
  map <- matrix(NA_real_, rows, rules$columns)
  falling <- order(digits, decreasing = TRUE) # so that the fewest are set last
  falling <- falling[trials$row[falling] >= 0]
  map[cbind(trials$row, trials$column)[falling, , drop = FALSE] + 1] <-
    digits[falling]
  map
}

grade_attempt <- function(attempt) {
  g <- attempt
  g$has_run <- !is.null(g$answers)
  trials <- lapply(g$trials, `[`, seq_along(g$answers))
  found <- measure(as.double(g$answers), trials$high, trials$low)
  g$trouble <- if (is.null(g$fault)) g$error else g$fault
  g$is_unknown <- is.na(g$trials$high[1]) && is.null(g$trouble)
  g$digits <- if (is.null(g$trouble)) min(found$digits) else 0
  g$passes <- g$digits >= rules$digits
  g$worst <- if (!is.null(g$fault)) length(g$answers) + 1
  else c(g$error$trial, find_worst(found$error))[1]
  g$relative_error <- found$error[g$worst]
  g$failing_traits <- trials$traits[found$digits < rules$digits]
  g$map <- draw_map(g$problem, trials, found$digits)
  g
}

print_map <- function(g) {
  across <- g$problem$across
  up <- g$problem$up
  rows <- nrow(g$map)
  ends <- character(rows)
  if (rows > 1) {
    say("  %s", up$label)
    ends[c(1, rows)] <- sprintf("%g", c(up$low, up$high))
  }
  for (row in rows:1) {
    cells <- strsplit("#123456789+++....", "")[[1]][g$map[row, ] + 1]
    cells[is.na(cells)] <- " "
    say("%7s |%s|", ends[row], paste(cells, collapse = ""))
  }
  width <- (rules$columns + nchar(across$label)) %/% 2 - 6
  say("%9s%-6g%s%s", "", across$low, formatC(across$label, width = width),
      formatC(across$high, width = rules$columns - 6 - width, digits = 6))
  say("  right digits: %s; blank if not tried",
      "# none, 1 to 9, + 10 to 12, . 13 or more")
}

print_wrapped <- function(label, text) {
  for (line in if (nzchar(text)) strwrap(text, 65)) {
    say("  %-13s %s", label, line)
    label <- ""
  }
}

print_trouble <- function(label, trouble) {
  print_wrapped(label, trouble$what)
  print_wrapped("", trouble$detail)
}

print_digits <- function(g) {
  error <- g$relative_error
  if (is.finite(error) && error > 1e-300) {
    unit <- 10^(floor(log10(error)) - 1)
    error <- ceiling(error / unit) * unit # lest a failure look like a pass
  }
  rest <- sprintf("but %d are needed", rules$digits)
  if (g$passes)
    rest <- sprintf("which is enough; the relative error is %.2g", error)
  else if (is.finite(error))
    rest <- sprintf("%s; the relative error, %.2g, is above 1e-%d", rest, error,
                    rules$digits)
  say("  right digits  %d, %s", g$digits, rest)
}

# Only its first sentence is certain. The rest does not fit an overflow or an
# error.
print_reason <- function(g) {
  if (length(g$failing_traits) < rules$failures_for_reason) return()
  shared <- Reduce(bitwAnd, unique(g$failing_traits))
  reasons <- g$problem$reasons[bitwAnd(g$problem$traits, shared) != 0]
  if (!is.finite(g$answers[g$worst]))
    reasons <- sub("[.].*", paste(". The input above gives no finite number,",
                                  "so mend that first."), reasons)
  print_wrapped("why", c(reasons, "")[1])
}

print_values <- function(g) {
  if (!is.null(g$trouble))
    print_trouble("yours", g$trouble)
  else if (is.nan(g$answers[g$worst]))
    say("  yours         NaN (not a number); %s",
        "look for an overflow, 0/0 or sqrt(-1)")
  else
    say("  yours         %.17g", g$answers[g$worst])
  if (is.na(g$trials$high[g$worst]))
    print_wrapped("true", paste(
      "not known. This judge has true values only for its own inputs,",
      "such as any worst input that it has shown."))
  else
    say("  true          %.17g", g$trials$high[g$worst])
}

print_input <- function(g, has_map) {
  label <- if (has_map) "worst input" else "input"
  runs <- rle(sprintf("%.17g", g$trials$arguments[[g$worst]]))
  is_long <- runs$lengths > 3
  texts <- ifelse(is_long, sprintf("rep(%s, %d)", runs$values, runs$lengths),
                  runs$values)
  numbers <- toString(rep(texts, ifelse(is_long, 1, runs$lengths)))
  say(if (g$problem$arity == 0) "  %-13s %s(c(%s))" else "  %-13s %s(%s)",
      if (is.null(g$fault)) label else "it stopped at", g$problem$name, numbers)
}

explain <- function(g) {
  has_map <- length(g$trials$row) > 1
  verdict <- if (g$passes) "pass" else "FAIL"
  say("%s: %s%s", g$problem$name, if (g$is_unknown) "not graded" else verdict,
      if (has_map) "" else " on this input")
  if (!g$has_run) return(print_trouble("yours", g$fault))
  if (has_map && length(g$answers) > 0) print_map(g)
  print_input(g, has_map)
  print_values(g)
  if (is.null(g$fault) && !is.na(g$trials$high[1])) {
    print_digits(g)
    print_reason(g)
  }
}

save_map <- function(g, folder) {
  x <- g$problem$across
  y <- g$problem$up
  width <- (x$high - x$low) / ncol(g$map)
  height <- (y$high - y$low) / nrow(g$map)
  cells <- t(g$map)
  writeLines(
    c(paste(x$label, y$label, "width", "height", "digits", sep = "\t"),
      sprintf("%g\t%g\t%g\t%g\t%g", x$low + (row(cells) - 1) * width,
              y$low + (col(cells) - 1) * height, width, height,
              ifelse(is.na(cells), 99, cells))),
    file.path(folder, paste0(g$problem$name, ".dat")))
}
