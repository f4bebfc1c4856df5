# A lecturer's own problems, each from a folder of problems/.

# An axis for the sizes of the values, with the cell of each. Zero goes to the
# first.
axis_of <- function(name, values, cells) {
  sizes <- if (any(values != 0)) log2(abs(values[values != 0])) else 0
  low <- floor(min(sizes))
  high <- floor(max(sizes)) + 1
  places <- pmax(0, (log2(abs(values)) - low) / (high - low))
  list(label = sprintf("log2 |%s|", name), low = low, high = high,
       cells = pmin(floor(places * cells), cells - 1))
}

read_tables <- function(folder, wants_held_back) {
  shown <- paste0("problems/", basename(folder))
  has <- function(file) file_test("-f", file.path(folder, file))
  read <- function(file) {
    read_table(file.path(folder, file), paste0(shown, "/", file))
  }
  if (!grepl(name_pattern, basename(folder), perl = TRUE))
    refuse(shown, " cannot name a function; ",
           "use a letter, and then letters, digits and _")
  if (basename(folder) %in% names(problems))
    refuse(shown, " has the name of one of the laboratory's problems")
  if (!has("cases.tsv")) refuse(shown, " has no file cases.tsv")
  tables <- list(read("cases.tsv"))
  if (wants_held_back && has("held-back.tsv")) {
    held <- tables[[2]] <- read("held-back.tsv")
    where <- at_line(held$file, held$header_line)
    if (!identical(held$names, tables[[1]]$names))
      refuse(where, "the header must be that of cases.tsv")
    if (all(held$keys %in% tables[[1]]$keys))
      refuse(where, "every input is in cases.tsv too, so none is held back")
  }
  need_one_truth_each(tables)
  tables
}

# Its map has the first argument across, and any second one up.
as_own_problem <- function(folder, tables) {
  name <- basename(folder)
  names <- tables[[1]]$names
  inputs <- matrix(of_all(tables, "inputs"), length(names))
  none <- double(ncol(inputs))
  across <- axis_of(names[1], inputs[1, ], rules$columns)
  up <- if (length(names) > 1) axis_of(names[2], inputs[2, ], rules$rows)
  else list(label = "-", low = 0, high = 1, cells = none)
  path <- file.path(folder, "hints.txt")
  hints <- trimws(if (file_test("-f", path))
    read_lines(path, paste0("problems/", name, "/hints.txt")))
  list(name = name, arity = length(names), across = across, up = up,
       hints = hints[nzchar(hints)], notes = notes[0, ], traits = integer(),
       reasons = character(), own_trials = list(
         row = up$cells, column = across$cells,
         traits = held_back * (seq_along(none) > length(tables[[1]]$lines)),
         high = of_all(tables, "truths"), low = none,
         arguments = unname(split(inputs, col(inputs)))))
}

# Returns the tables that it has read.
add_own_problems <- function(wants_held_back) {
  top <- file.path(home, "..", "problems")
  all_tables <- list()
  for (folder in file.path(top, sort(list.files(top), method = "radix"))) {
    if (!dir.exists(folder)) next
    tables <- read_tables(folder, wants_held_back)
    problems[[basename(folder)]] <<- as_own_problem(folder, tables)
    all_tables <- c(all_tables, tables)
  }
  all_tables
}
