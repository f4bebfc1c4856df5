#!/usr/bin/env bats
# Tables that programs print for people, and ragged ones. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "the shells of databases" {
    psql=' k | who\n---+-------\n 1 | Ada L\n 2 | "\n 3 | \n 4 | Ada L\n(4 rows)\n\n'
    quietly "$psql" '3 1 2 1' --column who
    same "$(json '[.rulers_and_footers, (.files[0] | .separator, .column_name)]' count text --column 2)" '[2,"|","who"]'
    quietly "db=# select * from t;\n$psql$psql" '6 4 6 2' --column who --separator '|'
    quietly '  who\n-------\n Ada\n Grace\n Ada\n(3 rows)\n' '3 1 2 0'
    quietly "k|id\n1|$A\n2|$A\n(2 rows)\n" '2 1 2 0' --column id
    quietly "id\n$A\n$A\n(2 rows)\n" '2 1 2 0'
    quietly '  id   \n-------\n apple\n \n fig\n apple\n(4 Zeilen)\n\nTime: 0.4 ms\n' '3 1 2 0' --column id
    quietly 'name\nAnn\nBob\nAnn\n(3 rows)\n' '3 1 2 0' --column name
    rule='+---+------+\n'
    quietly "mysql> select;\n$rule| k | x    |\n$rule| 1 | 0.5  |\n| 2 | NULL |\n| 3 | 0.50 |\n${rule}3 rows in set (0.00 sec)\n" \
        '2 1 2 1' --column x
    quietly "$rule| 1 | 0.5  |\n| 3 | 0.50 |\n$rule" '2 1 2 0' --column 2
    quietly '┌───┬─────┐\n│ k │  x  │\n├───┼─────┤\n│ 1 │ a|b │\n│ 2 │ a|b │\n└───┴─────┘\n' '2 1 2 0' --column x
    quietly '| k | x |\n|--:|:--|\n| 1 | a |\n| 2 | a |\n' '2 1 2 0' --column x
}

@test "columns under a ruler may hold spaces or nothing, but must keep to it" {
    top='who      town     n\n-------  -------  -\n'
    quietly "${top}Zoë Lee  Ely      1\nBo                2\n         Ely      2\n" '2 1 2 1' --column town
    rejects "${top}Ada Lovelace  Ely  1\n" 'line 3: .*ruler' --column town
}

@test "a table that is printed sideways is refused" {
    rejects "$(printf ' n = 1\\nid = %s\\n\\n' "$A" "$B" "$C")" 'line 2: .*no header' --column id
}

@test "a wrapped value is refused, and a wrapped row adds nothing to another column" {
    long=$(printf 'a%059d' 0)
    rejects "| id |\n|----|\n| $long |\n| 1234 |\n" 'line 3: .*wrapped.*sqlite3 -json'
    quietly "| k | id |\n|---|----|\n| 7 | $long |\n|   | 1234 |\n| 7 | b |\n" '2 1 2 0' --column k
    quietly "| id |\n|----|\n| $long |\n| $long |\n" '2 1 2 0'
    psql=' k |  t\n---+-----\n 7 | two+\n   | ln\n 7 | C\n(2 rows)\n'
    rejects "$psql" 'line 3: .*wrapped' --column t
    quietly "$psql" '2 1 2 0' --column k
    quietly '  t\n------\n C++\n Java\n C++\n(3 rows)\n' '3 1 2 0'
    rule='+---+-----+\n'
    rejects "$rule| k | t   |\n$rule| 1 | two |\n|   | ln  |\n$rule| 2 | x   |\n$rule" 'line 4: .*wrapped' --column t
}

@test "a print that leaves out rows or columns is refused, but its lines can be counted" {
    while IFS='@' read -r text option; do
        rejects "$text" 'omitted; .*export' "$option"
        collide count text --separator none >/dev/null
    done <<'END'
      x\n0     5\n..  ...\n99    7\n\n[100 rows x 1 columns]\n@--all-columns
0    5\n    ..\n99   7\nName: x, Length: 100, dtype: int64\n@--column=2
# A tibble: 100 x 1\n      x\n  <dbl>\n1     5\n# i 99 more rows\n@--column=x
   a  ...  z\n0  1  ...  2\n@--column=4
| x |\n|---|\n| 5 |\n| … |\n| 7 |\n@--column=x
[0 1 2 ... 7 8 9]\n@--all-columns
END
    { seq -f '[%g] 5' 3000; echo ' [ reached getOption("max.print") -- omitted 9 entries ]'; } >long
    refuses 'line 3001: .*omitted' count long --all-columns
    quietly 'yes\n...\nno\n...\n' '4 1 2 0'
    quietly '# add more rows here\n1\n1\n' '2 1 2 0'
}

