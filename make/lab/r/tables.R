# Reading a lecturer's table of cases. The judge for Python has the same rules
# and messages.

name_pattern <- "^[A-Za-z][A-Za-z0-9_]*$"
number_pattern <- paste0(
  "^[-+]?(([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?|",
  "0[xX]([0-9a-fA-F]+[.]?[0-9a-fA-F]*[pP][-+]?[0-9]+|[0-9a-fA-F]+))$")
enough_digits <- 14
usual_digits <- 15 # of write.table, and at most of a spreadsheet

at_line <- function(file, line, ...) paste0(file, ", line ", line, ": ", ...)

# Spreadsheets add a byte order mark, and end their lines in any of three ways.
read_lines <- function(path, file) {
  content <- readBin(path, "raw", file.size(path))
  if (identical(content[1:4], charToRaw("PK\003\004")))
    refuse(at_line(file, 1, "this is a workbook; ",
                   "save it as plain text, in UTF-8"))
  if (any(content == 0))
    refuse(at_line(file, 1, "it has zero bytes, as UTF-16 or \"Unicode text\" ",
                   "does; save it as plain text, in UTF-8"))
  text <- iconv(rawToChar(content), "UTF-8", "UTF-8", sub = "?")
  text <- gsub("\r\n?", "\n", sub("^\ufeff", "", text))
  strsplit(text, "\n", fixed = TRUE)[[1]]
}

# Spreadsheets also quote cells, and add empty ones at the end.
split_cells <- function(lines) {
  strsplit(sub("[\t ]+$", "", lines), "\t", fixed = TRUE)
}
unquoted <- function(cells) {
  sub("^\"(.*)\"$", "\\1", trimws(cells, whitespace = " "))
}

fault_of_header <- function(names) {
  is_odd <- !grepl(name_pattern, names, perl = TRUE)
  first <- which(is_odd | duplicated(names))[1]
  if (length(names) == 1 && grepl("[,; ]", names))
    paste("the cells must be separated by tabs,",
          "and not by commas, semicolons or spaces")
  else if (length(names) < 2 || names[length(names)] != "truth")
    "the header must name the arguments, and then truth"
  else if (!is.na(first) && is_odd[first])
    paste0("'", names[first], "' is no name; ",
           "use a letter, and then letters, digits and _")
  else if (!is.na(first))
    paste("the header has", names[first], "twice")
}

# The cells have a column for each case, so they are in the order of the file.
read_cells <- function(cells, names, lines, file) {
  is_number <- grepl(number_pattern, cells, perl = TRUE)
  x <- array(NA_real_, dim(cells))
  x[is_number] <- read_numbers(cells[is_number])
  i <- which(!is.finite(x) | (x == 0 & nzchar(digits_of(cells))))[1]
  if (is.na(i)) return(x)
  why <- if (is_number[i]) "is too large or too small for a double"
  else if (grepl(",", cells[i]))
    "has a comma; write a decimal point, and no separator of thousands"
  else "is no finite number in decimal or hexadecimal"
  refuse(at_line(file, lines[col(cells)[i]], "the ", names[row(cells)[i]],
                 " '", cells[i], "' ", why))
}

# `inputs` has a column for each case, and `keys` a text for each input.
read_table <- function(path, file) {
  text <- read_lines(path, file)
  lines <- grep("[^\t ]", text)
  rows <- split_cells(text[lines])
  names <- unquoted(unlist(rows[1]))
  header_line <- c(lines, 1)[1]
  faults <- c(fault_of_header(names),
              if (length(rows) < 2) "no case follows the header")
  if (length(faults) > 0) refuse(at_line(file, header_line, faults[1]))
  ragged <- which(lengths(rows) != length(names))[1]
  sound <- seq_len(if (is.na(ragged)) length(rows) else ragged - 1)[-1]
  cells <- matrix(unquoted(unlist(rows[sound])), length(names))
  x <- read_cells(cells, names, lines[sound], file)
  if (!is.na(ragged))
    refuse(at_line(file, lines[ragged], "the header has ", length(names),
                   " cells between tabs, and this line has ",
                   length(rows[[ragged]])))
  last <- length(names)
  inputs <- x[-last, , drop = FALSE]
  keys <- do.call(paste, unname(split(sprintf("%a", inputs + 0), row(inputs))))
  list(file = file, header_line = header_line, names = names[-last],
       lines = lines[-1], inputs = inputs, keys = keys, truths = x[last, ],
       texts = cells)
}

of_all <- function(tables, field) unlist(lapply(tables, `[[`, field))

need_one_truth_each <- function(tables) {
  keys <- of_all(tables, "keys")
  truths <- of_all(tables, "truths")
  first <- match(keys, keys)
  i <- which(truths != truths[first])[1]
  if (is.na(i)) return()
  lines <- of_all(tables, "lines")
  files <- unlist(lapply(tables, function(t) rep(t$file, length(t$lines))))
  refuse(at_line(files[i], lines[i], "line ", lines[first[i]], " of ",
                 basename(files[first[i]]), " has the same input and another ",
                 "truth; has a spreadsheet rounded the inputs?"))
}

# Signs that a program has rounded the table. But a short number may also be
# exact. A hexadecimal one is taken to have all the digits that it needs.
doubts_about <- function(table) {
  texts <- table$texts
  digits <- matrix(ifelse(grepl("[xX]", texts), Inf, nchar(digits_of(texts))),
                   nrow(texts))
  last <- nrow(texts)
  if (max(digits[last, ]) < enough_digits) {
    i <- grep("[.eE]", texts[last, ])[1]
    why <- paste0("the truth '", texts[last, i], "' is short, and none has ",
                  enough_digits, " digits; if a spreadsheet has rounded them, ",
                  "right answers will fail")
  } else {
    is_cut <- digits == usual_digits & max(digits) == usual_digits
    i <- col(digits)[is_cut & row(digits) < last][1]
    why <- paste0("an input has ", usual_digits, " digits, and no number has ",
                  "more; if write.table or a spreadsheet has rounded them, ",
                  "right answers may fail")
  }
  if (!is.na(i)) at_line(table$file, table$lines[i], why)
}
