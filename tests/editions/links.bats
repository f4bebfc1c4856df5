#!/usr/bin/env bats
# The filter that keeps false links out of the listings.

# links_in LINE...: each word that noweb links in these lines, when they follow a small program, and its chunk.
links_in() {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' '<<io/io.h>>=' 'int fetch(void);' '<<Types>>' @ \
        '<<Types>>=' 'typedef int slice;' '@ %def slice' \
        '<<io/io.c>>=' '#include "io.h"' 'static int pull(void)' '{}' 'int fetch(void)' '{}' '@ %def pull fetch' \
        start "$@" >paper.nw
    local make=$BATS_TEST_DIRNAME/../../make/weave
    noweave -delay -filter "awk -f '$make/chunks.awk' -f '$make/links.awk' paper.nw -" \
        -index -filter "awk -f '$make/targets.awk'" -backend 'sh -c cat' paper.nw >pipeline
    awk 'NR == FNR { if (/^@xref label/) label = $3; if (/^@defn/) name[label] = $2; next }
        /^@text start/ { started = 1 }
        /^@xref ref/ { target = name[$3] }
        /^@index use / && started { print $3 ":" target }' pipeline pipeline | xargs
}

linked_in() {
    links_in "$@" | sed 's/:[^ ]*//g'
}

@test "a static function is linked in its own file only" {
    [ "$(linked_in '<<io/io.c>>=' 'x = pull();' @)" = pull ]
    [ "$(linked_in '<<sum.c>>=' '#include "io/io.h"' 'x = pull();' @)" = '' ]
}

@test "functions and types are linked where their header is included" {
    [ "$(linked_in '<<sum.c>>=' '#include "io/io.h"' '<<Step>>' @ '<<Step>>=' 'slice x = fetch();' @)" = 'slice fetch' ]
    [ "$(linked_in '<<sum.c>>=' 'slice x = fetch();' @)" = '' ]
}

@test "comments, strings, members and local variables are not linked, but a pointer is" {
    [ "$(linked_in '<<io/io.c>>=' '/* pull' 'pull */ f("\" pull", x.pull, y->pull());' @)" = '' ]
    [ "$(linked_in '<<io/io.c>>=' 'int pull = 1;' 'f(pull);' @)" = '' ]
    [ "$(linked_in '<<io/io.c>>=' "f('\"', pull);" @)" = pull ]
}

@test "prose follows the chunk beside it" {
    [ "$(linked_in 'See [[pull]].' '<<sum.c>>=' 'int pull;' @ 'See [[pull]].')" = '' ]
    [ "$(linked_in 'See [[pull]].' '<<sum.c>>=' 'int push;' @)" = pull ]
}

@test "where two files define a name, each links to its own, and so does the prose beside it" {
    [ "$(links_in 'See [[pull]].' '<<sum.c>>=' 'static int pull(void)' '{}' '@ %def pull' \
        '<<io/io.c>>=' 'x = pull();' @)" = 'pull:sum.c pull:sum.c pull:io/io.c' ]
}

@test "a name is not linked to a prototype, to another language, or past a variable of the chunk around it" {
    [ "$(linked_in '<<run.h>>=' 'void run(void);' '@ %def run' '<<sum.c>>=' '#include "run.h"' 'run();' @)" = '' ]
    [ "$(linked_in '<<cure.py>>=' 'def fetch():' @)" = '' ]
    [ "$(linked_in '<<io/io.c>>=' 'int pull = 1;' '<<Step>>' @ '<<Step>>=' 'f(pull);' @)" = '' ]
    [ "$(linked_in '<<io/io.c>>=' 'struct slice {' 'int push[N], *pull;' @)" = '' ]
}
