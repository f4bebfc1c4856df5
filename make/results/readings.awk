# Reads a small file on one line, its options on the next, and then all that count said of it.
# Prints a row of a table: the file, the options, the layout, n, and the start of each message.

# Lines that must stand under each other do; others run on, with a paragraph sign between them.
function shown(file,    n, line, i, joint, result) {
    joint = file ~ /  |[|]/ ? "\\newline " : "\\linesign "
    n = split(file, line, /\\n/)
    for (i = 1; i <= n; i++)
        result = result (i > 1 ? joint : "") "\\texttt{" typed(line[i]) "}"
    gsub(/\\char92[{][}]t/, "\\tabsign{}", result)
    return result
}

function words(text) {
    text = typed(text)
    gsub(/~/, " ", text)
    return text
}

# A message may begin with a quotation. We keep its first clause, and its line in place of that.
function gist(message,    line) {
    sub(/^[^,]*, line /, "", message)
    line = message + 0
    sub(/^[0-9]*: ("([^"\\]|\\.)*" )?/, "", message)
    sub(/[;,].*/, "", message)
    return "line~" line ": " words(message)
}

NR == 1 { file = $0 }
NR == 2 { options = $0 }
NR <= 2 { next }
/^collide: / { said = said (said ? "; " : "") (/^collide: note/ ? "" : "\\textbf{refused}, ") gist($0) }
$1 == "separator" { separator = words($2 == "|" ? "bar" : $2) }
$1 == "format" { separator = words($2) }
$1 == "column" { column = $2 ~ /^[0-9]/ ? $2 + 0 : $2 == "all" ? $2 : "" }
$1 == "n" { n = $2 }
END {
    print shown(file) " & \\texttt{" words(options) "} & " separator " & " column " & " n " & " said "\\tabularnewline \\addlinespace[3pt]"
}
