# usage: awk -v quoted=today.tsv -f computed.awk counters.tsv LINED.c... origins.tsv
# Finds the statement that computed each result, which is often not the one that reported it.
# A row has the key, the statement's file, its first and last line, and the line of paper.nw that reported the key.
#
# counters.tsv decides first. Otherwise, where a report only shows a variable, in whatever unit,
# the answer is the last statement before it that sets the variable. Any other report computes its own value.
BEGIN {
    FS = OFS = "\t"
    NAME = "[A-Za-z_][A-Za-z_0-9]*"
    EDGE = "(^|[^A-Za-z_0-9.>])"
    PARTS = "(\\[[^]]*\\]|\\." NAME ")*"
}

FILENAME == ARGV[1] {
    if (!/^#/ && NF == 3) { keys_of[++counters] = "^" $1 "$"; file_of[counters] = $2; text_of[counters] = $3 }
    next
}

# ---- The C, as statements. The head of a loop, a condition or a function is one too.

FILENAME ~ /\.c$/ && /^#line / { split($0, word, " "); line = word[2]; next }
FILENAME ~ /\.c$/ {
    if (!/^ *$/) add_line($0)
    line++
    next
}

function add_line(text,    bare) {
    if (!is_open) { first[++count] = line; source[count] = FILENAME; level[count] = depth }
    # A statement may go on in another chunk.
    if (!is_open || line == last[count] + 1) last[count] = line
    statement_at[line] = count
    sub(/^ +/, "", text)
    written[count] = written[count] (is_open ? " " : "") text
    bare = written[count]
    gsub(/"([^"\\]|\\.)*"|'([^'\\]|\\.)'|\/\*[^*]*\*\//, "", bare)
    sub(/ +$/, "", bare)
    code[count] = bare
    is_open = times(bare, "(") > times(bare, ")") || bare ~ /\\$/ ||
        bare !~ /[;{}]$|^$|^#|^(else|do)$|^(if|else|for|while)[ (].*\)$/ && !(depth == 0 && bare ~ /\)$/)
    if (!is_open) depth += times(bare, "{") - times(bare, "}")
}

function times(text, sign) { return gsub("[" sign "]", "", text) }

# ---- From a report to its statement

# Some calls report many keys, or only say that they are skipped. The key's ending then finds its own report.
function own_report(key, s,    t, part, ending, longest, best) {
    if (code[s] !~ /^report_(trial|skipped)[(]/) return s
    best = s
    for (t = 1; t <= count; t++)
        if ((source[t] == source[s] || source[t] ~ /harness\//) &&
            match(written[t], "^(CELL[(]|report_[a-z]+[(]key_with[(]" NAME ", )\"[a-z_]+\"")) {
            split(written[t], part, "\"")
            ending = "_" part[2]
            if (key ~ (ending "$") && length(ending) > longest) { longest = length(ending); best = t }
        }
    return best
}

# The argument after the key, and after the format if there is one. It is empty if a format has several.
function value_of(s,    text, argument, n, nesting, i, sign) {
    text = substr(code[s], index(code[s], "(") + 1)
    n = 1
    for (i = 1; nesting >= 0 && i <= length(text); i++) {
        sign = substr(text, i, 1)
        nesting += (sign ~ /[({]/) - (sign ~ /[)}]/)
        if (sign == "," && nesting == 0) n++
        else if (nesting >= 0) argument[n] = argument[n] sign
    }
    return code[s] !~ /^(report_text|CELL)/ ? argument[2] : n == 3 + (written[s] ~ /%\.\*/) ? argument[n] : ""
}

# The variable that an expression only shows: cast, rounded, as text, in per cent or in units of epsilon, or from its logarithm.
function shown(text,    before) {
    gsub(/ |[(](double|u?int[0-9]+_t)[)]/, "", text)
    if (sub(/:NAN$/, "", text)) sub(/^.*\?/, "", text)
    do {
        before = text
        sub(/^100\*/, "", text)
        sub(/\/(DBL_EPSILON|0x1p-52)$/, "", text)
        if (sub(/^(exp|round|fabs)[(]/, "", text)) sub(/[)]$/, "", text)
        if (sub(/(,[a-z]+)*[)]\.text$/, "", text)) sub(/^[a-z_]+[(]/, "", text)
    } while (text != before)
    return text ~ ("^" NAME PARTS "$") ? text : ""
}

# A call that stands alone fills its first argument, or an array. It may also be given an address.
function sets(s, name, is_array) {
    if (code[s] ~ (EDGE name PARTS "( [-+*/|]?= |\\+\\+|--)") || code[s] ~ ("(\\+\\+|--|[( ]&)" name "[^A-Za-z_0-9]")) return 1
    if (code[s] !~ ("^" NAME "[(]") || code[s] ~ /^(report_|CELL|f?printf|MPFR_DECL)/) return 0
    return code[s] ~ ("^" NAME "[(]" (is_array ? "(.*, )?" : "") name "[,)]")
}

function lines(from, to) { return "paper.nw" OFS first[from] OFS last[to] }

# A statement such as n++ means little without the loop or the condition just above it.
function with_head(s) {
    return lines(s - (code[s - 1] ~ /^(if|for|while) .*[)]$/ && last[s - 1] + 1 == first[s]), s)
}

function computing(key, s,    variable, name, t) {
    s = own_report(key, s)
    if ((variable = shown(value_of(s))) == "") return lines(s, s)
    name = variable
    sub(/[.[].*/, "", name)
    for (t = s - 1; level[t] > 0; t--)
        if (sets(t, name, variable ~ /\[/)) return with_head(t)
    return lines(s, s)
}

# ---- Programs that count for others

function counter(i,    s, text, at) {
    for (s = 1; s <= count; s++)
        if (source[s] == "build/lined/" file_of[i] && index(written[s], text_of[i])) return lines(s, s)
    while ((getline text <file_of[i]) > 0 && (text ~ /^#/ || !index(text, text_of[i]))) at++
    close(file_of[i])
    if (index(text, text_of[i])) return file_of[i] OFS at + 1 OFS at + 1 + (text ~ /\\$/)
    print ARGV[1] ": " file_of[i] " has no line with " text_of[i] >"/dev/stderr"
    exit 1
}

# A quoted value stands beside the expression that gives it, in the row of its name.
function quoted_row(key,    text, cell, at) {
    while ((getline text <quoted) > 0 && !(split(text, cell) == 4 && "quoted_" cell[4] == key)) at++
    close(quoted)
    return quoted OFS at + 1 OFS at + 1
}

{
    for (i = 1; i <= counters && $1 !~ keys_of[i]; i++) continue
    if (i <= counters) place = counter(i)
    else if ($1 ~ /^quoted_/) place = quoted_row($1)
    else if ($2 in statement_at) place = computing($1, statement_at[$2])
    else place = "paper.nw" OFS $2 OFS $2
    print $1, place, $2
}
