# usage: TO=PATH awk -v name=PROBLEM -v arguments='x, y' -v has_table=1 -f describe.awk START.R START.py
# Adds one problem to PATH.R, PATH.py and PATH.md, which become an assignment's starting files and its README.
# The README has the comment at the top of the starting code. If a language has no code, it gets an empty function.

{ ending = FILENAME; sub(/.*\./, "", ending) }
FNR == 1 { is_top = description == "" }
!/^(from __future__ import|import math$)/ && (NF || code[ending] != "") { code[ending] = code[ending] $0 "\n" }

ending == "R" && index($0, name " <- function(") == 1 && !has_table {
    arguments = substr($0, index($0, "(") + 1)
    sub(/\).*/, "", arguments)
}

is_top && (in_docstring || /^[ \t]*"""/) {
    in_docstring = (in_docstring + gsub(/"""/, "")) % 2
    sub(/^[ \t]*/, "")
    description = description $0 "\n"
    is_top = in_docstring
    next
}
is_top && /^#/ && !/^#!/ { sub(/^#+'? ?/, ""); description = description $0 "\n"; next }
description != "" || (NF && !/^(#!|import |from |library\(|def )/) { is_top = 0 }

END {
    sub(/\n+$/, "", description)
    if (description == "")
        description = "Its true values are in " (has_table ? "problems/" name "/cases.tsv." : "the judge.")
    else if (has_table)
        where = "\n\nThe inputs that the judge tries, and their true values, are in `problems/" name "/cases.tsv`."
    comment = description
    gsub(/\n/, "\n# ", comment)
    if (code["R"] == "")
        code["R"] = "# " comment "\n" name " <- function(" free(arguments) ") {\n  stop(\"not written yet\")\n}\n"
    if (code["py"] == "")
        code["py"] = "# " comment "\ndef " name "(" free(arguments) "):\n    raise NotImplementedError\n"
    printf "\n%s", code["R"] >>(ENVIRON["TO"] ".R")
    printf "\n\n%s", code["py"] >>(ENVIRON["TO"] ".py")
    printf "### `%s(%s)`\n\n%s%s\n\n", name, arguments, description, where >>(ENVIRON["TO"] ".md")
}

# A column may be called lambda, but an argument in Python may not.
function free(names,    list, count, i, result) {
    count = split(names, list, ", ")
    for (i = 1; i <= count; i++)
        result = result (i > 1 ? ", " : "") list[i] (list[i] ~ /^(lambda|from|as|in|is|if|del|class|next|NA)$/ ? "_" : "")
    return result
}
