# For noweb's filters, which read paper.nw before the pipeline, since an edition may
# lack some chunks: the source of each chunk, its user, and what it defines.

NR == FNR && /^<<.*>>=[ \t]*$/ { chunk = substr($0, 3, index($0, ">>=") - 3); in_code = 1; next }
NR == FNR && /^@([ \t]|$)/ {
    for (i = 3; $2 == "%def" && i <= NF; i++)
        definer[$i] = chunk
    in_code = 0
}
NR == FNR && in_code {
    source[chunk] = source[chunk] "\n" $0
    if (match($0, /(^|[^@])<<.*>>/)) {
        used = substr($0, RSTART, RLENGTH - 2)
        user[substr(used, index(used, "<<") + 2)] = chunk
    }
}
NR == FNR { next }

function file_of(chunk,    depth) {
    while (chunk in user && ++depth < 99)
        chunk = user[chunk]
    return chunk
}
