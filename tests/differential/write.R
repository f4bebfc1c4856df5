# Writes exports with R. For each file, standard input has a line of its path,
# style, header, row names and number of columns. A line for each column
# follows, with its name, storage and cells.

as_column <- function(fields) {
  cells <- fields[-(1:2)]
  cells[cells == "\\N"] <- NA
  switch(fields[2],
    integer = as.integer(cells),
    real = as.numeric(cells),
    cells
  )
}

show_frame <- function(frame, style, header, index) {
  x <- frame[[1]]
  as_table <- function(...) {
    write.table(frame, row.names = index, col.names = header, ...)
  }
  switch(style,
    "write.csv" = write.csv(frame, row.names = index),
    "write.csv unquoted" = write.csv(frame, row.names = index, quote = FALSE),
    "write.csv2" = write.csv2(frame, row.names = index),
    "write.table" = as_table(),
    "write.table tabs" = as_table(sep = "\t", quote = FALSE),
    "write.table unquoted" = as_table(quote = FALSE),
    "write" = write(x, ""),
    "cat" = cat(x, "\n"),
    "cat lines" = cat(x, sep = "\n"),
    "writeLines" = writeLines(c(if (header) names(frame), as.character(x))),
    "print vector" = print(x),
    "print vector cut" = print(x, max = 10),
    "print matrix" = print(unname(as.matrix(frame))),
    "print frame" = print(frame, row.names = index),
    "print frame cut" = print(frame, max = 20),
    stop("no such style: ", style)
  )
}

lines <- strsplit(readLines("stdin", encoding = "UTF-8"), "\t", fixed = TRUE)
at <- 1
while (at <= length(lines)) {
  job <- lines[[at]]
  columns <- lines[at + seq_len(as.integer(job[5]))]
  frame <- list2DF(lapply(columns, as_column))
  names(frame) <- vapply(columns, `[`, "", 1)
  sink(job[1])
  show_frame(frame, job[2], as.logical(job[3]), as.logical(job[4]))
  sink()
  at <- at + 1 + length(columns)
}
