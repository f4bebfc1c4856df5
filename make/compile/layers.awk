# usage, in build/src: awk -f layers.awk FILE...
# Refuses an include that its folder may not use, and prints "USER USED" for each
# include of another module, so that tsort can look for a circle.
BEGIN {
    may["base"] = ""
    may["lib/draw"] = may["lib/count"] = may["lib/odds"] = may["util"] = "base"
    may["input/bytes"] = may["input/values"] = "base util"
    may["input/tables"] = "base util input/bytes input/values"
    may["input/formats"] = may["input/tables"] " input/tables"
    may["input"] = may["input/formats"] " input/formats"
    may["tally"] = may["input"] " input"
    may["report"] = may["tally"] " tally"
    may["cli"] = may["report"] " report"
    may["harness"] = "util"
    may["lab"] = "harness"
    may["packages/shared"] = ""
    may["packages/r"] = may["packages/python"] = "packages/shared"
    may["live"] = "util harness"
    # The experiments that check the library's insides must see them.
    may["experiments"] = "base util harness lib/draw lib/count lib/odds"
}

function folder_of(path) { return sub(/\/[^\/]*$/, "", path) ? path : "" }
function module_of(path) { sub(/\.[ch]$/, "", path); return path }
function refuse(why) { print FILENAME ":" FNR ": " why > "/dev/stderr"; failed = 1 }

FNR == 1 { folder = folder_of(FILENAME) }
FNR == 1 && folder != "" && !(folder in may) { refuse("the folder " folder " is in no layer") }
/^#include "/ && $2 != "\"collide.h\"" {
    header = substr($2, 2, length($2) - 2)
    header = header ~ /\// ? header : folder "/" header
    if (folder_of(header) != folder && !index(" " may[folder] " ", " " folder_of(header) " "))
        refuse(folder " may not use " header)
    print module_of(FILENAME), module_of(header)
}
END { exit failed }
