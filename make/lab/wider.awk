# Reads a C file, and tells of the first use of a type wider than double, outside comments and strings.
BEGIN {
    types = "long +double|__float(80|128)|_Float(64x|128)|_Decimal128|mpfr_t|MPFR_DECL_INIT"
    calls = "(exp|expm1|log|log1p|pow|sqrt|fma|lgamma)(l|q|f128)"
    constants = "[0-9]*([0-9][.]|[.][0-9])[0-9]*([eE][-+]?[0-9]+)?[lLqQ]"
}

{
    code = " "
    for (rest = $0; rest != "";)
        if (in_comment) {
            end = index(rest, "*/")
            in_comment = !end
            rest = end ? substr(rest, end + 2) : ""
        } else if (match(rest, /\/\*|\/\/.*|"([^"\\]|\\.)*"/)) {
            code = code substr(rest, 1, RSTART - 1) " "
            in_comment = substr(rest, RSTART, 2) == "/*"
            rest = substr(rest, RSTART + RLENGTH)
        } else {
            code = code rest
            rest = ""
        }
    code = code " "
    gsub(/[\t\r]/, " ", code)
}

match(code, "[^A-Za-z0-9_](" types "|" calls "|" constants ")[^A-Za-z0-9_]") {
    print "Line " NR " uses " substr(code, RSTART + 1, RLENGTH - 2) ", which is wider than a double."
    exit
}
