#!/usr/bin/env bats
# The filter that chooses an edition's lines.
bats_require_minimum_version 1.7.0

# edition NAME LINE...: what remains of the lines, joined by spaces.
edition() {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' "${@:2}" >paper.nw
    awk -v edition="$1" -f "$BATS_TEST_DIRNAME/../../make/weave/select.awk" paper.nw >selected &&
        paste -s -d ' ' selected
}

@test "each edition has its own regions, and every line keeps its number" {
    text=(all)
    for name in book print web; do text+=("%<$name" "$name" "%>$name"); done
    [ "$(edition paper "${text[@]}")" = 'all % % % % print % % % %' ]
    [ "$(edition article "${text[@]}")" = 'all % % % % print % % % %' ]
    [ "$(edition book "${text[@]}")" = 'all % book % % print % % % %' ]
    [ "$(edition web "${text[@]}")" = 'all % book % % % % % web %' ]
}

@test "regions nest, and take their chunks with them" {
    text=('%<book' '%<print' '<<a>>=' b @ '%>print' c '%>book' d)
    [ "$(edition book "${text[@]}")" = '% % <<a>>= b @ % c % d' ]
    [ "$(edition web "${text[@]}")" = '% % % % % % c % d' ]
    [ "$(edition paper "${text[@]}")" = '% % % % % % % % d' ]
    [ "$(edition article "${text[@]}")" = '% % % % % % % % d' ]
}

@test "only the article loses the exercises" {
    text=('\begin{exercise}{1}' a '\end{exercise}' b '\end{document}')
    [ "$(edition article "${text[@]}")" = '% % % b \end{document}' ]
    for name in paper book web; do
        [ "$(edition $name "${text[@]}")" = "${text[*]}" ]
    done
}

@test "a misplaced marker is reported at its line" {
    run -1 edition paper a '%<book' b
    [ "$output" = 'paper.nw:2: %<book never ends' ]
    run -1 edition paper a '%>book'
    [ "$output" = 'paper.nw:2: no %<book is open' ]
    run -1 edition paper '%<book' '%<web' '%>book'
    [ "$output" = 'paper.nw:3: %<web of line 2 must end first' ]
    run -1 edition paper '%<boo'
    [[ $output == 'paper.nw:1: %<boo must name '* ]]
}

@test "a forgotten @ is reported where it belongs, whatever comes next" {
    for prose in 'The text goes on.' '\section{Next}' '%<book'; do
        for next in '%<book' '<<b>>=' '\end{document}'; do
            run -1 edition paper a '<<a>>=' 'WIDE(x);' "$prose" more "$next"
            [ "$output" = 'paper.nw:4: a line @ is missing before this one, to end the chunk of line 2' ]
        done
    done
    run -1 edition paper '<<a>>=' 'x;' '<<b>>=' @
    [ "$output" = 'paper.nw:1: this chunk needs a line @ to end it, before line 3' ]
}
