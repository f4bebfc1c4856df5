#!/usr/bin/env bash
# usage: [TEACH=R|Python] weave.bash EDITION [LINE]
# Prints an edition of paper.nw: as LaTeX or, for the web, as noweb's pipeline.
# With a line, it prints only the section that holds it.
source make/common.bash
filter='awk -f make/weave/chunks.awk -f make/weave'
linked=(-filter "$filter/links.awk paper.nw -" -index -filter 'awk -f make/weave/targets.awk')

selected() {
    awk -v edition="${1/handout/book}" -f make/weave/select.awk paper.nw |
        if (($# > 1)); then
            awk -v at="$2" -f make/weave/section.awk
        elif [ "$1" = handout ]; then
            awk -f make/weave/handout.awk | awk -v teach="${TEACH-}" -f make/weave/taught.awk
        else
            cat
        fi
}

# noweb puts its index entries, after two more line ends, before the last stretch of prose,
# which would then have wrong line numbers. They do as well at the end. A chunk that is only used is not listed.
index_last() {
    awk '/^\\nwixlogsorted/ { if (/\\nwixd\{/ || !/^\\nwixlogsorted\{c\}/) entries = entries $0 "\n"; next }
        entries && !moved++ { sub(/\n\n$/, "", held) }
        /^\\end\{document\}/ { $0 = entries $0 }
        NF { printf "%s", held; held = "" }
        { held = held $0 "\n" }
        END { printf "%s", held }'
}

if [ "$1" = web ]; then
    selected "$@" | noweave -delay "${linked[@]}" -backend 'sh -c cat'
else
    # A chunk may open with a blank line that only the tangled C needs.
    selected "$@" |
        noweave -delay "${linked[@]}" -filter "$filter/colours.awk paper.nw -" -filter 'awk -f make/weave/breaks.awk' |
        sed '/\\nwenddeflinemarkup$/{n;s/^$/\\eatline/;}' | index_last
fi
