#!/usr/bin/env bats
# Finding the values in a text file. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "each sample has its count, as a file and through a pipe" {
    while IFS=$'\t' read -r file words want; do
        read -ra options <<<"${words#-}"
        options=("${options[@]/#-/--}")
        same "$(tally "$samples/$file" "${options[@]}")" "${want//$'\t'/ }"
        same "$(tally <(cat "$samples/$file") "${options[@]}")" "${want//$'\t'/ }"
    done < <(tail -n +3 "$samples/expected.tsv")
}

@test "the report says what was read" {
    same "$(json '[.type, (.files[0] | .encoding, .separator, .decimal, .column, .column_name)]' \
        count "$samples/r-write-csv2.csv")" '["number","UTF-8","semicolon","comma",2,"x"]'
    run -0 collide count "$samples/excel-unicode.txt"
    [[ $output =~ encoding\ +UTF-16LE.*headings\ +'"Draws of 3 May", "value"'.*type\ +number ]]
}

@test "tables as R writes them" {
    reads '"x"\n"1" 0.5\n"2" 0.5\n"3" NA\n"4" 2\n' '3 1 2 1'
    reads '"x"\n"1" 0.5\n"2" 0.5\n"3" 2\n' '3 1 2 0' --column x
    reads '"a"\t"b"\n"1"\t7\t"u v"\n"2"\t8\t"u v"\n' '2 1 2 0' --column b
    reads 'x\n1 0.5\n2 0.5\n3 0.7\n' '3 1 2 0'
    reads '"x"\n0,5\n0,50\n12\n' '3 1 2 0'
    reads '"","id"\n"1","a"\n"2","b"\n"3","a"\n' '3 1 2 0'
    reads '"","mpg"\n"Mazda RX4",21\n"Mazda RX4 Wag",21\n"Valiant",18.1\n' '3 1 2 0'
}

@test "tables as pandas and NumPy write them" {
    reads ',0\n0,5\n1,5\n2,\n3,7\n' '3 1 2 1'
    reads ',0,1\n0,5,6\n1,5,7\n' '2 1 2 0' --column 0
    reads ',name\n17,a\n4,a\n' '2 1 2 0'
    reads 'x\n1.0\n""\n1.0\n' '2 1 2 1'
    reads '# a,b\n1,5\n2,5\n' '2 1 2 0' --column b
    reads '# a b\n1.0e+00 5.0e+00\n2.0e+00 5.0e+00\n' '2 1 2 0' --column b
    reads '   1.5    2\n  11.5    2\n' '2 1 2 0' --column 2
}

@test "tables as spreadsheets write them" {
    reads 'Title,,\n,,\nid,name,x\n1,a,5\n2,b,5\n3,c,6\n' '3 1 2 0' --column x
    reads 'Title,,\n,,\nid,name,x\n1,a,5\n2,b,5\n3,c,6\n4,d,7\n' '4 1 2 0' --column 3
    reads 'sep=;\nid;x\na;1,5\nb;1,50\n' '2 1 2 0' --column x
    reads 'x,\n1,\n1,\n2,\n' '3 1 2 0'
    reads 'id,x\n1,"0,5"\n2,"0,50"\n' '2 1 2 0' --column x
    reads '1\n#N/A\n1\n' '2 1 2 1'
    reads 'a,b\n"two\nlines",1\n"two\r\nlines",2\n"two",3\n' '3 1 2 0' --column a
    reads 'a\tb\n5" disk\t1\n5" disk\t2\n' '2 1 2 0' --column a
}

@test "titles and headers are words above more numbers, five at most" {
    reads 'a\nb\nc\nd\nx\n1\n2\n3\n4\n5\n5\n' '6 1 2 0'
    reads 'a\nb\nc\nd\nf\nx\n1\n2\n3\n4\n5\n6\n7\n' '13 0 0 0'
    quietly 'x\n1\n' '1 0 0 0'
    reads 'x\nNA\n1\n1\n' '2 1 2 1'
    reads 'country,2023\na,1\nb,1\n' '2 1 2 0' --column 2 --header
    for value in 007 9f3a deadbeef 0x1f; do
        reads "$value\n1\n2\n3\n" '4 0 0 0'
    done
}

@test "above text the first line is data, unless the user says otherwise" {
    reads 'id\na\na\n' '3 1 2 0'
    reads 'id\na\na\n' '2 1 2 0' --header
    reads 'full name\nA B\nA B\n' '2 1 2 0' --column 'full name'
    reads 'x\n1\n1\n' '3 1 2 0' --no-header
    reads '9\n1\n1\n' '2 1 2 0' --header
    same "$(tally "$samples/uuids.csv" --column 3)" '27 3 6 0'
}

@test "one value a line may hold spaces, a comma or quotes" {
    reads '2024-01-01 12:00\n2024-01-01 13:00\n2024-01-01 12:00\n' '3 1 2 0'
    reads 'a\nb, c\nd\na\n' '4 1 2 0'
    reads '"Yes" she said\n"Yes" he said\nb\n"b"\n' '4 1 2 0'
    reads 'a,b\na,c\n"a,b\n#x\n' '4 0 0 0' --separator none
}