@test "data frames that R and pandas print may hold spaces" {
    quietly '       id\n0 Ann Lee\n1  Bob Ng\n2 Ann Lee\n' '3 1 2 0' --column id
    quietly '  full name n\n1   Zoë Lee 1\n2        Bo 1\n3   Zoë Lee 2\n' '3 1 2 0' --column 'full name'
    doubts '        id\n0  abcd...\n1  abcd...\n' '2 1 2 0' 'line 2: .*cut short'
    doubts 'id\n1 Ann Lee\n2 Bo\n3 Ann Lee\n' '3 0 0 0' 'whole lines' --column id
    doubts '  V1 V2 V3\n1  a  b  c\n2  d  e  f\n  V4\n1  a\n2  g\n3 h i j\n4 k l m\n' '14 1 2 0' 'line 4: ' --all-columns --header
    for empty in 'character(0)\n' 'Empty DataFrame\nColumns: [x]\nIndex: []\n' '[1] x\n<0 rows> (or 0-length row.names)\n'; do
        quietly "$empty" '0 0 0 0'
    done
}

@test "a line that could be one value is split only with a note" {
    doubts '2024-03-01 20:28\n2024-03-01 09:24\n' '2 1 2 0' 'line 1: .*split.*--separator none' --column 1
    doubts 'Ann Lee 5\nBo Lee 6\n' '2 1 2 0' 'line 1: "Ann Lee 5" was split' --column 2
    doubts 'Lee, Ann\nLee, Bo\n' '2 1 2 0' split --column 1
    quietly 'Ann Lee\nAnn Ng\n' '2 1 2 0' --column 1 --separator space
    quietly 'ts\n2024-03-01 20:28\n2024-03-01 09:24\n' '2 0 0 0' --column 1
    doubts 'k60665 k73811 k60665' '1 0 0 0' 'whole lines.*--all-columns'
}

@test "sqlite3's quote mode" {
    quietly "'id','n'\n'a,b',1\n'it''s',NULL\n'a,b',2\n" '3 1 2 0' --column id
    quietly "'tis\n'twas\n'tis\n" '3 1 2 0'
}

@test "cells of dashes are data, and a stray ruler is dropped with a note" {
    quietly '+----+----+\n| a  | b  |\n+----+----+\n| -- | -- |\n| -- | x  |\n+----+----+\n' '2 1 2 0' --column a
    quietly 'a|x\nb|y\n--|--\n--|z\n' '4 1 2 0' --column 1
    reads 'x\n--\n913\n--\n914\n915\n916\n' '6 1 2 0' --header
    doubts '1\n2\n-----\n1\n' '3 1 2 0' 'line 3: "-----" was dropped.*--separator none'
    doubts 'Ann\nBo\n-----\nCy\n' '1 0 0 0' 'line 1: "Ann" was dropped.*--header-rows'
    quietly 'what,n\n3 rows affected,1\nnone left,1\n' '2 1 2 0' --column n
}

@test "a list may hold dashes" {
    quietly '.-\n--\n-.\n--\n' '4 1 2 0'
}

@test "the first word of a list of checksums is its first column, whatever the names" {
    mkdir files
    for name in 'a, b' 'c, "d' 'e,  f g' 'h,\i'; do echo same >"files/$name"; done
    echo other >'files/j, k'
    same "$(sha256sum files/* | tally - --column 1 2>&1)" '5 3 4 0'
    quietly '98a6416 add a parser\n8a64c1b "Revert\n98a6416 2024\n' '3 1 2 0' --column 1
    doubts '98a6416d  a b\n98a6416d  c\n' '2 0 0 0' 'whole lines.*--column'
}

