# usage: awk -f tags.awk paper.nw TAGS
# Prints a tag for each definition of a chunk. Then it passes on the TAGS of the files in
# build/lined, each with the line of paper.nw that the file's #line directives give it.
BEGIN { FS = OFS = "\t" }

function tag(name, line, kind) {
    print name, "../paper.nw", line ";\"", kind
}

function read_lines(file,    path, text, n, line, word) {
    path = "build/lined/" file
    for (n = 1; (getline text <path) > 0; n++)
        if (text ~ /^#line / && split(text, word, " "))
            line = word[2]
        else
            origin[file, n] = line++
    close(path)
    is_read[file]
}

NR == FNR && /^<<.*>>=[ \t]*$/ { tag(substr($0, 3, index($0, ">>=") - 3), FNR, "k") }
NR == FNR { next }
!($2 in is_read) { read_lines($2) }
{ tag($1, origin[$2, $3 + 0], $4) }
