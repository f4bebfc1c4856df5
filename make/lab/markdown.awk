# usage: CODE=PATH awk -f markdown.awk <FILE
# Writes the chunks of an R Markdown or Quarto file to PATH.R or PATH.py, or else prints why it cannot.
# All other lines are left empty, so that an error names the line of the student's own file.

{ sub(/\r$/, "") }
NR == 1 { sub(/^\357\273\277/, "") }

# A fence ends at one that is at least as long. Only a chunk in braces is run; a plain block is just shown.
match($0, /^[ \t]*````*/) {
    rest = substr($0, RLENGTH + 1)
    indent = index($0, "`") - 1
    ticks = RLENGTH - indent
    if (fence && ticks >= fence && rest !~ /[^ \t]/) {
        fence = 0
        next
    }
    # Like knitr, we let a chunk begin although the last one was never closed.
    if (rest !~ /`/ && (!fence || (ticks == fence && rest ~ /^ *\{/))) {
        fence = ticks
        margin = indent
        language[++chunks] = rest ~ /^ *\{ *[rR][ ,}]/ ? "R" : rest ~ /^ *\{ *python[ ,}]/ ? "py" : ""
        is_off[chunks] = rest ~ /eval *= *F(ALSE)?[ ,}]/
        next
    }
}

fence {
    chunk[NR] = chunks
    match($0, /^[ \t]*/)
    text[NR] = substr($0, 1 + (RLENGTH < margin ? RLENGTH : margin))
    if (text[NR] ~ /^#\| *eval *[:=] *(false|FALSE|F)[ ,]*$/)
        is_off[chunks] = 1
}

# Of two languages, the one that defines more functions is graded. The other often only sets things up.
END {
    for (i = 1; i <= NR; i++)
        if (i in chunk && !is_off[chunk[i]]) {
            used[i] = language[chunk[i]]
            weight[used[i]] += text[i] ~ /^def |(<-|=) *(function|\\) *\(/ ? NR : text[i] ~ /[^ \t]/
        }
    chosen = weight["py"] > weight["R"] ? "py" : "R"
    if (!weight[chosen]) {
        print "has no chunk of R or Python that is run; one begins with ```{r} or ```{python}, without eval=FALSE"
        exit
    }
    for (i = 1; i <= NR; i++)
        print (used[i] == chosen ? text[i] : "") >(ENVIRON["CODE"] "." chosen)
}
