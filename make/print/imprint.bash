#!/usr/bin/env bash
# usage: imprint.bash VERSION AUTHOR SOURCE_URL
# Prints the macros for the version, the author and the address of the source. The author is text, not TeX.
source make/common.bash
source make/print/text.bash
version=$1 author=$2 url=$3

macros() {
    printf '\\newcommand\\version{%s}\n' "$version"
    printf '\\newcommand\\authorname{%s}\n' "$(as_text "$author" | with_breaks)"
    # The web edition has no \breakanywhere, and needs none.
    printf '\\providecommand\\breakanywhere{}\n'
    printf '\\newcommand\\sourceurl{{\\breakanywhere\\url{%s}}}\n' "$(printf %s "$url" | sed 's/[%#]/\\&/g')"
    choice ifauthor "$author"
    choice ifsource "$url"
    [ -z "$author" ] || printf '\\hypersetup{pdfauthor={%s}}\n' "$(as_text "$author" | without_boxes)"
}

address='^https?://[][A-Za-z0-9._~:/?#@!&*+,;=%()-]+$'
[[ -z $url || $url =~ $address ]] || refuse "SOURCE_URL needs an address that begins with https:// or http://, not '$url'." \
    'Write spaces, quotes, braces, dollar signs and accented letters in their % form, such as %20 for a space.'
[ -z "$author" ] || try_setting AUTHOR "$author"
macros
