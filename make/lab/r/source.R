# Reading a student's file, so that a syntax error costs only the function that
# has it.

# `what` is short enough for a list or a table. `message` has the interpreter's
# own words, which the detail has with any advice.
trouble <- function(what, detail = "", message = NULL) {
  list(what = what, detail = detail, message = message)
}

syntax_trouble <- function(message, from) {
  found <- regmatches(message, regexec(":([0-9]+):[0-9]+: ([^\n]*)", message))
  found <- found[[1]]
  if (length(found) == 0 || grepl("end of input|INCOMPLETE_STRING", found[3]))
    return(trouble(paste("has a syntax error on or after line", from),
                   if (length(found) == 0) message
                   else "Is a bracket or a quote left open?"))
  trouble(paste("has a syntax error on line", found[2]), found[3], found[3])
}

# The statements of some lines, each with its line's number; or their trouble.
parse_lines <- function(lines, from, to) {
  text <- c(character(from - 1), lines[seq_len(to - from + 1) + from - 1])
  tryCatch({
    calls <- parse(text = text, srcfile = srcfilecopy("<your file>", text))
    list(statements = lapply(seq_along(calls), function(i) {
      list(call = calls[[i]], line = attr(calls, "srcref")[[i]][1])
    }))
  }, error = function(e) {
    list(trouble = syntax_trouble(conditionMessage(e), from))
  })
}

# The statements before and after the broken part of some lines.
salvage <- function(lines, from, to) {
  cuts <- grep("^[^[:space:]#]", lines)
  cuts <- cuts[cuts > from & cuts <= to]
  first_sound <- function(pieces) {
    Find(function(piece) is.null(piece$trouble), pieces)$statements
  }
  heads <- lapply(rev(cuts), function(cut) parse_lines(lines, from, cut - 1))
  tails <- lapply(cuts, function(cut) parse_lines(lines, cut, to))
  list(head = first_sound(heads), tail = first_sound(tails))
}

# The name to which each line assigns a function, if it is a problem's.
defined_names <- function(lines) {
  pattern <- "^\\s*([[:alnum:]_.]+)\\s*(<-|=)\\s*(function|\\\\).*"
  names <- sub(pattern, "\\1", lines)
  ifelse(grepl(pattern, lines) & names %in% names(problems), names, "")
}

# What a file is, if it is not plain text. The judges for Python and C have the
# same rules.
foreign_form <- function(path) {
  content <- readBin(path, "raw", file.size(path))
  start <- paste(utils::head(content, 5), collapse = "")
  if (grepl("^(fffe0000|0000feff)", start)) "is saved as UTF-32"
  else if (grepl("^(fffe|feff)", start)) "is saved as UTF-16"
  else if (start == "7b5c727466") "is saved as rich text (RTF)"
  else if (any(content == 0)) "has zero bytes, as UTF-16 and Word's files do"
}

# `broken` has the troubles of the problems' functions, and `troubles` the rest.
read_source <- function(path) {
  code <- list(statements = list(), broken = list(), troubles = list())
  form <- foreign_form(path)
  code$is_text <- is.null(form)
  if (!code$is_text) {
    code$troubles <- list(trouble(form, "", "save it as plain text, in UTF-8"))
    return(code)
  }
  lines <- readLines(path, warn = FALSE)
  lines <- sub("^\ufeff", "", iconv(c(lines, ""), "UTF-8", "UTF-8", sub = "?"))
  names <- defined_names(lines)
  is_sound <- is.null(parse_lines(lines, 1, length(lines))$trouble)
  starts <- if (is_sound) 1 else union(1, which(nzchar(names)))
  for (from in starts) {
    to <- c(starts[starts > from] - 1, length(lines))[1]
    piece <- parse_lines(lines, from, to)
    if (!is.null(piece$trouble)) {
      saved <- salvage(lines, from, to)
      piece$statements <- c(saved$head, saved$tail)
      if (nzchar(names[from]) && length(saved$head) == 0)
        code$broken[[names[from]]] <- piece$trouble
      else
        code$troubles <- c(code$troubles, list(piece$trouble))
    }
    code$statements <- c(code$statements, piece$statements)
  }
  code$declared <- setdiff(names[vapply(code$statements, `[[`, 0, "line")], "")
  code
}

# A sentence for each missing problem whose name is close to that of another
# function.
find_misspelt <- function(code, asked) {
  others <- sort(setdiff(code$functions, names(problems)), method = "radix")
  missing <- setdiff(asked, c(code$functions, names(code$broken)))
  unlist(lapply(missing, function(problem) {
    is_close <- grepl(tolower(problem), tolower(others), fixed = TRUE) |
      3 * utils::adist(tolower(others), tolower(problem))[, 1] <= nchar(problem)
    sprintf("the file defines %s but not %s; is the name misspelt?",
            utils::head(others[is_close], 1), problem)
  }))
}

uses_sum <- function(code) {
  "sum" %in% unlist(lapply(code$statements, function(s) all.names(s$call)))
}

# A sentence about the first use of arithmetic with more digits, if any.
find_wider <- function(code) {
  wider <- c("Rmpfr", "gmp", "mpfr", "as.bigq", "as.bigz")
  for (statement in code$statements) {
    used <- intersect(all.names(statement$call), wider)
    if (length(used) > 0)
      return(sprintf("Line %d uses %s, which is wider than a double.",
                     statement$line, used[1]))
  }
  NULL
}
