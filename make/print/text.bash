# Turning a setting into TeX that prints it as it was typed; for imprint.bash and course.bash.

refuse() {
    echo "$*" >&2
    exit 1
}

# A sign that could join its neighbour in a ligature stands in a box.
as_text() {
    local i sign
    for ((i = 0; i < ${#1}; i++)); do
        sign=${1:i:1}
        case $sign in
        [{}\#$%\&_]) printf '\\%s' "$sign" ;;
        [-,.\<\>\']) printf '\\mbox{%s}' "$sign" ;;
        \\) printf '\\textbackslash{}' ;;
        \~) printf '\\textasciitilde{}' ;;
        ^) printf '\\textasciicircum{}' ;;
        \`) printf '\\textasciigrave{}' ;;
        *) printf %s "$sign" ;;
        esac
    done
}

# A line should end between two names, and not inside one.
with_breaks() {
    sed -E 's/ +/\\nolinebreak[3] /g; s/(\{,\}|;|\] and)\\nolinebreak\[3\]/\1/g'
}

# For the PDF's own fields.
without_boxes() {
    sed 's/\\mbox{\(.\)}/{\1}/g'
}

# choice NAME VALUE: a macro that takes its first argument if there is a value, and else its second.
choice() {
    printf '\\newcommand\\%s[2]{#%d}\n' "$1" $((${#2} > 0 ? 1 : 2))
}

# try_setting NAME VALUE
# Only TeX knows which letters its fonts have. It sets a title, after the first lines of the paper's preamble.
try_setting() (
    folder=build/tmp/setting-$1
    rm -rf "$folder"
    mkdir -p "$folder"
    {
        sed '/^$/q' paper.nw
        printf '%s\n' '\usepackage{editions}' "\\newcommand\\authorname{$(as_text "$2" | with_breaks)}" '\begin{document}' \
            '\title{Title\\Subtitle}\author{\authorname}\date{}\maketitle\end{document}'
    } >"$folder"/title.tex
    cd "$folder" || exit
    if ! TEXINPUTS=../../../make/print:${TEXINPUTS-} TEXMFVAR=.. max_print_line=9999 \
        pdflatex -interaction=batchmode -halt-on-error -draftmode title >/dev/null; then
        letter=$(sed -n 's/^!.* Unicode character \(.*(U+[0-9A-F]*)\).*/\1/p' title.log)
        [ -z "$letter" ] || refuse "$1 has the character $letter, which the paper's fonts lack." \
            'They have the Latin letters of most European languages; write the name in those.'
        refuse "$1 cannot be typeset: $(sed -n 's/^! *//p' title.log | sed 1q) See $folder/title.log."
    fi
    ! grep -q '^Overfull \\hbox' title.log || refuse "$1 has a word that is longer than a line"
    ! grep -q '^Overfull \\vbox' title.log || refuse "$1 is longer than the title page"
)
