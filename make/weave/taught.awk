# usage: awk -v teach=R|Python| -f taught.awk
# Turns the code of the handout from C into the language of a course. The prose chooses its words with \taught.
teach == "" { print; next }

# Each function of the starting file is a paragraph, with its number in its comment.
FNR == 1 {
    file = teach == "R" ? "mine.R" : "mine.py"
    command = teach == "R" ? "Rscript judge.R" : "python3 judge.py"
    while ((getline line <("make/lab/" file)) > 0) {
        paragraph = line == "" ? "" : paragraph line "\n"
        if (match(paragraph, /(# |""")[0-9]+\. /))
            start[substr(paragraph, RSTART + (teach == "R" ? 2 : 3)) + 0] = paragraph
    }
}

# The ranges that the header gives are in those comments too.
/^<<lab\/mine\.h>>=/ { chunk = "header" }
/^<<lab\/mine\.c>>=/ {
    chunk = "code"
    shown = 0
    print "<<" file ">>="
    if (teach == "Python" && !imported++)
        print "import math\n"
    next
}
chunk == "code" && /^\/\* [0-9]+\. / { printf "%s%s", (shown++ ? "\n" : ""), start[$2 + 0] }
chunk && /^@/ { print (chunk == "code" ? "@" : "%"); chunk = ""; next }
chunk { next }

# An exercise asks for a function, as in \texttt{double ties(double n, double b)}, and has it judged.
match($0, /\\texttt\{double [^(}]*\([^)]*\)\}/) {
    call = substr($0, RSTART + 15, RLENGTH - 16)
    gsub(/double /, "", call)
    if (teach == "R")
        sub(/\(/, " <- function(", call)
    $0 = substr($0, 1, RSTART - 1) "\\texttt{" (teach == "R" ? "" : "def ") call substr($0, RSTART + RLENGTH - 1)
}
{
    gsub(/make judge FILE=mine\.c/, command " " file)
    gsub(/mine\.c/, file)
    print
}
