# Keeps only the preamble of the book, its exercises and the laboratory.
# The other lines become empty comments, so that TeX's messages name the right ones.
/^\\end\{document\}/ { print; next }
/^\\begin\{document\}/ {
    print "\\usepackage{handout}" $0 "\\handouttitle"
    in_body = NR
    next
}
# noweb takes the preamble to end at the first @.
in_body && NR == in_body + 1 { print "@"; next }

/^\\section\{/ { in_lab = /\\label\{app:lab\}/ }
/^\\begin\{exercise\}/ { in_exercise = 1 }
# The note on who should read the chapter is for readers of the book.
in_lab && /^\\audience\{/ { print "%"; next }
{ print !in_body || in_lab || in_exercise ? $0 : "%" }
/^\\end\{exercise\}/ { in_exercise = 0 }
