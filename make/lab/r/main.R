# The judge for R. Its status is 0 if all pass, 1 if one fails, and 2 if none
# was judged.

give_hints <- function(problem, step) {
  count <- length(problem$hints)
  last <- max(3, count)
  if (!step %in% 1:last)
    refuse("STEP must be ", toString(1:(last - 1)), " or ", last, ", not ",
           step)
  step <- as.integer(step)
  if (count == 0) say("There are no hints for %s.", problem$name)
  for (i in seq_len(min(step, count))) {
    say("Hint %d of %d: %s", i, count, problem$hints[i])
    for (note in problem$notes$note[problem$notes$hint == i])
      say("In R: %s", note)
  }
  if (step < count)
    say("For the next: Rscript judge.R hint P=%s STEP=%d", problem$name,
        step + 1)
}

load_code <- function(path) {
  if (!file_test("-f", path)) refuse("there is no file ", path)
  if (file.access(path, 4) != 0) refuse("cannot read ", path)
  if (grepl("[.](c|py|rmd|qmd|ipynb)$", path, ignore.case = TRUE))
    refuse("this judge reads plain R, which ", path, " is not; see README.md")
  code <- survey(read_source(path))
  for (name in setdiff(code$declared, c(code$functions, names(code$broken))))
    code$broken[[name]] <- trouble("is no function once the file has run",
                                   "Is its name also given to a variable?")
  code
}

# The input goes to the functions that have a truth for it, or else to any that
# it fits.
plan_one_input <- function(defined, at) {
  fitting <- Filter(function(p) p$arity %in% c(0, length(at)), defined)
  if (length(fitting) == 0 && length(defined) == 1)
    refuse(names(defined), " takes ", defined[[1]]$arity, " number",
           if (defined[[1]]$arity > 1) "s", ", and AT has ", length(at))
  if (length(fitting) == 0)
    offer_problems("no function in the file takes the numbers of AT")
  prefer <- function(is_better, all) {
    better <- Filter(is_better, all)
    if (length(better) > 0) better else all
  }
  attempts <- lapply(fitting, function(p) {
    list(problem = p, trials = trial_at(p, at))
  })
  attempts <- prefer(function(a) !is.na(a$trials$high), attempts)
  prefer(function(a) a$problem$arity > 0, attempts)
}

plan <- function(r, code) {
  names <- c(code$functions, names(code$broken))
  defined <- problems[names(problems) %in% names]
  called <- trimws(sub("\\(.*", "", r$at))
  only <- if (!nzchar(r$only) && called %in% names(problems)) called else r$only
  if (nzchar(only)) {
    name <- problem_named(only)$name
    defined <- defined[names(defined) == name]
    if (length(defined) == 0 && !nzchar(r$row))
      refuse("the file does not define ", name)
  }
  if (length(defined) == 0 && !nzchar(r$row))
    offer_problems("the file defines no such function")
  if (nzchar(r$at)) return(plan_one_input(defined, parse_input(r$at)))
  lapply(defined, function(p) list(problem = p, trials = trials_on_map(p)))
}

count_passes <- function(grades) sum(vapply(grades, `[[`, NA, "passes"))

# It has no double quote, which a reader of TSV might take for the start of a
# long cell.
as_note <- function(subject, trouble) {
  message <- gsub("[[:space:]]+", " ", chartr("\"", "'", trouble$message))
  paste(c(paste(subject, trouble$what), message[nzchar(message)]),
        collapse = ": ")
}

fails_only_held_back <- function(g) {
  !is.null(g$problem$own_trials) && is.null(g$fault) &&
    identical(unique(g$failing_traits), held_back)
}

print_row <- function(file, code, grades, misspelt) {
  troubled <- Filter(function(g) !is.null(g$trouble), grades)
  notes <- c(
    sprintf("%s passes the visible cases, but not the held-back ones",
            names(Filter(fails_only_held_back, grades))),
    vapply(troubled, function(g) as_note(g$problem$name, g$trouble), ""),
    vapply(code$troubles, as_note, "", subject = "The file"))
  notes <- c(sprintf("%s.", notes), sub("^t", "T", misspelt), find_wider(code))
  digits <- vapply(names(problems), function(name) {
    paste(grades[[name]]$digits, collapse = "")
  }, "")
  cells <- c(file, digits, count_passes(grades), paste(notes, collapse = " "))
  cells <- gsub("[\001-\037]", "?", cells, useBytes = TRUE)
  writeLines(paste(cells, collapse = "\t"), useBytes = TRUE)
}

summarise <- function(g) {
  if (is.null(g)) return("      is not defined")
  state <- if (!is.null(g$trouble)) g$trouble$what
  else if (is.na(g$relative_error)) "returned NaN"
  else paste(g$digits, "right digits")
  paste0(if (g$passes) "pass  " else "FAIL  ", state)
}

# Nine maps at once would scroll the first away, so only one failure is
# explained.
print_list <- function(grades) {
  failure <- Find(function(g) !g$passes, grades)
  if (!is.null(failure)) {
    explain(failure)
    say("")
  }
  for (i in seq_along(problems)) {
    name <- names(problems)[i]
    say("%2d  %-14s %s", i, name, summarise(grades[[name]]))
  }
}

