# The problems, as the judge for C has exported them.

words <- strsplit(readLines(file.path(home, "data", "problems.tsv"),
                            encoding = "UTF-8"), "\t")
rules <- as.list(as.integer(words[[1]][-(1:2)]))
names(rules) <- c("columns", "rows", "digits", "megabytes", "seconds",
                  "failures_for_reason")

notes <- utils::read.delim(file.path(home, "r", "notes.tsv"), quote = "")
held_back <- 1 # the only trait of a trial in a lecturer's own problem

field_of <- function(name, kind, number) {
  lines <- Filter(function(line) line[1] == name && line[2] == kind, words)
  vapply(lines, `[`, "", number + 2)
}

# The label is "-" if there is no such axis.
as_axis <- function(fields) {
  list(label = fields[1], low = as.double(fields[2]),
       high = as.double(fields[3]))
}

# The arity is 0 for a function of a vector.
as_problem <- function(line) {
  name <- line[1]
  list(name = name, arity = as.integer(line[3]),
       across = as_axis(line[4:6]), up = as_axis(line[7:9]),
       hints = field_of(name, "hint", 1),
       notes = notes[notes$problem == name, ],
       traits = as.integer(field_of(name, "reason", 1)),
       reasons = field_of(name, "reason", 2))
}

problems <- lapply(Filter(function(line) line[2] == "problem", words),
                   as_problem)
names(problems) <- vapply(problems, `[[`, "", "name")

# A trial has six numbers, of which the last counts the arguments that follow.
find_starts <- function(x, arity) {
  if (arity > 0) return(seq(1, length(x), by = 6 + arity))
  starts <- NULL
  start <- 1
  while (start < length(x)) {
    starts[length(starts) + 1] <- start
    start <- start + 6 + x[start + 5]
  }
  starts
}

# A list of columns. The truth is high + low, and row -1 is not on the map.
read_trials <- function(problem) {
  if (!is.null(problem$own_trials)) return(problem$own_trials)
  path <- file.path(home, "data", paste0(problem$name, ".bin"))
  x <- readBin(path, "double", file.size(path) / 8, endian = "little")
  starts <- find_starts(x, problem$arity)
  counts <- x[starts + 5]
  owners <- structure(rep(seq_along(starts), counts), class = "factor",
                      levels = as.character(seq_along(starts)))
  list(row = x[starts], column = x[starts + 1], traits = x[starts + 2],
       high = x[starts + 3], low = x[starts + 4],
       arguments = unname(split(x[-outer(0:5, starts, `+`)], owners)))
}

trials_on_map <- function(problem) {
  trials <- read_trials(problem)
  lapply(trials, `[`, trials$row >= 0)
}

# R may read 17 digits as the next double, so a number's text is compared too.
trial_at <- function(problem, at) {
  trials <- read_trials(problem)
  is_it <- function(x) {
    length(x) == length(at) && abs(x[1] - at[1]) <= 1e-15 * abs(x[1]) &&
      all(x == at | sprintf("%.17g", x) == names(at))
  }
  i <- Position(is_it, trials$arguments)
  if (!is.na(i)) return(lapply(trials, `[`, i))
  list(row = -1, column = 0, traits = 0, high = NA_real_, low = 0,
       arguments = list(unname(at)))
}
