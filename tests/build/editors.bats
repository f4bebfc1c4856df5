#!/usr/bin/env bats
# What helps an editor to find its way in paper.nw, and the messages for slips in a chunk's name.
load helpers

setup() {
    copy_to "$BATS_TEST_TMPDIR/some where"
    cd "$BATS_TEST_TMPDIR/some where" || return
}

# lines_tagged NAME: the lines to which its tags lead, as an editor would follow them from build/.
lines_tagged() {
    awk -F '\t' -v name="$1" '$1 == name { print $2, $3 + 0 }' build/tags |
        while read -r file line; do sed -n "${line}p" "build/$file"; done
}

@test "tags lead from names and chunks into paper.nw, and follow an edit" {
    make tags
    sed -i 's/^A first course in probability/A\nfirst course in probability/' paper.nw
    make tags
    [[ $(lines_tagged collide_count) == 'collide_tally collide_count('* ]]
    [[ $(lines_tagged report_real) == '#define report_real('* ]]
    [[ $(lines_tagged runif52) == 'runif52 <- function'* ]]
    [ "$(lines_tagged 'Finding the layout')" = '<<Finding the layout>>=' ]
    LC_ALL=C sort -c build/tags
    # shellcheck disable=SC2016
    run -0 awk -F '\t' 'NR == FNR { line[FNR] = $0; next } !/^!/ && !index(line[$3 + 0], $1)' paper.nw build/tags
    [ "$output" = '' ]
}

@test "clangd understands the tangled files, each of which says where it comes from" {
    make tags
    for file in collide.h input/formats/json.c experiments/dice.c input/tables/grid.h; do
        run -0 clangd --check="build/src/$file" --check-lines=1
    done
    run -0 bash -c 'grep -rLE "^(/\*|#) Tangled from the chunk .* of paper.nw" build/src build/lined || true'
    run -1 grep -vE '/examples/.*\.(csv|txt|cases)$' <<<"$output"
    make build/lab/mine.c
    run -1 grep Tangled build/lab/mine.c
}

@test "a hunk's header names its section, and after make tags its chunk" {
    cp "$BATS_TEST_DIRNAME/../../.gitattributes" . || skip 'the tarball has no settings for Git'
    export GIT_CONFIG_GLOBAL=/dev/null
    git init -q
    git add paper.nw .gitattributes
    sed -i 's/tally.distinct++;/tally.distinct += 1;/' paper.nw
    [[ $(git diff -U0) == *'@@ \subsection{Counting and locating'* ]]
    make tags
    [[ $(git diff -U0) == *'@@ <<Counting>>='* ]]
}

@test "a misspelt use of a chunk is reported where it is used" {
    sed -i 's/^    <<Drop further headings>>$/    <<Drop further heading>>/' paper.nw
    run -2 make programs
    [[ ${lines[1]} == "paper.nw:$(line_of '<<Drop further heading>>'): undefined chunk"* ]]
}

@test "a sign that TeX cannot set in a chunk's name is named, at its line" {
    cp paper.nw good
    line=$(line_of '<<Drop further headings>>=')
    for sign in _ '#' % '\&' ^; do
        sed "s/<<Drop further headings>>/<<Drop further${sign}headings>>/" good >paper.nw
        run -2 make programs
        [[ $output == *"paper.nw:$line: the name of a chunk can have ${sign#\\} only inside"* ]]
    done
}