@test "comments are skipped, but colours are values" {
    reads '# one\n#two\n1\n  # three, "\n1\n' '2 1 2 0'
    same "$(json .comment_lines count text)" 3
    reads '#ff0000\n#00ff00\n#ff0000\n' '3 1 2 0'
    reads '1\n#DIV/0!\n1\n' '3 1 2 0'
}

@test "commas in numbers are told from commas between them, or the user is asked" {
    reads '0,25\n0,250\n0,7\n' '3 1 2 0'
    reads '3,5\n3,50\n4\n' '3 1 2 0'
    reads '1,000\n1\n12,345,678\n1,000\n' '4 1 2 0'
    reads 'a;b\nx;1.000\ny;1\n' '2 0 0 0' --column b
    rejects '1,5\n2,5\n1,50\n' 'line 1: "1,5" .*--decimal comma.*--column'
    reads '1,5\n2,5\n1,50\n' '3 1 2 0' --decimal comma
    reads '1,5\n2,5\n3,5\n' '3 2 3 0' --column 2
    reads '1,5\n1,6\n1,7\n' '3 2 3 0' --column 1
    reads '0,5 0,7\n0,50 0,8\n' '2 1 2 0' --column 1
}

@test "a column that cannot be chosen is answered with the columns" {
    refuses 'several columns.*1 "row", 2 "note", 3 "id"' count "$samples/uuids.csv"
    refuses "no column 'ID'.*3 \"id\"" count "$samples/uuids.csv" --column ID
    refuses 'no column 4' count "$samples/uuids.csv" --column 4
    rejects 'My data\n0.1,0.2\n0.3,0.4\n' 'several columns'
}

@test "a broken row is refused by its line, and a short one has missing values" {
    rejects 'a,b\n1,2\n3,4\n5,6,7\n' 'line 4: .*number of cells' --column b
    rejects 'a,b\n1,2\n3,4\n5,"6\n7,8\n' 'line 4: .*not closed.*--separator none' --column b
    rejects 'a,b\n1,2\n3,4\n"5"x,6\n' 'line 4: .*after its closing quote' --column b
    reads 'a,b\n1,2\n3,2\n5\n' '2 1 2 1' --column b
}

@test "options that cannot apply are refused" {
    rejects '1\n' 'not both.*--model' --rng r-lecuyer
    rejects '1\n' 'contradicts' --header --no-header
    rejects '1\n' 'needs a model' --alpha 1%
    refuses 'no file to read' count -n 5 --column 1
    refuses 'only once' count - -
    refuses "cannot open 'absent'" count absent
    refuses 'is a directory' count .
}

@test "a header one cell short leaves the first column to the index" {
    reads '   a  b\n0  5  1\n1  5  2\n2  7  3\n' '3 1 2 0' --column a
    reads '   a  b\n4  5  1\n9  5  2\n2  7  3\n' '3 0 0 0' --column b
    reads '   val\n0  0.5\n1  0.5\n2  0.7\n' '3 1 2 0'
    reads 'val\n1 aa\n2 aa\n3 b\n' '3 1 2 0'
    reads 'name\nAnn Lee\nBo Lee\nAnn Lee\n' '3 1 2 0' --column name
}

@test "numbers printed several to a line are not counted as lines" {
    rejects '[1] 1 2 1\n' 'several columns.*every cell'
    rejects ' [1] 1 2 1\n [4] 1 2 5\n [7] 3\n' 'several columns'
    rejects '1 2 3\n1 5\n' 'several columns'
    rejects '1 NA 3\n' 'several columns'
}

@test "a word in another column does not make a row of text a heading" {
    rows='age,name\nunknown,Ann\n31,Bo\n42,Ann\n50,Cy\n27,Di\n'
    reads "$rows" '5 1 2 0' --column name
    reads "$rows" '5 1 2 0' --column 2
}

@test "a row of a table may begin with #, if its first column is text" {
    reads 'a,n\n#1,1\nb,2\n# so, a comment\n#1,3\n' '3 1 2 0' --column a
    reads 'colour,name\n#ff0000,dark red\n#ff0000,red x\n#00ff00,light green\n' '3 1 2 0' --column colour
    reads 'a,n\n1,1\n#2,1\n3,2\n4,3\n' '3 0 0 0' --column n
}

@test "what write.table cannot read back is refused" {
    rows='"a" "n"\n"1" "x\\"y" 1\n"2" "b" 2\n"3" "b" 2\n"4" "b" 2\n'
    rejects "$rows" 'line 2: a quoted cell' --column a
    rejects "$rows" 'line 2: a quoted cell' --column n
    rejects '"val"\n"1" 2020-01-01 10:00:01\n"2" 2020-01-01 10:00:01\n' 'line 2: a quoted cell' --column val
}

@test "names that are numbers, an empty frame, and a long run of missing values" {
    reads 'name,2020,2021\na,1,2\nb,1,3\n' '2 1 2 0' --column 2020
    reads '"","x"\n' '0 0 0 0'
    reads "x\\n$(printf 'NA\\n%.0s' {1..1200})1\\n1.0\\n" '2 1 2 1200'
    doubts '0\n0.5\n0.25\n' '3 0 0 0' --header
    run -0 collide count - --bits 32 </dev/null
    [[ $output == *'nothing to test'* && $output != *fits* ]]
}
