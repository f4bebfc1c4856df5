# Keeps only the preamble of the book, and the section that holds line `at`.
# The other lines become empty comments, and the counters are set as if they were there.
/^<<.*>>=[ \t]*$/ { in_code = 1 }
/^@([ \t]|$)/ { in_code = 0 }
/^\\begin\{document\}/ { begin = NR }
/^\\end\{document\}/ { end = NR }
!in_code && /^(\\bookpart|\\(index)?section\{)/ {
    if (NR <= at && !follows_opening)
        first = NR
    if (NR > at && !last && !follows_opening)
        last = NR - 1
    follows_opening = !/^\\(index)?section/
}
{ line[NR] = $0 }

function counters(    i, name, count, result) {
    for (i = begin; i < first; i++) {
        if (line[i] == "\\small")
            result = "\\small"
        count["section"] += line[i] ~ /^\\section\{/
        count["part"] += line[i] ~ /^\\bookpart/
        if (match(line[i], /^\\begin\{(figure|table|equation|proposition|exercise)\}/))
            count[substr(line[i], 8, RLENGTH - 8)]++
    }
    for (name in count)
        result = result "\\setcounter{" (name == "exercise" ? "exercise@body" : name) "}{" count[name] "}"
    return result
}

END {
    first = first ? first : begin + 1
    last = last ? last : end - 1
    for (i = first; i <= last; i++) {
        cites += line[i] ~ /\\cite/
        has_references += line[i] ~ /^\\bibliography\{/
    }
    line[begin] = "\\usepackage{extract}" line[begin] counters()
    if (cites && !has_references)
        line[end] = "{\\small\\bibliography{references}}" line[end]
    # noweb takes the preamble to end at the first @.
    for (i = 1; i <= NR; i++)
        print (i <= begin || i == end || (i >= first && i <= last) ? line[i] : i == begin + 1 ? "@" : "%")
}
