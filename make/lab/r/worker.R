# The process in which a student's code runs. It may end at any time, so it
# writes at once. The student has the global environment, and this file is read
# into one of its own, so that neither can disturb the other.

folder <- commandArgs(TRUE)[2]
task <- readRDS(file.path(folder, "task"))
line <- NULL # of the latest error
advice <- c(
  "TRUE/FALSE needed" = "The condition of an if or a while is NA or NaN.",
  "length > 1|coercion to .logical" =
    "An if, && or || takes one value, and this is a vector.",
  "length zero" = "Is an index 0? A vector starts at x[1].",
  "too long a vector|vector memory|cannot allocate|length.out" =
    "n can be 2^128, so a vector of n numbers will do only for small n.",
  "too deeply|stack" = "Does a function call itself for ever?",
  "not found|could not find" = "Is a name misspelt?",
  "unused argument|is missing" = paste("Keep the arguments that mine.R had;",
                                       "a vector comes without its length."))

# R's own adds in a wider type on x86, and in doubles on Apple silicon.
plain_sum <- function(..., na.rm = FALSE) { # nolint: object_name_linter.
  x <- c(...)
  if (!is.double(x) || is.object(x)) return(sum(..., na.rm = na.rm))
  if (na.rm) x <- x[!is.na(x)]
  total <- 0
  for (value in x) total <- total + value
  total
}

tell <- function(name, value) {
  saveRDS(value, file.path(folder, name), compress = FALSE)
}

note_line <- function(e) {
  places <- Filter(function(place) {
    identical(attr(place, "srcfile")$filename, "<your file>")
  }, lapply(sys.calls(), attr, "srcref"))
  line <<- if (length(places) > 0) places[[length(places)]][1]
}

# This may be asked for thousands of inputs, and Perl's patterns are quicker.
says <- function(e, pattern) {
  grepl(pattern, conditionMessage(e), perl = TRUE, useBytes = TRUE)
}

is_timeout <- function(e) says(e, "reached .* time limit")

# These would take long to happen again for every input.
is_fatal <- function(e) {
  !inherits(e, "wrong_type") &&
    says(e, "time limit|too deeply|stack usage|stack overflow|memory|allocate")
}

describe <- function(e, line) {
  if (inherits(e, "wrong_type")) return(e$trouble)
  where <- if (!is.null(line)) paste(" on line", line)
  if (is_timeout(e))
    return(list(what = paste0("ran out of time", where), detail = task$slow))
  text <- iconv(conditionMessage(e), "UTF-8", "UTF-8", sub = "?")
  text <- sub("[.]$", "", substr(text, 1, 300))
  fitting <- advice[vapply(names(advice), grepl, NA, text)]
  list(what = paste0("raised an error", where), message = text,
       detail = paste(c(text, utils::head(fitting, 1)), collapse = ". "))
}

# NULL, or the error that ended the work.
within_limit <- function(seconds, work) {
  line <<- NULL
  tryCatch({
    setTimeLimit(cpu = seconds)
    work
    setTimeLimit()
    NULL
  }, error = function(e) {
    setTimeLimit()
    e
  })
}

wrong_type <- function(what, detail) {
  trouble <- list(what = paste("returned", what), detail = detail)
  stop(errorCondition("", trouble = trouble, class = "wrong_type"))
}

as_double <- function(x) {
  if (is.double(x) && length(x) == 1 && !is.na(x)) x[[1]] else convert(x)
}

convert <- function(x) {
  if (is.null(x))
    wrong_type("NULL", paste(
      "That is the value of an empty return(), of a loop, and of an if without",
      "an else. End with the answer, or with return(answer)."))
  if (!is.numeric(x) && !identical(x, NA) && !isS4(x))
    wrong_type(paste("a value of class", class(x)[1]),
               "One number is needed.")
  if (length(x) != 1)
    wrong_type(paste(length(x), "numbers"), "One number is needed.")
  x <- as.double(x)
  if (is.na(x) && !is.nan(x))
    wrong_type("NA", "Is an index out of range, or an integer too large?")
  x
}

answer_all <- function(name, arity, inputs, answers) {
  f <- get(name, globalenv())
  i <- 0
  has_told <- FALSE
  answer_rest <- function() {
    while (i < length(inputs)) {
      i <<- i + 1
      x <- inputs[[i]]
      answer <- switch(min(arity, 4) + 1, f(x), f(x), f(x[1], x[2]),
                       f(x[1], x[2], x[3]), do.call(f, as.list(x)))
      writeBin(as_double(answer), answers)
      flush(answers)
    }
  }
  locate <- function(e) if (!has_told || is_fatal(e)) note_line(e)
  record <- function(e) {
    if (is_fatal(e)) stop(e)
    if (!has_told)
      tell(paste0(name, ".error"), c(describe(e, line), trial = i))
    has_told <<- TRUE
    writeBin(NaN, answers)
  }
  while (i < length(inputs))
    tryCatch(withCallingHandlers(answer_rest(), error = locate),
             error = record)
}

run_file <- function() {
  troubles <- list()
  for (i in seq_along(task$statements)) {
    statement <- task$statements[[i]]
    tell("statement", i)
    is_import <- any(c("library", "require") %in% all.names(statement$call))
    e <- within_limit(if (is_import) Inf else task$seconds,
                      suppressMessages(eval(statement$call, globalenv())))
    if (is.null(e)) next
    if (is_timeout(e)) quit(status = 124)
    troubles <- c(troubles, list(describe(e, statement$line)))
  }
  functions <- names(Filter(is.function, as.list(globalenv())))
  tell("survey", list(troubles = troubles, functions = functions))
}

mem.maxVSize(task$megabytes)
if (!task$has_own_sum)
  attach(list(sum = plain_sum), name = "judge", warn.conflicts = FALSE)
options(warn = -1, device = function(...) grDevices::pdf(NULL))
sink(nullfile())
run_file()
sink()
if (task$may_print) options(warn = 1)
for (name in names(task$inputs)) {
  answers <- file(file.path(folder, paste0(name, ".answers")), "wb")
  inputs <- task$inputs[[name]]
  e <- within_limit(task$seconds,
                    answer_all(name, inputs$arity, inputs$arguments, answers))
  close(answers)
  tell(paste0(name, ".end"), list(fault = if (length(e)) describe(e, line)))
}
