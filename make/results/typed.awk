# For the scripts that pass other programs' text to TeX: every character is set as itself.
BEGIN {
    for (i = 32; i < 127; i++)
        code[sprintf("%c", i)] = i
}

function typed(text,    i, c, result) {
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        result = result (c == " " ? "~" : c ~ /[A-Za-z0-9]/ ? c : "\\char" code[c] "{}")
    }
    return result
}
