# A noweb filter, after -index, that points each identifier to the definition that links.awk chose.

/^@xref label / { label = $3 }
/^@defn / { chunk = substr($0, 7); chunk_label = label }
/^@index defn / { label_of[chunk, $3] = chunk_label }
/^@means / { chosen = substr($0, 8); next }
/^@index use / { meant[lines] = chosen SUBSEP $3 }
$0 != "@text " { line[++lines] = $0 }

# The line before a use names its target. An edition may lack the chunk, and then has no link.
END {
    for (i = 1; i <= lines; i++) {
        if (!(i in meant))
            print line[i]
        else if (meant[i] in label_of)
            print "@xref ref " label_of[meant[i]]
        else
            i++
    }
}