@test "--column is obeyed in ragged rows, or a note or refusal says why not" {
    quietly "id,x,remark\n$A,0\n$B,1\n$A,2,late\n" '3 1 2 0' --column id
    quietly "id,x,remark\n$A,0\n$B,1\n$A,2,late\n" '1 0 0 2' --column remark
    quietly "id,x\n$A,0,\n$B,1,\n$A,2,late\n$C,3,\n" '4 1 2 0' --column id
    quietly "id,remark\n$A\n$B\n$A,late\n$C\n" '4 1 2 0' --column id
    quietly "$A\n$B\n$A,late\n$C\n" '4 1 2 0' --column 1
    quietly "noon $A up\nnight $B went down\nnoon $A is up again\ndusk $C\n" '4 1 2 0' --column 2
    doubts '4 a\n12 b c\n4 d e f\n' '3 1 2 0' 'number of cells' --column 1
    doubts 'Ada\nBo Lee\nBo van Dam\n' '3 0 0 0' 'whole lines' --column 1
    doubts 'a,b\nx,1\nx,2\ny,z,3\n' '3 1 2 0' 'line 4: .*number of cells' --column a
    quietly 'who,id,tag\nAnn Lee,17\nBob Ng,17,a\nCy Fox,18\n' '3 1 2 0' --column 2
    doubts '1 INFO paper ok\n2 INFO cafe not ok\n3 INFO paper ok\n' '3 1 2 0' 'line 2: ' --column 3 --separator space
    quietly "$A  a, b\n$A  c, d\n" '2 1 2 0' --column 1
    doubts "$(printf 'a,1\\nb,2\\nc,1,x\\n%.0s' 1 2 3 4)" '12 10 12 0' 'line 3: ' --column 2
    rejects "$A a\n$B b c\n$A d e f\n" 'number of cells' --column 2
}

@test "an ambiguous header is noted" {
    doubts "id,id\n1,$A\n2,$A\n" '2 0 0 0' 'more than one column.*--column NUMBER' --column id
    doubts 'a,b\nx,1,5\ny,1,6\n' '2 1 2 0' 'row names' --column a
}

@test "stray quotes in tables with tabs swallow no rows" {
    quietly 'id\ttitle\n1\t"Blue" (live)\n2\t12"\n1\tRed\n' '3 1 2 0' --column id
    doubts 'id\ttown\n1\t"\n2\tEly\n1\t"\n' '3 1 2 0' 'line 2: .*quote' --column id
    reads 'id\ttitle\n1\t"Blue\n2\tRed\n1\t12"\n3\tx\n' '4 1 2 0' --column id
    reads 'a\tb\tid\n"\t"\t1\nx\ty\t1\n' '2 1 2 0' --column id
    quietly 'id\ttext\tn\n1\t"two\nlines"\t5\n1\t"a\tb"\t6\n' '2 1 2 0' --column id
    doubts 'id,town\n1,"\n2,Ely\n1,"\n' '1 0 0 0' 'line 2: .*quote' --column id
    doubts 'a\n"Tis\nb\n12"\n' '2 0 0 0' 'line 2: .*quote'
    { printf 'id\ttown\n'; seq -f $'%g\t"' 60000; } >dittos
    same "$(tally dittos --column id 2>/dev/null)" '60000 0 0 0'
}

@test "--all-columns takes every cell, but no labels or row names" {
    quietly '1 2 3\n1 5\n' '5 1 2 0' --all-columns
    same "$(json '[.list[0].position, .files[0].column]' count text --all-columns --list)" '[4,null]'
    quietly ' [1] 1 2 1\n [4] NA 2 5\n [7] 3\n' '6 2 4 1' --all-columns
    quietly '[1] "a,b" "c d"\n[3] "a,b"\n' '3 1 2 0' --all-columns
    quietly '     [,1] [,2]\n[1,]    1    2\n[2,]    3    1\n     [,3]\n[1,]    2\n[2,]    9\n' '6 2 4 0' --all-columns
    quietly '"","V1","V2"\n"1",7,8\n"2",9,7\n' '4 1 2 0' --all-columns
    quietly '   a  b\n0  5  6\n1  5  7\n' '4 1 2 0' --all-columns
    quietly '"1" 0.5 2\n"2" 0.5 1\n' '4 1 2 0' --all-columns
    quietly 'a;b;\n0,5;None;\n0,50;3;\n1;2;\n' '5 1 2 1' --all-columns
    quietly '1\n2\n1\n' '3 1 2 0' --all-columns
    doubts '1,7\n2,7\n3,8\n' '6 1 2 0' "row's number" --all-columns
    quietly '[1] a b\n[3] a\nLevels: a b\n' '3 1 2 0' --all-columns
    quietly "[1] \"$A\"\n[2] \"$A\"\n" '2 1 2 0'
    rejects '[1] "a" "b"\n[3] "a"\n' --all-columns
    quietly '   0  1\n0  7  8\n1  9  7\n' '4 1 2 0' --all-columns
    doubts '0,1,2\n7,8,9\n' '6 0 0 0' --header --all-columns
    rejects '[[810  85]\n [ 85 810]]\n' 'brackets.*numpy.save' --all-columns
    rejects '1\n' contradicts --all-columns --column 1
}

