# Prints an entry for each \term{ENTRY} and \termas{ENTRY}{WORDS} of paper.nw.
!/^%/ {
    for (rest = $0; match(rest, /\\term(as)?[{][^{}]*[}]/); rest = substr(rest, RSTART + RLENGTH)) {
        entry = substr(rest, RSTART, RLENGTH)
        print "\\conceptentry" substr(entry, index(entry, "{"))
    }
}
