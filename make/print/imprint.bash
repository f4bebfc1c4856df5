#!/usr/bin/env bash
# usage: imprint.bash VERSION AUTHOR SOURCE_URL
# Prints the macros for the version, the author and the address of the source. The author is text, not TeX.
source make/common.bash
version=$1 author=$2 url=$3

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

# choice NAME VALUE: a macro that takes its first argument if there is a value, and else its second.
choice() {
    printf '\\newcommand\\%s[2]{#%d}\n' "$1" $((${#2} > 0 ? 1 : 2))
}

macros() {
    printf '\\newcommand\\version{%s}\n' "$version"
    printf '\\newcommand\\authorname{%s}\n' "$(as_text "$author" | with_breaks)"
    # The web edition has no \breakanywhere, and needs none.
    printf '\\providecommand\\breakanywhere{}\n'
    printf '\\newcommand\\sourceurl{{\\breakanywhere\\url{%s}}}\n' "$(printf %s "$url" | sed 's/[%#]/\\&/g')"
    choice ifauthor "$author"
    choice ifsource "$url"
    [ -z "$author" ] || printf '\\hypersetup{pdfauthor={%s}}\n' "$(as_text "$author" | sed 's/\\mbox{\(.\)}/{\1}/g')"
}

# Only TeX knows which letters its fonts have. It sets a title, after the first lines of the paper's preamble.
try_the_author() (
    folder=build/tmp/imprint
    rm -rf $folder
    mkdir -p $folder
    {
        sed '/^$/q' paper.nw
        printf '%s\n' '\usepackage{editions}' "$(macros)" '\begin{document}' \
            '\title{Title\\Subtitle}\author{\authorname}\date{}\maketitle\end{document}'
    } >$folder/title.tex
    cd $folder
    if ! TEXINPUTS=../../../make/print:${TEXINPUTS-} TEXMFVAR=.. max_print_line=9999 \
        pdflatex -interaction=batchmode -halt-on-error -draftmode title >/dev/null; then
        letter=$(sed -n 's/^!.* Unicode character \(.*(U+[0-9A-F]*)\).*/\1/p' title.log)
        [ -z "$letter" ] || refuse "AUTHOR has the character $letter, which the paper's fonts lack." \
            'They have the Latin letters of most European languages; write the name in those.'
        refuse "AUTHOR cannot be typeset: $(sed -n 's/^! *//p' title.log | sed 1q) See $folder/title.log."
    fi
    ! grep -q '^Overfull \\hbox' title.log || refuse 'AUTHOR has a word that is longer than a line'
    ! grep -q '^Overfull \\vbox' title.log || refuse 'AUTHOR is longer than the title page'
)

address='^https?://[][A-Za-z0-9._~:/?#@!&*+,;=%()-]+$'
[[ -z $url || $url =~ $address ]] || refuse "SOURCE_URL needs an address that begins with https:// or http://, not '$url'." \
    'Write spaces, quotes, braces, dollar signs and accented letters in their % form, such as %20 for a space.'
[ -z "$author" ] || try_the_author
macros
