#!/usr/bin/env bats
# Encodings, line ends, equality and escaping. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "any line ending will do, and the last may be absent" {
    for end in '\n' '\r\n' '\r' '\r\r\n' ' \n\n'; do
        reads "x${end}1${end}2${end}1" '3 1 2 0'
    done
    reads '1\r\n2\r1\n\x1a' '3 1 2 0'
    reads '' '0 0 0 0'
}

@test "files in different encodings make one sample" {
    printf 'café €\n' >utf8
    for encoding in UTF-16 UTF-16LE UTF-16BE UTF-32 WINDOWS-1252; do
        iconv -f UTF-8 -t $encoding utf8 >other.$encoding
    done
    printf '\xef\xbb\xbf\xc2\xa0café € ' >other.padded
    same "$(tally utf8 other.*)" '7 6 7 0'
    printf '\xa4\n' >latin9
    same "$(json .most_repeated[0].value count latin9 latin9 --encoding ISO-8859-15)" '"€"'
    refuses "unknown encoding 'zebra'" count latin9 --encoding zebra
}

@test "characters, line ends and quoted cells may straddle the chunks" {
    for pad in '' x xx xxx xxxx xxxxx xxxxxx; do
        { echo "$pad."; yes '𝄞€' | head -40000; } | sed 's/$/\r/' >long
        iconv -f UTF-8 -t UTF-16 long >wide
        same "$(tally long wide)" '80002 80000 80002 0'
        { echo "a,b$pad"; yes $'"1\n2",3' | head -80000; } >cells
        same "$(tally cells --column a)" '40000 39999 40000 0'
    done
}

@test "Windows-1252 is recognised late in a file, and a mixture is refused" {
    { seq -f 'id%g' 50000; printf 'caf\xe9'; } >late
    same "$(tally late <(echo café))" '50002 1 2 0'
    { echo café; cat late; } >mixed
    refuses 'mixed, line 50002: .*not UTF-8.*--encoding' count mixed
}

@test "a binary file given as text is refused at once" {
    collide gen -n 1e4 --format f64 >doubles
    collide gen -n 1e4 --dist integer:50 --format u32 >small
    for file in doubles small /dev/zero; do
        refuses 'line [0-9]+: .*binary.*--format' count $file
    done
    refuses binary count "$samples/float32.npy" --format text
    refuses binary count <(collide gen -n 2^60 --format f64 2>/dev/null)
}

@test "a line may have 1 MiB and no more" {
    line() { head -c "$1" /dev/zero | tr '\0' "$2"; echo; }
    { line 1048576 x; line 1048576 x; line 1048575 x; } >long
    same "$(tally long --memory 1M)" '3 1 2 0'
    { line 1048576 7; line 1048576 7; } >digits
    same "$(json '[.type, .collisions]' count digits)" '["number",1]'
    { echo a; line 1048577 x; } >longer
    refuses 'line 2: .*1 MiB' count longer
    refuses 'line 1: .*1 MiB' count <(tr '\0' x </dev/zero 2>/dev/null)
}

@test "a late value changes how all are compared" {
    seq 100000 >start
    same "$(tally start <(echo -1; echo 1.0))" '100002 1 2 0'
    same "$(tally start <(printf '%s\n' 0.5 9007199254740993 9007199254740992 -7 1e2))" '100005 1 2 0'
    same "$(tally start <(echo 007; echo 1.0; echo 1) 2>/dev/null)" '100003 1 2 0'
}

@test "the note names the first stray value, whatever the threads" {
    { echo x; seq 200000; echo oops; seq 100000; yes 007 | head -100000; } >stray
    for threads in 1 2 7; do
        run -0 --separate-stderr collide count stray --threads $threads
        same "$stderr" 'collide: note: stray, line 200002: "oops" is not read as a number, so all values are compared as text'
    done
    refuses 'line 200002: "oops" is not a number' count stray --as number
    reads '007\n7\n' '2 1 2 0' --as number
    reads '1\n1.0\n' '2 0 0 0' --as text
}

@test "too few digits for the model bring a warning" {
    collide gen -n 100 | awk '{ printf "%.6f\n", $1 }' >short
    run -0 --separate-stderr collide count short --bits 32
    [[ $stderr == *'at most 6 digits'* ]]
    run -0 --separate-stderr collide count short --space 1000
    same "$stderr" ''
    run -0 --separate-stderr collide count <(collide gen -n 100) --bits 53
    same "$stderr" ''
}

