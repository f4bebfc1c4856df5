#!/usr/bin/env bats
# The part of make lint that keeps the layers, and the calls that includes do not show.
load helpers

# layers FILE HEADER: the verdict on a file that includes only this header.
layers() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir -p "${1%/*}"
    echo "#include \"$2\"" >"$1"
    awk -f "$BATS_TEST_DIRNAME/../../make/compile/layers.awk" "$1"
}

@test "an include may go down the layers, but not up or sideways" {
    run -0 layers tally/count.c input/sample.h
    [ "$output" = 'tally/count input/sample' ]
    run -1 layers input/files.c tally/count.h
    [[ $output == *'input/files.c:1: input may not use tally/count.h'* ]]
    run -1 layers input/values/shape.c input/tables/head.h
    run -1 layers lib/odds/law.c lib/draw/stream.h
    run -1 layers stray/file.c collide.h
}

# calls OBJECT...: prints "USER USED" for each object that needs a symbol of another.
calls() {
    nm -A -g -P "$@" | awk '
        { sub(/:$/, "", $1) }
        $3 == "U" { needs[$1, $2]; next }
        { home[$2] = $1 }
        END { for (need in needs) if (split(need, part, SUBSEP) && part[2] in home) print part[1], home[part[2]] }'
}

@test "a circle of calls is found, though no header shows it" {
    cd "$BATS_TEST_TMPDIR"
    echo 'void pong(void); void ping(void) { pong(); }' >ping.c
    echo 'void ping(void); void pong(void) { ping(); }' >pong.c
    cc -c ping.c pong.c
    run -1 tsort <(calls ping.o pong.o)
}

@test "no object files of the command, the harness or the judge call each other in a circle" {
    build_once
    look_at book
    cd build/obj
    for folders in 'cli report tally input' harness 'lab harness'; do
        read -ra own <<<"$folders"
        # Objects of sources that are gone may linger.
        mapfile -t objects < <(cd ../src && find "${own[@]}" util lib base -name '*.c' | sed 's/c$/o/' |
            grep -vxE 'lab/(mine|answers)\.o')
        calls "${objects[@]}" >"$BATS_TEST_TMPDIR/calls"
        grep -q ' lib/odds/' "$BATS_TEST_TMPDIR/calls"
        tsort "$BATS_TEST_TMPDIR/calls" >/dev/null
    done
}
