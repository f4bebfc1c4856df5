# usage: CODE=PATH awk -f notebook.awk <FILE
# Writes the code cells of a Jupyter notebook to PATH.R or PATH.py, or else prints why it cannot.
# A notebook is JSON, which base R cannot read, and a class in R may have no Python.

# The records are in turn outside a string and inside one, so a long picture costs only one step.
BEGIN {
    RS = "\""
    escaped["n"] = "\n"; escaped["t"] = "\t"; escaped["r"] = escaped["b"] = escaped["f"] = ""
}

function utf8(hex,    i, code) {
    for (i = 1; i <= 4; i++)
        code = 16 * code + index("0123456789abcdef", tolower(substr(hex, i, 1))) - 1
    if (code < 1 || (code >= 55296 && code < 57344)) # half of a surrogate pair
        return "?"
    if (code < 128)
        return sprintf("%c", code)
    if (code < 2048)
        return sprintf("%c%c", 192 + int(code / 64), 128 + code % 64)
    return sprintf("%c%c%c", 224 + int(code / 4096), 128 + int(code / 64) % 64, 128 + code % 64)
}

function decoded(text,    result, i, sign) {
    while ((i = index(text, "\\")) > 0) {
        sign = substr(text, i + 1, 1)
        result = result substr(text, 1, i - 1) \
            (sign == "u" ? utf8(substr(text, i + 2, 4)) : sign in escaped ? escaped[sign] : sign)
        text = substr(text, i + (sign == "u" ? 6 : 2))
    }
    return result text
}

# key[d] is the latest key of the object at depth d. The notebook is at depth 1, and a cell at depth 3.
function take_signs(text,    i, sign) {
    gsub(/[^][{},:]/, "", text)
    for (i = 1; i <= length(text); i++) {
        sign = substr(text, i, 1)
        if (sign == "{" || sign == "[") {
            bracket[++depth] = sign
            key[depth] = ""
            cells += depth == 3 && key[1] == "cells"
        } else if (sign == "}" || sign == "]") {
            is_broken += depth < 1 || bracket[depth--] != (sign == "}" ? "{" : "[")
        }
        wants_key = bracket[depth] == "{" && sign != ":"
    }
}

function take_string(text) {
    if (wants_key)
        has_cells += (key[depth] = text) == "cells" && depth == 1
    else if (key[1] == "cells" && depth == 3 && key[3] == "cell_type")
        type[cells] = text
    else if (key[1] == "cells" && depth >= 3 && key[3] == "source")
        source[cells] = source[cells] decoded(text)
    else if (key[1] == "metadata" && depth == 3 && key[2] "." key[3] ~ /^(kernelspec\.language|language_info\.name)$/)
        language = tolower(text)
    else if (key[1] == "metadata" && depth == 3 && key[2] "." key[3] == "kernelspec.name" && text == "ir" && !language)
        language = "r"
}

!in_string { take_signs($0); in_string = 1; string = ""; next }
{
    string = string $0
    for (end = length($0); end > 0 && substr($0, end, 1) == "\\";)
        end--
    if ((length($0) - end) % 2) {
        string = string "\""
    } else {
        take_string(string)
        in_string = 0
    }
}

# IPython's own commands are no Python. A cell that begins with %% is in another language, with a few exceptions.
function as_python(text,    lines, count, i, result) {
    if (text ~ /^%%/ && text !~ /^%%(time|capture|writefile[^\n]*\.py)/)
        gsub(/[^\n]/, "", text)
    count = split(text, lines, "\n")
    for (i = 1; i <= count; i++)
        result = result (i > 1 ? "\n" : "") (lines[i] ~ /^([A-Za-z0-9_]+ *= *)?[%!?]|^[A-Za-z0-9_.]+\?+$/ ? "" : lines[i])
    return result
}

END {
    for (i = 1; i <= cells; i++)
        if (type[i] == "code") {
            sub(/\n$/, "", source[i])
            code = code (language == "r" ? source[i] : as_python(source[i])) "\n"
        }
    if (is_broken || depth != 0 || !has_cells)
        print "is no whole Jupyter notebook"
    else if (language !~ /^(r|python[0-9]*)?$/)
        print "is a notebook in another language than R or Python"
    else if (code !~ /[^ \t\n]/)
        print "has no cell of code"
    else
        printf "%s", code >(ENVIRON["CODE"] (language == "r" ? ".R" : ".py"))
}
