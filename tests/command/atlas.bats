#!/usr/bin/env bats
# The driver of make atlas, on its small rows and with a copy of the record.
# shellcheck disable=SC2154
load helpers

record=tests/reference/atlas.tsv

setup() {
    mkdir -p "$BATS_TEST_TMPDIR"/{build,tests/reference}
    cp $record "$BATS_TEST_TMPDIR/$record"
    ln -s "$PWD/make" "$BATS_TEST_TMPDIR"
    ln -s "$PWD/$BUILD/bin" "$BATS_TEST_TMPDIR/build"
    in_scratch
    # R's stream is the same in every version, so the record may as well name this one.
    change r 2 "$(Rscript --version 2>&1 | grep -Eo '[0-9]+(\.[0-9]+)+')"
}

atlas() { bash make/results/atlas.bash "$@"; }

# change NAME COLUMN VALUE
change() {
    awk -v name="$1" -v column="$2" -v value="$3" -v OFS='\t' '$1 == name { $column = value } 1' $record >changed
    mv changed $record
}

@test "a small row agrees with the record, and the file that is written can replace it" {
    run -0 atlas r
    [[ $output == r\ *'as recorded' ]]
    diff $record build/atlas.tsv
}

@test "another count fails under the same version, and is only shown under another" {
    cp $record true.tsv
    change r 7 999
    run -1 atlas r
    [[ $output == *'DIFFERS: the record has 999'* ]]
    diff true.tsv build/atlas.tsv
    change r 2 0.1
    run -0 atlas r
    [[ $output == *'collisions among 300000: the record has 999 with version 0.1' ]]
}

@test "another grid fails under any version" {
    change r 2 0.1
    change r 4 0.25
    run -1 atlas r
    [[ $output == *'DIFFERS: the record has the grid even 0.25'* ]]
}

@test "missing software is named, and the rest is measured" {
    PYTHON=$PWD/absent run -0 --separate-stderr atlas python r numpy
    [[ $output == r\ *'as recorded' ]]
    [[ $stderr == 'missing, and not measured: python numpy;'* ]]
}

@test "a program that stops early fails, and an unknown name is refused" {
    printf '#!/bin/sh\n[ "$*" = --version ] && echo 1.0 || head -c 8000 /dev/urandom\n' >short
    chmod +x short
    PYTHON=$PWD/short run -1 atlas python
    [[ $output == *'python wrote '*' values, not 4000'* ]]
    fails 2 "no row 'cobol'" atlas cobol
}

@test "every row of the record obeys the rule for n" {
    same "$(awk -F '\t' '/^#/ || $1 == "name" { next }
        { rows++ }
        $6 == "-" && $7 == "-" { next }
        {
            root = sqrt(20 * ($3 == "even" ? 1 / $4 : $3 $5 == "roundeddouble" ? 1.5 * 2 ^ 53 : 0))
            unit = 10 ^ (length(sprintf("%.0f", $6 - 1)) - 1)
            if ($6 !~ /^[1-9]0*$/ || $7 !~ /^[0-9]+$/ || $6 < root || $6 - unit >= root) print $1
        }
        END { print (rows >= 17) }' $record)" 1
}
