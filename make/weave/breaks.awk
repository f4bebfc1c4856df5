# A noweb filter that marks where a chunk may break across pages: before any line of code
# that leaves at least three on either side.
/^@begin code/ { in_code = 1; held = lines = 0 }
!in_code { print; next }
{ item[++held] = $0; lines += /^@nl/ }

/^@end code/ {
    in_code = done = 0
    for (i = 1; i <= held; i++) {
        print item[i]
        # The first newline ends the chunk's name.
        if (item[i] == "@nl" && ++done > 3 && lines - done >= 3)
            print "@literal \\codebreak{}"
    }
}