@test "an option that is given two values says which counts" {
    doubts 'a,b\n1,5\n2,5\n' '2 1 2 0' "--column is given twice; 'b' counts" --column a --column b
    quietly 'a,b\n1,5\n2,5\n' '2 1 2 0' --column b --column b
}

@test "tibbles and data.tables have a row of types, and number their rows" {
    for rows in '1   101   1.5\n2   102   2.5\n3   101   1.5\n' '1:  101   1.5\n2:  102   2.5\n3:  101   1.5\n'; do
        doubts "     id     x\n  <dbl> <dbl>\n$rows" '3 1 2 0' 'line 2: .* was dropped' --column id
        quietly "     id     x\n  <dbl> <dbl>\n$rows" '3 1 2 0' --column id --header-rows 2
    done
    rejects "     x\n$(printf '  %d: 7\\n' 1 2 3 4 5) ---\n100: 8\n" 'line 7: .*omitted' --column x
    box='┌───────┐\n│   x   │\n│ int64 │\n├───────┤\n│     5 │\n│     6 │\n└───────┘\n'
    quietly "$box$box" '4 2 4 0' --column x
}

@test "rulers may stand above a header, and between groups of rows" {
    quietly '=====  =====\nid     name\n=====  =====\n101    Ann\n102    Ann\n=====  =====\n' '2 1 2 0' --column name
    quietly '| id | n |\n|----+---|\n| 1  | a |\n| 2  | b |\n|----+---|\n| 1  | c |\n' '3 1 2 0' --column id
    quietly '| 101 | Ann |\n| 102 | Bob |\n|-----+-----|\n| 101 | Cy  |\n' '3 1 2 0' --column 1
    quietly '|    |   0 |\n|---:|----:|\n|  0 |   5 |\n|  1 |   5 |\n' '2 1 2 0'
}

@test "lists of values with spaces get no note, and brackets do not stick to values" {
    for value in '(555) 123-4567' '10:30 AM' 'SW1A 1AA' '+44 20 7946 0958' 'DE44 5001 0517 5407'; do
        quietly "$value\n$value\n" '2 1 2 0'
    done
    for list in '(1, 2, 1)' 'c(1, 2, 1)' '{1,2,1}'; do
        rejects "$list\n" brackets --all-columns
    done
}

@test "a block of Markdown is read without its backquotes" {
    fence=$(printf '\140\140\140')
    quietly "${fence}csv\nid,x\n1,5\n2,5\n$fence\n" '2 1 2 0' --column x
    quietly "$fence\nfig\npear\nfig\n$fence\n" '3 1 2 0'
}

@test "nothing that could be a row is lost as a footer, a ruler or an empty print" {
    quietly 'id,msg\n1,ok\n1,got <0 rows> back\n2,ok\n' '3 1 2 0' --column id
    doubts 'Load: 12 ms\nTime: 13 ms\nLoad: 14 ms\n' '2 0 0 0' 'line 2: .*dropped' --column 2
    rejects '| a | b |\n|---|---|\n| 1 | 7 |\n2 | 7 |\n' 'line 4: .*columns' --column b
    quietly 'run  x\n───  ────\n1    0.25\n2    0.25\n' '2 1 2 0' --column x
    for gap in '' '\n'; do
        quietly "ann\nbob\n${gap}3 rows affected\n" '3 0 0 0'
    done
    doubts "name,city,remark\n$(printf 'Ann,Ely,x\\n%.0s' 1 2 3)Lee, Jo,Kiev,\n" '4 2 3 0' 'line 5: .*number of cells' --column city
}

@test "a wrapped value is not passed over where a block ends" {
    row=$(printf '| %060d |' 1)
    for rows in {2012..2018}; do
        { printf '| h |\n|---|\n'; yes "$row" | head -"$rows"; echo '| 1234 |'; } >wrapped
        run --separate-stderr collide count wrapped
        [[ $stderr =~ wrapped\ onto|cut\ short ]]
    done
}

@test "a print in pieces or with bare wraps is noted, and row names are never the only column" {
    doubts '    a\n pear\n plum\n      b\n walnut\n orange\n' '5 0 0 0' 'line 4: .*other columns' --header
    doubts "$(printf 'a%059d\\n%-60s\\n\\n' 0 d27f 1 105c)" '4 0 0 0' 'line 1: .*cut short'
    quietly ',id\n0,\n' '0 0 0 1' --header-rows 1
}
