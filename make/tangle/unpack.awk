# Reads a bundle of files, each after a line "==> NAME". Those that differ from their
# namesakes in the folder `old` are written to the folder `new`, under a number,
# and their numbers and names are printed.
function finish(    path, was, line) {
    path = old "/" name
    while ((getline line < path) > 0)
        was = was line "\n"
    close(path)
    if (was != text) {
        path = new "/" ++count
        printf "%s", text > path
        close(path)
        print count, name
    }
}

/^#line .*all\.nw"$/ { next }
/^==> / { if (name) finish(); name = $2; text = ""; next }
{ text = text $0 "\n" }
END { finish() }
