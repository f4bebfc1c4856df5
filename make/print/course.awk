# usage: awk -v teach=R|Python| -v optional=1|0 -f course.awk slides.tex
# Prints the slides of one course. A line that is left out becomes an empty comment, so the others keep their numbers.
BEGIN {
    holds["R"] = teach == "R"; holds["Python"] = teach == "Python"; holds["optional"] = optional
}

function fail(line, message) {
    print FILENAME ":" line ": " message > "/dev/stderr"
    failed = 1
    exit 1
}

# %<NAME or %<not NAME opens a region, and %> closes the last one.
/^%</ {
    name = $NF
    sub(/^%</, "", name)
    if (!(name in holds) || NF != 1 + ($1 == "%<not"))
        fail(FNR, "a region must name R, Python or optional, perhaps after not")
    start[++depth] = FNR
    hidden[depth] = hidden[depth - 1] || holds[name] == ($1 == "%<not")
}
/^%>/ && !depth-- { fail(FNR, "no region is open") }

# An optional slide takes its note with it.
!hidden[depth] && /^\\(begin\{slide\}|section|legend|end\{document\})/ {
    is_dropped = !optional && /^\\begin\{slide\}\{optional\}/
}
{ print /^%[<>]/ || hidden[depth] || is_dropped ? "%" : $0 }
END { if (depth > 0 && !failed) fail(start[depth], "this region never ends") }
