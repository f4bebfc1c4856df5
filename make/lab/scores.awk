# usage: awk -v all='NAME...' -v chosen='NAME...' -f scores.awk problems.tsv ROWS
# Makes the table of scores from the rows of row.sh, with the columns of the chosen problems.

BEGIN {
    FS = OFS = "\t"
    for (i = split(all, name, " "); i > 0; i--)
        place[name[i]] = i + 1
    count = split(chosen, name, " ")
    gsub(/ /, OFS, chosen)
    print "file", chosen, "passed", "note"
}

NR == FNR { if ($2 == "rules") digits_to_pass = $5; next }

# A spreadsheet runs a cell that begins with a sign. None of ours does: a file begins with ./ or /, and a note
# with our own words. But it may also split at commas or semicolons, or be misled by a quote, unless the cell is quoted.
function as_text(cell) {
    if (cell !~ /"|[,;] *[-=+@]/)
        return cell
    gsub(/"/, "\"\"", cell)
    return "\"" cell "\""
}

{
    row = as_text($1)
    passed = tried = 0
    for (i = 1; i <= count; i++) {
        # A row of C, or of a file that was not graded, has fewer columns.
        digits = place[name[i]] < NF - 1 ? $(place[name[i]]) : ""
        row = row OFS digits
        tried += digits != ""
        passed += digits != "" && digits + 0 >= digits_to_pass
    }
    note = $NF == "" && !tried ? "The file does not define " (count > 1 ? "any of the functions" : name[1]) "." : $NF
    print row, (NF > 2 ? passed : ""), as_text(note)
}
