#!/usr/bin/env bats
# What the user says about the top of a table, and the notes on what was guessed. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "--header-rows drops exactly so many rows, and guesses nothing" {
    quietly '5\n6\n7\n7\n' '2 1 2 0' --header-rows 2
    quietly 'x\n1\n1\n' '3 1 2 0' --header-rows 0 --as text
    quietly 'x\npending\n1\n2\n1\n' '4 1 2 0' --header-rows 1 --as text
    quietly '# made today\n\nname\n\n------\n# in words\nunit\nAnn\nAnn\n' '2 1 2 0' --header-rows 2
    quietly 'Title,\n,\na,b\n1,5\n2,5\n' '2 1 2 0' --header-rows 3 --column b
    quietly '"two\nlines",b\n1,5\n2,5\n' '2 1 2 0' --header-rows 1 --column 2
    quietly 'a\n' '0 0 0 0' --header-rows 3
    quietly "$(seq 3000)\n3000\n" '501 1 2 0' --header-rows 2500
    same "$(tally text text --header-rows 3000)" '2 1 2 0'
    quietly 'x\n1\nx\n1\n' '2 1 2 0' --header-rows 1
    reads 'Ann,5\nBo,6\nAnn,5\n' '2 0 0 0' --header-rows 1 --column 1
}

@test "--column NAME may match any of those rows, but no other" {
    for name in b cm; do
        quietly 'a,b\nkg,cm\n1,5\n2,5\n' '2 1 2 0' --header-rows 2 --column $name
    done
    rejects 'a,b\nkg,cm\n1,5\n' "no column 'cm'" --header-rows 1 --column cm
    quietly "$(seq -f 'remark %g' 9)\na;b\n1;5\n2;5\n" '2 1 2 0' --header-rows 10 --column b
    quietly '"x"\n"1" 5\n"2" 5\n' '2 1 2 0' --header-rows 1 --column x
    quietly 'db=# select;\n k | x\n---+---\n 1 | 5\n 2 | 5\n(2 rows)\n' '2 1 2 0' --header-rows 2 --column x
}

@test "--header-rows is checked" {
    rejects '1\n' 'header-rows 0 contradicts --header' --header-rows 0 --header
    rejects '1\n' 'header-rows 0 contradicts --column NAME' --header-rows 0 --column x
    rejects '1\n' 'no-header contradicts --header-rows' --header-rows 1 --no-header
    rejects '1\n' '--header-rows' --header-rows 1.5
    rejects '1\n' '--header-rows' --header-rows -1
    refuses 'no file to read' count -n 5 --header-rows 1
    doubts '[1, 1]' '2 1 2 0' '--header-rows is for tables' --header-rows 1
}

@test "a row that could be data is dropped only with a note, which quotes it" {
    doubts 'a,x\n,cm\n1,5\n2,5\n3,6\n' '3 1 2 0' 'line 2: ",cm" was dropped.*--header-rows' --column x
    doubts 'x\npending\n1\n2\n1\n' '3 1 2 0' 'line 2: "pending" was dropped' --header
    doubts 'x\npending\n1\n2\n1\n' '3 1 2 0' 'line 2: "pending" was dropped'
    doubts 'K536379\n536365\n536366\n' '2 0 0 0' 'line 1: "K536379" was dropped'
    doubts 'id,2023\n1,5\n7,6\n' '2 0 0 0' 'line 1: .* was dropped' --column 1
    doubts 'Ada\nBo,5\nCy,6\n' '2 0 0 0' 'line 1: "Ada" was dropped' --column 1
    doubts '# a,b\n1,5\n2,5\n' '1 0 0 0' 'line 2: "1,5" was dropped' --header --column 2
}

@test "a title, a repeat and an ordinary header need no note" {
    quietly 'My data,\na,x\n1,5\na,x\n2,5\n' '2 1 2 0' --column x
    quietly 'Draws of 3 May\nvalue\n1\n2\n1\n' '3 1 2 0'
    quietly 'V1,V2\nk60665,913\nk73811,913\n' '2 0 0 0' --column 1
    quietly "id\n$A\n" '1 0 0 0'
    quietly ',0\n,0\n0,5\n,0\n0,5\n' '2 1 2 0'
}

@test "a list whose values hold a separator does not lose its first rows in silence" {
    names='Lee, Ann\nKim, Bo\nNg, Al\nWu, Li\nKim, Bo\n'
    doubts "name\n$names" '4 1 2 0' 'line 2: "Lee, Ann" was dropped' --header --column 1
    doubts "name\nCher\n$names" '4 1 2 0' 'line 2: "Cher" was dropped' --header --column 1
    doubts 'name\n----\nfig\na|b\nc|d\ne|f\nc|d\n' '3 1 2 0' 'line 3: "fig" was dropped' --header --column 1
    doubts 'ref\nk44555\na;\nb;\nc;\na;\n' '5 1 2 0' 'line 3: "a;" was split' --header --column 1
    quietly "name\nCher\n$names" '6 1 2 0' --header-rows 1 --separator none
    quietly 'Results\nrun,x\n1,5\n2,5\n' '2 1 2 0' --header --column 2
}

@test "shards share their header, in any order" {
    printf 'seed\n5\n6\n' >full
    printf 'seed\n' >bare
    printf 'fruit\nfig\n' >figs
    printf 'fruit\npear\n' >pears
    same "$(tally bare full bare 2>&1)" '2 0 0 0'
    [[ $(tally figs pears 2>&1) == *'"fruit" is counted as a value'*'4 1 2 0' ]]
    printf 'a  b\n' >narrow
    printf 'a    b\n536  7\n537  8\n' >wide
    same "$(tally narrow wide --all-columns 2>&1)" '4 0 0 0'
    doubts 'seed\n' '1 0 0 0' --header
    quietly 'k60665\n' '1 0 0 0'
}

@test "a title above a frame is a row, and a header that is a comment is none" {
    quietly 'Title\n\n| id | n |\n|----|---|\n| 1  | a |\n| 1  | b |\n' '2 1 2 0' --column id --header-rows 2
    quietly 'mysql> select;\n+----+\n| id |\n+----+\n|  1 |\n|  1 |\n+----+\n' '2 1 2 0' --header-rows 2
    doubts '#CHROM\tPOS\n1\t100\n1\t200\n2\t100\n' '2 0 0 0' 'line 2: .* was dropped' --column POS --header-rows 1
    rejects "$(seq -f 'title %g' 7)\nid,x\n$(seq -f '%g,5' 20)\n" "no column 'id'.*--header-rows" --column id
}

@test "a phrase above phrases, and a word among mixed values, are not dropped in silence" {
    doubts 'Main Hall\nRoom 1\nRoom 2\nRoom 1\n' '3 1 2 0' 'line 1: "Main Hall" was dropped'
    reads "id,x\nunknown,error\n$A,1\n$B,2\n$C,3\n" '4 0 0 0' --column 1
    reads 'size\nXL\n38\n40\n38\nM\n' '5 1 2 0' --column size
    doubts 'value\nfig\n-----\npear\nfig\n' '3 1 2 0' 'dropped as a ruler' --header
}

@test "the book's sheet is read as its text says: six rows dropped, and one note" {
    cp "$BATS_TEST_DIRNAME/../../build/src/examples/sheet.csv" .
    run --separate-stderr collide count sheet.csv --column x --json
    same "$(jq -c '[(.files[0].headings | length), .repeated_headings, .type, .n, .collisions, .missing]' <<<"$output")" \
        '[3,3,"number",4,1,1]'
    same "${#stderr_lines[@]}" 1
    [[ $stderr == *'";cm;" was dropped as a heading'* ]]
}
