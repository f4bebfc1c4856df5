# Prints an entry for each tangled file: its name, its length, and the first sentence of a header.
function finish() {
    gsub(/[_#%&]/, "\\\\&", job)
    gsub(/\^/, "\\textasciicircum{}", job)
    printf "\\fileentry{%s}{%d}{%s}\n", name, lines, job
}

FNR == 1 {
    if (name)
        finish()
    name = FILENAME; job = ""
}
# The first line only says that the file is tangled.
FNR == 2 && /^\/\* / {
    job = substr($0, 4)
    sub(/\.( .*)?$/, ".", job)
}
{ lines = FNR }
END { finish() }