print_each <- function(grades) {
  for (i in seq_along(grades)) {
    if (i > 1) say("")
    explain(grades[[i]])
  }
}

print_troubles <- function(code) {
  for (t in code$troubles)
    print_trouble("also", trouble(paste0("The file ", t$what, "."), t$detail))
}

print_remark <- function(code) {
  for (wider in find_wider(code)) {
    print_wrapped("remark", wider)
    print_wrapped("", paste(
      "More digits hide a cancellation but do not remove it.",
      "Every problem can be solved in plain doubles."))
  }
}

# Tells a student who tries the worst input at home why it comes out right
# there.
remark_on_sum <- function(code, grades) {
  if (!uses_sum(code)) return()
  failing <- Filter(function(g) {
    !g$passes && is.null(g$trouble) && !g$is_unknown
  }, grades)
  attempts <- lapply(failing, function(g) {
    list(problem = g$problem, trials = lapply(g$trials, `[`, g$worst))
  })
  for (attempt in try_all(code, attempts, has_own_sum = TRUE))
    if (grade_attempt(attempt)$passes)
      print_wrapped("remark", paste(
        "With this machine's own sum,", attempt$problem$name, "is right on its",
        "worst input. But on Apple silicon sum rounds to a double after each",
        "term, so the judge's does too."))
}

count_defined <- function(grades) {
  if (length(grades) == length(problems)) return("")
  sprintf("; %d of the %d %s defined", length(grades), length(problems),
          if (length(grades) == 1) "is" else "are")
}

print_verdicts <- function(r, code, grades) {
  is_whole <- !nzchar(paste0(r$only, r$at))
  count <- length(if (is_whole && r$wants_all) problems else grades)
  is_list <- is_whole && 2 * count > length(problems) && length(problems) > 1
  if (is_list) print_list(grades) else print_each(grades)
  print_troubles(code)
  remark_on_sum(code, grades)
  print_remark(code)
  if (all(vapply(grades, `[[`, NA, "is_unknown"))) return(2)
  passed <- count_passes(grades)
  if (count > 1)
    say("%s%d of %d pass%s", strrep("\n", !is_list), passed, count,
        if (is_whole) count_defined(grades) else "")
  as.integer(passed < count | length(code$troubles) > 0)
}

# The scores for one problem say nothing of the others.
names_asked <- function(r) {
  is_one_column <- nzchar(r$row) && nzchar(r$only)
  if (is_one_column) problem_named(r$only)$name else names(problems)
}

judge <- function(r) {
  code <- load_code(r$file)
  if (!code$is_text && !nzchar(r$row))
    refuse(as_note(r$file, code$troubles[[1]]))
  misspelt <- find_misspelt(code, names_asked(r))
  attempts <- tryCatch(plan(r, code), refusal = function(e) {
    print_troubles(code)
    refuse(paste(c(conditionMessage(e), misspelt), collapse = "\njudge: "))
  })
  if (!nzchar(r$row))
    on.exit(for (sentence in misspelt) message("judge: ", sentence))
  grades <- lapply(try_all(code, attempts, nzchar(r$at)), grade_attempt)
  if (nzchar(r$maps) && !nzchar(r$at))
    for (g in Filter(function(g) g$has_run, grades)) save_map(g, r$maps)
  if (!nzchar(r$row)) return(print_verdicts(r, code, grades))
  print_row(r$row, code, grades, misspelt)
  0
}

serve <- function(r) {
  tables <- add_own_problems(nzchar(r$row) || r$wants_check)
  doubts <- if (!nzchar(r$row)) unlist(lapply(tables, doubts_about))
  on.exit(for (doubt in doubts) message("judge: ", doubt))
  if (r$wants_check) return(0)
  if (r$wants_help)
    say("%s", usage())
  else if (r$wants_hint || nzchar(r$hint))
    give_hints(problem_named(r$only), if (nzchar(r$hint)) r$hint else "1")
  else
    return(judge(r))
  0
}

# Has this R and its workers take a file as any other R would.
settle_r <- function() {
  Sys.setenv(LANGUAGE = "en") # since we know errors by their messages
  # A vector in an if is an error from R 4.2 on, and in && or || from 4.3.
  Sys.setenv("_R_CHECK_LENGTH_1_CONDITION_" = "true",
             "_R_CHECK_LENGTH_1_LOGIC2_" = "true")
  # In ASCII, a name with a Greek letter would be a syntax error.
  for (locale in c("C.UTF-8", "en_US.UTF-8"))
    if (!l10n_info()$`UTF-8` &&
          nzchar(suppressWarnings(Sys.setlocale("LC_CTYPE", locale))))
      Sys.setenv(LC_ALL = locale)
}

main <- function(arguments) {
  settle_r()
  tryCatch(serve(parse_request(arguments)), refusal = function(e) {
    message("judge: ", conditionMessage(e))
    2
  }, error = function(e) {
    if (!grepl("SIGPIPE", conditionMessage(e))) stop(e) # as in a pipe to head
    2
  })
}
