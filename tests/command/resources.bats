#!/usr/bin/env bats
# shellcheck disable=SC2154
load helpers

to_full_disk() { collide "$@" >/dev/full; }
with_small_files() (ulimit -f 1; collide "$@" >"$BATS_TEST_TMPDIR/out")
with_little_memory() (ulimit -v 60000; collide "$@")

@test "a full disk is reported by every command, and at once" {
    for words in 'gen -n 1' 'gen -n 2^63' 'gen -n 2^63 --format f64' 'count -n 9' 'float 1' list --help; do
        read -ra arguments <<<"$words"
        fails 1 'No space left' to_full_disk "${arguments[@]}"
    done
}

@test "a limit on file size is reported" {
    fails 1 'too large' with_small_files gen -n 1e5
}

@test "a sample that would take endless passes is refused" {
    fails 1 'not enough memory.*passes.*--part' collide count -n 1e13
    fails 1 'not enough memory' collide count -n 2^63 --list
}

@test "the default memory keeps to a limit on the process" {
    [[ $BUILD != *sanitized ]] || skip 'AddressSanitizer needs terabytes of address space'
    # R: set.seed(271); sum(duplicated(runif(1e7)))
    same "$(with_little_memory count -n 1e7 --json | jq .collisions)" 11927
    fails 1 'not enough memory for --list' with_little_memory count -n 4e6 --dist integer:4e6 --list
}

# under OPTION LIMIT ARGUMENT...: the standard input is a pipe, with the file `numbers`.
under() {
    # shellcheck disable=SC2002
    cat numbers 2>/dev/null | (ulimit "$1" "$2" && exec collide "${@:3}")
}

# sweep OPTION LIMIT...: each command answers as without a limit, or says that memory is
# short. At the last limit it must answer.
sweep() {
    [[ $BUILD != *sanitized ]] || skip 'AddressSanitizer needs terabytes of address space'
    in_scratch
    { seq 3000; seq 7; } >numbers
    sed 's/.*/{"id": "x&"}/' numbers >records
    xz -k numbers
    zstd -q numbers
    cp "$samples/arrays/f8-little.npy" array
    collide count numbers --save part >/dev/null
    local words arguments limit status
    for words in 'count numbers --threads 1' 'count - --threads 3' 'count records --column id --list' \
        'count numbers.xz' 'count numbers.zst' 'count array' 'count -n 1e4 --threads 3' 'merge part --bits 20' \
        'gen -n 9' 'odds -n 88 --space 365 --coincident 3' 'solve --bits 900 --probability 1%' 'float 0.1' list; do
        read -ra arguments <<<"$words"
        collide "${arguments[@]}" <numbers >want
        for limit in "${@:2}"; do
            status=0
            under "$1" "$limit" "${arguments[@]}" >got 2>said || status=$?
            case $status:$(<said) in
            0:*) cmp got want ;;
            1:*'not enough memory'* | 127:*'error while loading'*) [ "$limit" != "${!#}" ] ;;
            *) false ;;
            esac || { echo "ulimit $1 $limit; collide $words: status $status, $(<said)"; return 1; }
        done
    done
}

@test "under a limit on addresses every command answers, or says that memory is short" {
    sweep -v 8000 {9000..31000..2000} 40000 200000
}

@test "every command answers with a small stack" {
    for limit in 64 512; do
        sweep -s $limit
        rm "$BATS_TEST_TMPDIR"/*
    done
}
