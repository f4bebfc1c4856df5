# usage: nm -g LIBRARY | awk -v problems='NAME...' -f near.awk
# Points out each function whose name is close to that of a missing problem: it contains that name,
# or differs from it in at most a third of its letters. The judges for Python and R have the same rule.

# The fewest letters to insert, delete or replace in order to turn a into b.
function distance(a, b,    i, j, d, best) {
    for (i = 0; i <= length(a); i++)
        for (j = 0; j <= length(b); j++) {
            best = i && j ? d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1)) : i + j
            if (i && d[i - 1, j] + 1 < best) best = d[i - 1, j] + 1
            if (j && d[i, j - 1] + 1 < best) best = d[i, j - 1] + 1
            d[i, j] = best
        }
    return d[length(a), length(b)]
}

BEGIN {
    count = split(problems, problem)
    for (p = 1; p <= count; p++) missing[problem[p]] = 1
}

$2 == "T" {
    sub(/^_/, "", $3) # which macOS puts before every name
    if ($3 in missing) missing[$3] = 0
    else other[++others] = $3
}

END {
    for (p = 1; p <= count; p++)
        for (o = 1; o <= others && missing[problem[p]]; o++) {
            name = tolower(other[o])
            if (index(name, problem[p]) || 3 * distance(name, problem[p]) <= length(problem[p])) {
                print "judge: the file defines " other[o] " but not " problem[p] "; is the name misspelt?"
                break
            }
        }
}
