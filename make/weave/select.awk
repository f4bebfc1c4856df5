# Prints paper.nw as the `edition` has it: paper, article, book or web. A line that is
# left out becomes an empty comment, so the others keep their numbers.
BEGIN {
    editions["book"] = "book web"; editions["print"] = "paper article book"; editions["web"] = "web"
}
function fail(line, message) {
    print FILENAME ":" line ": " message > "/dev/stderr"
    failed = 1
    exit 1
}
function enter(name, is_kept) {
    region[++depth] = name; start[depth] = FNR
    hidden[depth] = hidden[depth - 1] || !is_kept
}
function leave(name) {
    if (region[depth] != name)
        fail(FNR, depth ? region[depth] " of line " start[depth] " must end first" : "no " name " is open")
    depth--
}

# A chunk that runs into a marker, another chunk or the end has lost its @. That
# belongs before its first line that reads like prose, if there is one.
function must_be_closed() {
    if (in_code && prose)
        fail(prose, "a line @ is missing before this one, to end the chunk of line " in_code)
    if (in_code)
        fail(in_code, "this chunk needs a line @ to end it, before line " FNR)
}

# TeX sets the name of a chunk, so its special characters may stand only in code or in a formula.
function must_be_plain(name) {
    gsub(/\[\[([^]]|\][^]])*\]\]|\$[^$]*\$|\\./, "", name)
    if (match(name, /[_^#%&$]/))
        fail(FNR, "the name of a chunk can have " substr(name, RSTART, 1) " only inside [[ ]]; in the name of a file, use a hyphen")
}

in_code && !prose && /^(\\[a-z[]|\(?[A-Z][a-z]*,? [^=]|%[<>][a-z])/ { prose = FNR }
/^<<.*>>=[ \t]*$/ { must_be_closed(); must_be_plain($0); in_code = FNR; prose = 0 }
/^@([ \t]|$)/ { in_code = 0 }
/^%[<>][a-z]+[ \t]*$/ {
    name = substr($1, 3)
    if (!(name in editions))
        fail(FNR, $1 " must name book, print or web")
    must_be_closed()
    if (/^%</)
        enter("%<" name, index(editions[name], edition))
    else
        leave("%<" name)
    print "%"
    next
}
!in_code && /^[ \t]*\\begin\{exercise\}/ { enter("\\begin{exercise}", edition != "article") }
{ print hidden[depth] ? "%" : $0 }
!in_code && /\\end\{exercise\}/ { leave("\\begin{exercise}") }
END {
    if (!failed)
        must_be_closed()
    if (depth && !failed)
        fail(start[depth], region[depth] " never ends")
}
