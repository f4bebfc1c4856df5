#!/usr/bin/env bats
# What a column's shape exposes: headers, markers and strays. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "a word above codes is a header, unless the user says otherwise" {
    for name in token sha256 'Order ID' '"id"'; do
        quietly "$name\n$A\n$B\n$A\n" '3 1 2 0'
    done
    same "$(json .files[0].headings count text)" '["\"id\""]'
    reads "token\n$A\n$B\n$A\n" '4 1 2 0' --no-header
    quietly 'key\nxhxjQhXK\nHjnZFila\nxhxjQhXK\n' '3 1 2 0'
    quietly 'email\nada@example.org\nbo@example.com\nada@example.org\n' '3 1 2 0'
    quietly "who,what\nAda,$A\nBo,$B\nAda,$C\n" '3 1 2 0' --column 1
    reads "token\n<b>$C</b>\n$(yes "$A" | head -20)" '21 19 20 0'
    quietly "$C\n$A\n$B\n$A\n" '4 1 2 0'
}

@test "a first value that is merely shorter or odder than the rest is no header" {
    quietly 'u5\nu543421\nu226745\nu5\n' '4 1 2 0'
    quietly 'ORD-6805,Ann\nORD-11227,Olu\nORD-6805,Dmitri\nORD-16053,Li\n' '4 1 2 0' --column 1
    quietly "$(seq -f user%g 3000)" '3000 0 0 0'
    quietly '#fff\n#ff0000\n#00ff00\n#fff\n' '4 1 2 0'
    reads 'iNdQWr-yM\niNdQWr-yM\n3q9Ow1xyW8\nB4aIUMu0BF\n85nm7rC7uy\n' '5 1 2 0'
}

@test "a first word that may be a header is counted, with a note" {
    doubts 'name\nAda\nGrace\n' '3 0 0 0' 'line 1: "name".*--header'
    doubts 'player\nuser1\nuser22\nuser333\n' '4 0 0 0' 'line 1: "player".*--header'
    doubts 'user_id\nAda\nGrace\n' '3 0 0 0' --header
    doubts "0\n$A\n$B\n" '3 0 0 0' --header
    quietly 'name\nAda\nGrace\n' '3 0 0 0' --no-header
    quietly 'Ada\nGrace\nEdsger\n' '3 0 0 0'
    quietly "failed\n$(yes success | head -30)" '31 29 30 0'
}

@test "the usual markers are missing among numbers and codes, and the report names them" {
    for marker in NULL null None N/A '\\N' '<NA>' undefined - .; do
        quietly "$marker\n0.5\n$marker\n0.50\n" '2 1 2 2'
        quietly "n,id\n1,$marker\n2,$A\n3,$marker\n4,$A\n" '2 1 2 2' --column id
    done
    quietly "$A\nNULL\nNA\n$B\nNULL\n" '2 0 0 3'
    same "$(json .missing_as count text)" '[{"marker":"NA","count":1},{"marker":"NULL","count":2}]'
    [[ $(collide count text) =~ missing_as\ +'"NA"  (1)'[[:space:]]+'"NULL"  (2)' ]]
}

@test "a list of words keeps None, with a note" {
    doubts 'Mild\nNone\nSevere\nNone\n' '4 1 2 0' 'line 2: "None".*--missing'
    reads 'crane\nNone\nslate\nadieu\n' '4 0 0 0'
}

@test "--missing replaces our markers" {
    quietly 'Mild\nNone\nNA\nNone\nNA\n' '3 1 2 2' --missing None
    quietly 'a,b\n1,-999\n2,\n3,5\n4,-1\n5,5\n' '2 1 2 3' --column b --missing '-999, -1'
    reads "$A\nNULL\n$B\nNULL\n" '4 1 2 0' --missing ''
    rejects '1\n' 'at most 31' --missing "$(seq -s , 32)"
}

@test "a value that is unlike the codes round it is counted, with a note" {
    many=$(printf "$A\\\\n%.0s" {1..20})
    doubts "${many}unknown\n" '21 19 20 0' 'line 21: "unknown".*--missing'
    quietly "$(seq -f 'order-%g' 9000 12000)\n" '3001 0 0 0'
}

@test "a header that comes again is dropped if it cannot be data" {
    quietly "n,id\n1,$A\n2,$B\n\xef\xbb\xbfn,id\n1,$A\n" '3 1 2 0' --column id
    same "$(json .repeated_headings count text --column 2)" 1
    quietly 'who,town\nAda,Ely\nwho,town\nBo,Ely\n' '2 1 2 0' --column town
    quietly 'x\n1\n2\n3\nx\n1.0\n' '4 1 2 0'
    quietly "id\n$A\n$B\nid\n$A\n" '3 1 2 0'
    doubts 'word\nant\nword\nbee\n' '3 0 0 0' 'line 3: "word".*header' --header
    reads '0,1\n0,1\n5,1\n' '2 1 2 0' --column 2 --header
}

@test "values that are dropped as comments are noted" {
    doubts 'a!b\n#cd\nef%\ngh!\n' '3 0 0 0' 'line 2: "#cd".*comment.*--separator none'
    quietly 'a!b\n# remark\nef%\n' '2 0 0 0'
    doubts '1\n#2\n3\n' '2 0 0 0' 'line 2: "#2"'
    quietly '1\n#two\n3\n' '2 0 0 0'
    quietly 'day,who\n2020-01-01,Ann\n########,Bo\n2020-01-03,Ann\n' '3 1 2 0' --column who
}

@test "codes of one length are no failed numbers, but a word among them is noted" {
    quietly '77018\n01234\n77018\n' '3 1 2 0'
    doubts '77018\n1234\n01234\n' '3 0 0 0' '"01234" is not read as a number'
    doubts "01234\n$(seq 20000 22000)\nTotal\n" '2003 0 0 0' 'line 2003: "Total"'
}

@test "a harmless comment or code hides no later note" {
    doubts '#generated\nname\nann\n#bob\ncy\n' '2 0 0 0' 'line 4: "#bob"' --header
    doubts '#seed\n1\n#2\n3\n4\n' '3 0 0 0' 'line 3: "#2"'
    { seq 100000; echo X; seq 100001 150000; echo oops; } >late
    { echo X; seq 100000; echo oops; } >early
    for threads in 1 4; do
        [[ $(collide count late --threads $threads 2>&1) == *'line 150002: "oops"'* ]]
        [[ $(collide count early --no-header --threads $threads 2>&1) == *'line 100002: "oops"'* ]]
    done
}
