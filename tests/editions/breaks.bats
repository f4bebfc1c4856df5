#!/usr/bin/env bats
# The filter that marks where a listing may break across pages.

# woven FILTER LINE...: noweb's pipeline for these lines, after the filter.
woven() {
    printf '%s\n' "${@:2}" | noweave -filter "$1" -backend 'sh -c cat'
}

setup() { breaks="awk -f '$BATS_TEST_DIRNAME/../../make/weave/breaks.awk'"; }

# marked LINE...: the text of the lines, with a bar at each break.
marked() {
    woven "$breaks" "$@" | sed -n 's/^@text \(.\)/\1/p; s/^@literal \\codebreak{}$/|/p' | xargs
}

@test "a break leaves three lines of code on either side" {
    [ "$(marked '<<a>>=' {1..5} @)" = '1 2 3 4 5' ]
    [ "$(marked '<<a>>=' {1..6} @)" = '1 2 3 | 4 5 6' ]
    [ "$(marked '<<a>>=' {1..8} @)" = '1 2 3 | 4 | 5 | 6 7 8' ]
}

@test "each chunk is counted afresh, and prose has no breaks" {
    [ "$(marked '<<a>>=' {1..4} @ {a..g} '<<b>>=' {1..6} @)" = '1 2 3 4 a b c d e f g 1 2 3 | 4 5 6' ]
}

@test "nothing else changes" {
    text=(prose '<<a>>=' {1..4} '<<b>>' '' 7 '@ %def a' more)
    diff <(woven cat "${text[@]}") <(woven "$breaks" "${text[@]}" | grep -vxF '@literal \codebreak{}')
}
