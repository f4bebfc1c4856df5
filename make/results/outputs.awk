# Turns the outputs of the examples, NAME.txt, into definitions for \outputof{NAME}.
# A long line is broken as a terminal would.
BEGIN { WIDTH = 88 }

FNR == 1 {
    name = FILENAME; sub(/.*\//, "", name); sub(/\.txt$/, "", name)
    printf "%s\\defineoutput{%s}{%%\n", (NR > 1 ? "}\n" : ""), name
}
{
    gsub(/\t/, "    ")
    for (i = 1; i == 1 || i <= length($0); i += WIDTH)
        print "\\outputline{" typed(substr($0, i, WIDTH)) "}%"
}
END { print "}" }
