# Grades your R. In a terminal, run `Rscript judge.R mine.R`; see README.md.

if (interactive() || sys.nframe() > 0)
  stop("run the judge in a terminal, as: Rscript judge.R mine.R\n",
       "or from R, as: system2(file.path(R.home(\"bin\"), \"Rscript\"), ",
       "\"judge.R mine.R\")", call. = FALSE)

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1])
here <- dirname(gsub("~+~", " ", script, fixed = TRUE))
home <- Find(function(folder) dir.exists(file.path(folder, "r")),
             c(file.path(here, "judge"), here))
if (is.null(home)) {
  message("judge: judge.R must stay beside the folder judge")
  quit(status = 2)
}

invisible(compiler::enableJIT(0)) # which costs more here than it saves
for (part in c("problems", "decimals", "tables", "own", "request", "source",
               "attempt", "grade", "main"))
  source(file.path(home, "r", paste0(part, ".R")))
quit(status = main(commandArgs(TRUE)))
