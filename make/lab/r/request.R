# What the judge is asked to do. Students write P=3, as for make, and
# scripts write --only 3.

# A problem to name in advice. An assignment may have only one, or only a
# lecturer's.
example_name <- function() {
  c(names(Filter(function(p) p$arity == 2, problems)), names(problems),
    "NAME")[1]
}

usage <- function() {
  paste0(
    "usage: Rscript judge.R mine.R                   grades all\n",
    "       Rscript judge.R mine.R P=NAME            grades and explains one,",
    " such as P=", example_name(), "\n",
    "       Rscript judge.R mine.R P=NAME AT=\"2 3\"   tries one input\n",
    "       Rscript judge.R hint P=NAME              gives the first hint")
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "refusal"))
}

parse_request <- function(arguments) {
  settings <- c("FILE=" = "--file", "P=" = "--only", "AT=" = "--at",
                "STEP=" = "--hint")
  flags <- c("--all" = "wants_all", "hint" = "wants_hint",
             "help" = "wants_help", "--help" = "wants_help",
             "--check" = "wants_check")
  r <- list(file = "", only = "", at = "", hint = "", maps = "", row = "",
            wants_all = FALSE, wants_hint = FALSE, wants_help = FALSE,
            wants_check = FALSE)
  while (length(arguments) > 0) {
    word <- arguments[1]
    arguments <- arguments[-1]
    setting <- settings[startsWith(word, names(settings))]
    if (length(setting) == 1) {
      r[[substring(setting, 3)]] <- sub("^[A-Z]*=", "", word)
    } else if (word %in% c("--only", "--at", "--hint", "--maps", "--row")) {
      r[[substring(word, 3)]] <- c(arguments, "")[1]
      arguments <- arguments[-1]
    } else if (word %in% names(flags)) {
      r[[flags[word]]] <- TRUE
    } else if (nzchar(r$file) || startsWith(word, "-")) {
      refuse("cannot make sense of ", word, "\n", usage())
    } else {
      r$file <- word
    }
  }
  if (!nzchar(r$file)) r$file <- "mine.R"
  r
}

offer_problems <- function(...) {
  refuse(..., "; the problems are ", paste(names(problems), collapse = " "))
}

problem_named <- function(name) {
  if (!nzchar(name)) offer_problems("name a problem, as in P=", example_name())
  found <- name == names(problems) | name == seq_along(problems)
  if (!any(found)) offer_problems("there is no problem ", name)
  problems[[which(found)]]
}

parse_number <- function(text) {
  if (!grepl("^[^^]+(\\^[^^]+)?$", text)) return(NA_real_)
  x <- suppressWarnings(as.double(strsplit(text, "^", fixed = TRUE)[[1]]))
  if (length(x) == 1) x else sign(x[1]) * abs(x[1])^x[2]
}

# Writes out each run such as rep(1.5, 120).
expand_runs <- function(text) {
  pattern <- "rep\\(([^,()]+), *([0-9]{1,3})\\)"
  found <- gregexpr(pattern, text)
  runs <- regmatches(text, found)[[1]]
  regmatches(text, found) <- list(strrep(sub(pattern, "\\1 ", runs),
                                         as.integer(sub(pattern, "\\2", runs))))
  text
}

# Numbers such as 1e6 and 2^64, or a whole call. Each is named by its text.
parse_input <- function(text) {
  texts <- strsplit(sub(".*\\(", "", expand_runs(text)),
                    "[][[:space:],)]+")[[1]]
  at <- vapply(texts[nzchar(texts)], parse_number, 0)
  if (length(at) == 0 || !all(is.finite(at)))
    refuse("AT needs numbers, as in AT=\"1e6 2^64\", not ", text)
  at
}