@test "values are escaped for the terminal and for JSON" {
    value=$'a\e]0;"\\\a\xc2\x9b\xe2\x80\xaeé'
    printf '%s\n' "$value" "$value" >$'odd\e\xff'
    run -0 collide count odd* --list
    [[ $output == *'"a\u001b]0;\"\\\u0007\u009b\u202eé"  (2 times)'* && $output != *$'\e'* ]]
    same "$(collide count odd* --list --json | jq -r '.list[0].value')" "$value"
}

@test "the most repeated values lead, and the list gives rows of the data" {
    printf '%s\n' x 5 NA -2 5 -2 0 -0.0 0 >values
    same "$(json '[.most_repeated[0][], .list[][]]' count values --list)" '[0,3,5,4,1,-2,5,3,0,7,6,0,8,6]'
    run -0 collide count <(printf '%s\n' 340282366920938463463374607431768211455{,} -1{,}) --list --json
    [[ $output == *'"value": 340282366920938463463374607431768211455, "position": 2'*'"value": -1,'* ]]
}

@test "the last letter of a file is not left in the converter" {
    reads 'ab\nac\na\nad' '4 0 0 0' --encoding CP1258
    reads 'a\na' '2 1 2 0' --encoding CP1258
}

@test "digits that a double loses are noted if anything collides" {
    doubts '1700000024.123456007\n1700000024.123456014\n' '2 1 2 0' 'line 1: .*digits.*--as text'
    quietly '1700000024.123456007\n1700000024.123456014\n' '2 0 0 0' --as text
    quietly '1700000024.123456007\n1700000025.123456014\n' '2 0 0 0'
    quietly '1.000000000000000056e-01\n0.1\n' '2 1 2 0'
}

@test "identifiers in two cases are noted, unless the case is their own" {
    doubts "$A\n$B\n${A^^}\n" '3 0 0 0' 'line 3: .*case'
    doubts "[\"${A^^}\", \"${B^^}\", \"$A\"]" '3 0 0 0' 'value 3: .*case'
    quietly "${A^^}\n${B^^}\n${A^^}\n" '3 1 2 0'
    quietly 'aB3dE6gH9\nZy8xW5vU2\nqq7rstuvw\nKl4mN1oP0\n' '4 0 0 0'
}

@test "the infinities are told apart in JSON" {
    printf '%s\n' Inf -Inf Inf -Inf Inf >values
    same "$(json '[.most_repeated[], .list[0] | [.value, .infinite]]' count values --list)" '[[null,1],[null,-1],[null,1]]'
}

@test "many files are not all open at once, even if empty or compressed" {
    for i in {1..100}; do
        echo $((i % 90)) >"file$i"
        : >"file$i.empty"
    done
    gzip file1?
    same "$(ulimit -n 40; tally file* --threads 3)" '100 10 20 0'
}

@test "negative whole numbers that no word holds stay apart" {
    quietly '-9223372036854776000\n-9223372036854776001\n-9223372036854775809\n-9.223372036854776001e18\n' '4 1 2 0'
    same "$(collide count text --json | grep -o '"value": [^,]*')" '"value": -9223372036854776001'
    quietly '-9223372036854775808\n-9223372036854775808.0\n-18446744073709551615\n-18446744073709551614\n' '4 1 2 0'
}

@test "--encoding UTF-16 takes the order of the bytes from the file" {
    for order in LE BE; do
        printf '東京\n大阪\n東京\n' | iconv -f UTF-8 -t UTF-16$order >wide
        same "$(json '[.collisions, .most_repeated[0].value]' count wide --encoding UTF-16)" '[1,"東京"]'
    done
}

@test "a standard input that does not block is waited for" {
    unblock='import os, sys; os.set_blocking(0, False); os.execvp(sys.argv[1], sys.argv[1:])'
    same "$({ echo 1; sleep 0.3; echo 1; } | python3 -c "$unblock" collide count - --json | jq .collisions)" 1
}

@test "whole lines are not taken for numbers in silence" {
    reads 'x,y\n3,1\n3,10\n' '2 0 0 0' --separator none --header
    doubts '3,1\n3,10\n' '2 1 2 0' 'line 2: .*decimal comma.*--as text' --separator none
    doubts 'p\n"3,1"\n"3,10"\n' '2 1 2 0' '--as text'
    quietly '3,1\n3,10\n' '2 1 2 0' --separator none --decimal comma
}
