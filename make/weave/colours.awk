# A noweb filter, after -index, that colours the listings in print as Pygments does on the web.
# usage: noweave -index -filter 'awk -f chunks.awk -f colours.awk paper.nw -'

BEGIN {
    TYPES = "^(bool|char|double|float|int|long|off_t|ptrdiff_t|s?size_t|u?int[0-9a-z]*_t|unsigned|void)$"
    KEYWORDS = "^(_[A-Z][a-z_]+|break|case|const|continue|default|do|done|else|enum|extern|for|function|if|in|" \
        "inline|next|restrict|return|sizeof|static|struct|switch|typedef|union|while|BEGIN|END|#[a-z]+)$"
}

# Runs of one style are gathered, since each change of colour costs TeX some time.
function put(style, text) {
    if (style != waiting_style)
        flush()
    waiting_style = style; waiting = waiting text
}

function flush() {
    if (waiting != "")
        print (waiting_style ? "@literal \\code" waiting_style "{\n" : "") "@text " waiting \
            (waiting_style ? "\n@literal }" : "")
    waiting = ""
}

function style_of(token) {
    if (token ~ /^[0-9]/)
        return "number"
    if (token ~ TYPES)
        return is_c ? "type" : ""
    return token ~ KEYWORDS && !(is_c && token ~ /^(done|function|in|next)$/) ? "keyword" : ""
}

# `closer` ends the string or the comment that we are in.
function colour(code,    token) {
    while (match(code, /^(0x[0-9a-f.]+(p-?[0-9]+)?|[0-9][0-9.]*(e-?[0-9]+)?U?|#?[A-Za-z_][A-Za-z_0-9]*|\\.|\/\*|\*\/|.)/)) {
        token = substr(code, 1, RLENGTH); code = substr(code, RLENGTH + 1)
        if (closer) {
            put(closer == "*/" ? "comment" : "string", token)
            closer = token == closer ? "" : closer
        } else if (token ~ /^["']$/ || is_c && token == "/*") {
            closer = token == "/*" ? "*/" : token
            put(token == "/*" ? "comment" : "string", token)
        } else {
            put(style_of(token), token)
        }
    }
}

/^@defn / { file = file_of(substr($0, 7)); is_c = file ~ /\.[ch]$/; is_coloured = file ~ /\.([ch]|awk|sh)$/ }
/^@end code/ { is_coloured = 0; closer = "" }
/^@nl/ && closer != "*/" { closer = "" }
/^@text / && is_coloured && !is_name { colour(substr($0, 7)); next }
{ flush(); is_name = /^@index use /; print }
