#!/usr/bin/env bash
# usage: tags.bash ROOT...
# Prints the tags of paper.nw, for a file in build/: what ctags finds in the tangled files, and the chunks.
source make/common.bash
ctags=$(command -v ctags-universal || echo ctags)

printf '!_TAG_FILE_%s\t%s\t//\n' FORMAT 2 SORTED 1
(cd build/lined && "$ctags" --quiet=yes --options=NONE --excmd=number --sort=no --fields=k --extras=-'{anonymous}' -f - "$@") |
    awk -f make/tangle/tags.awk paper.nw - | sort -u
