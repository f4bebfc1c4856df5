#!/usr/bin/env bats
# Raw and NumPy files; tests/samples/arrays.py wrote the arrays.
# shellcheck disable=SC2154
load helpers
setup() { in_scratch; }

@test "raw files agree with sort and uniq on the same values" {
    for case in 'f64 --dist gamma:0.001' 'f32 --round float' 'u32 --dist integer:1e5' 'u64 --dist integer:1e5'; do
        read -ra options <<<"$case"
        collide gen -n 50000 "${options[@]:1}" >values
        collide gen -n 50000 --format "${options[@]}" >raw
        same "$(tally raw --format "${options[0]}")" "$(by_uniq values)"
        same "$(tally - --format "${options[0]}" <raw)" "$(by_uniq values)"
    done
}

@test "the zeros are one value and NaN is missing" {
    reads '\0\0\0\0\0\0\0\x80\0\0\xc0\x7f\x01\0\xc0\xff' '2 1 2 2' --format f32
    reads '\0\0\0\0\0\0\0\x80\0\0\xc0\x7f\x01\0\xc0\xff' '4 0 0 0' --format u32
}

@test "NumPy arrays of every type and order hold the numbers that text does" {
    for file in "$samples"/arrays/??-*.npy; do
        code=${file##*/}
        case $code in
        f*) edge=NA want='10 7 10 2' ;;
        i*) edge=-1 want='12 8 12 0' ;;
        u*) edge=$(printf %u $((${code:1:1} == 8 ? -1 : 256 ** ${code:1:1} - 1))) want='12 8 12 0' ;;
        esac
        same "$code $(tally "$file" <(printf '%s\n' 0 1 100 1 100 "$edge"))" "$code $want"
        same "$code $(tally "$file" "${file/big/little}")" "$code $want"
    done
    same "$(tally "$samples"/arrays/??-*.npy)" '126 118 126 6'
}

@test "any shape and version is read" {
    same "$(tally "$samples/arrays/matrix.npy")" '6 1 2 0'
    same "$(tally "$samples/arrays/version2.npy" --format f64)" '3 1 2 0'
    [ "$(uname -m)" = x86_64 ] || skip 'the long doubles are those of x86-64'
    same "$(tally "$samples/arrays/x87.npy" <(echo 18446744073709551615))" '5 2 4 1'
}

@test "a truncated or foreign binary file is refused, also from a pipe" {
    collide gen -n 1e4 --format f64 | head -c 79999 >raw
    refuses 'truncated.*79999 bytes' count raw --format f64
    refuses 'truncated.*79999 bytes' count <(cat raw) --format f64
    for size in 7 60 128 232; do
        head -c $size "$samples/float32.npy" >cut.npy
        refuses truncated count cut.npy
        refuses truncated count <(cat cut.npy)
    done
    refuses 'more than one array' count <(cat "$samples"/float32.npy{,})
    refuses '"<c16"; only integers and floats' count "$samples/arrays/complex.npy"
    refuses '"a" is not a number.*binary' count "$samples/float32.npy" <(echo a)
    refuses 'leave out --column' count "$samples/arrays/matrix.npy" --column 2
}

@test "an npy type may leave out the order of its bytes" {
    for type in "'f8' " "'=f8'"; do
        LC_ALL=C sed "1s/'<f8'/$type/" "$samples/arrays/f8-little.npy" >native.npy
        same "$(tally native.npy)" '5 2 4 1'
    done
}

@test "containers are refused with the way to convert them, whatever the options" {
    while read -r file pattern; do
        refuses "$pattern" count "$samples/foreign/$file"
        refuses "$pattern" count <(cat "$samples/foreign/$file") --format u32
    done <<'END'
table.xlsx workbook.*read_excel
table.ods workbook.*read_excel
table.parquet Parquet.*duckdb
table.pickle pickle.*read_pickle
table.sqlite SQLite.*sqlite3
table.zip zip archive.*unzip
table.tar.gz tar archive.*tar xf
arrays.npz npz.*unzip
strings.npy <U2.*numpy.load
records.npy structured.*FIELD
gzip.rds rds.*readRDS
xz.rds rds.*readRDS
plain.rds rds.*readRDS
ascii.rds rds.*readRDS
workspace.RData RData.*load
END
}

@test "raw numbers that only begin like a container or a compressed file are counted" {
    for magic in '\x1f\x8b\x08\0' '\x28\xb5\x2f\xfd' '\xfd7zXZ\0\0\1' BZh9 'PK\3\4' PAR1 '\x93NUMPY\1\0' 'X\n\0\0'; do
        collide gen -n 1000 --dist raw --format u32 | cat <(printf %b "$magic") - >numbers
        od -An -v -tu4 -w4 numbers >words
        same "$magic $(tally numbers --format u32 2>/dev/null)" "$magic $(by_uniq words)"
    done
    quietly 'PAR1\nBZh9\nPAR1' '3 1 2 0'
    quietly 'BZh91\nBZh92\n' '2 0 0 0'
}

@test "options that do nothing for an array are not passed over in silence" {
    run -0 collide count "$samples/float32.npy" --header --format f64
    [[ $output == *'overrules --format'*'--header is for tables'* ]]
    refuses '--missing is for text' count "$samples/float32.npy" --missing 0
}

@test "text that is read as binary brings a note" {
    seq 1000000 1000100 >lines
    run -0 --separate-stderr collide count lines --format u64
    [[ $stderr == *'looks like text'* ]]
}

@test "NaN and -0 are found wherever they stand among doubles" {
    for before in 0 1 31 32 33 100; do
        {
            collide gen -n $before --format f64
            printf '\0\0\0\0\0\0\0\x80\0\0\0\0\0\0\xf0\x7f\0\0\0\0\0\0\xf0\xff'
            collide gen -n 40 --seed 1 --format f64
            printf '\1\0\0\0\0\0\xf8\x7f\0\0\0\0\0\0\0\0'
            collide gen -n 40 --seed 2 --format f64
        } >doubles
        same "$(tally doubles --format f64)" "$((before + 84)) 1 2 1"
    done
}

@test "formats that are text are refused, unless their lines are asked for" {
    for text in '@r1\nACGT\n+\nIIII\n' '>chr1\nACGTTGCA\nACGT\n' '(lp0\nF0.5\naF0.5\na.' 'RDA3\nA\n3\n'; do
        rejects "$text" 'does not read; convert it with: '
        same "$(json .n count text --separator none)" "$(grep -c '' text)"
    done
    reads '@ann\nbob\n+1\n@ann\n' '4 1 2 0'
    quietly '> one\nquoted\n> one\n' '3 1 2 0'
}

@test "a magic number is found behind HDF5's user block, and in every frame of lz4" {
    { head -c 2048 /dev/zero; printf '\x89HDF\r\n\x1a\n'; } >block
    refuses HDF5 count block --format f64
    for size in 40 50 60 70; do
        rejects "\x04\x22\x4d\x18\x64\x$size\0\0" lz4 --format f64
    done
}
