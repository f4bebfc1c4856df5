# Tells the printed book in which chapter each chunk begins, since it leaves many of them out.
# Only a plain name can be asked for, so those with markup are passed over.
/^\\section\{/ && match($0, /\\label\{[^}]*/) { chapter = substr($0, RSTART + 7, RLENGTH - 7) }
/^<<[^][$\\%#{}]*>>=[ \t]*$/ && !seen[$0]++ {
    print "\\defineplace{" substr($0, 3, index($0, ">>=") - 3) "}{" chapter "}"
}
