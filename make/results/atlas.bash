#!/usr/bin/env bash
# usage: [PYTHON=PROGRAM] atlas.bash [NAME...]
# Measures the uniforms of other languages in the real software, and compares with the record.
#
# The rule, which was fixed before anything here was counted:
# - The seed is 271 wherever the software takes one: 0.271 for setseed, and 271 for every
#   word of a seed that has several. JavaScript takes none, so each run is another stream.
# - The grid is what `collide count --json` reports for the first 4000 values.
# - The number of values b is 1/step for an even grid. For rounded doubles the model is
#   `--bits 64 --round double`, which is worth b = 1.5 * 2^53.
# - n is sqrt(20 b), rounded up to one significant digit, so that ten or more collisions
#   are due. The first n values of the same stream are counted, as raw doubles.
# - A count that takes over five minutes is given up, and the row has the grid alone.
source make/common.bash

names=(r python numpy pytorch javascript java rand drand48 cpp fortran perl julia go rust octave postgresql duckdb)
record=tests/reference/atlas.tsv
work=$PWD/build/tmp/atlas
languages=$PWD/build/languages
python=${PYTHON:-/usr/bin/python3}

# Ours must come before an old Go. Julia comes last, because it brings a Perl of its own.
PATH=$languages/go/bin:$PATH:$languages/julia/bin
export LC_ALL=C TMPDIR=$work XDG_CACHE_HOME=$work XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work

# ---- The languages
# draw_NAME N writes N raw doubles, where N is a multiple of 1000. The first number that
# version_NAME prints is the version, and it fails if the software is missing.

version_r() { Rscript --version 2>&1; }
draw_r() {
    Rscript --vanilla --default-packages=stats \
        -e "set.seed(271); out <- pipe('cat', 'wb'); writeBin(runif($1), out); invisible(close(out))"
}

version_python() { "$python" --version; }
draw_python() {
    "$python" -B - <<EOF
import array, random, sys
random.seed(271)
for _ in range($1 // 1000):
    sys.stdout.buffer.write(array.array("d", [random.random() for _ in range(1000)]))
EOF
}

version_numpy() { "$python" -B -c 'import numpy; print(numpy.__version__)'; }
draw_numpy() {
    "$python" -B - <<EOF
import numpy, sys
rng = numpy.random.default_rng(271)
for _ in range($1 // 1000):
    sys.stdout.buffer.write(rng.random(1000))
EOF
}

version_pytorch() { "$python" -B -c 'import torch; print(torch.__version__)'; }
draw_pytorch() {
    "$python" -B - <<EOF
import sys, torch
torch.manual_seed(271)
sys.stdout.buffer.write(torch.rand($1).double().numpy())
EOF
}

version_javascript() { node --version; }
draw_javascript() {
    node - <<EOF
const block = new Float64Array(1000), bytes = new Uint8Array(block.buffer), fs = require("fs");
for (let i = 0; i < $1; i += 1000) {
    for (let j = 0; j < 1000; j++) block[j] = Math.random();
    fs.writeFileSync(1, bytes);
}
EOF
}

version_java() { javac -J-XX:-UsePerfData --version; }
draw_java() {
    cat >Draw.java <<EOF
class Draw {
    public static void main(String[] arguments) throws Exception {
        var random = new java.util.Random(271);
        var block = java.nio.ByteBuffer.allocate(8000).order(java.nio.ByteOrder.LITTLE_ENDIAN);
        var out = new java.io.FileOutputStream(java.io.FileDescriptor.out);
        for (long i = 0; i < ${1}L; i += 1000) {
            for (int j = 0; j < 1000; j++) block.putDouble(8 * j, random.nextDouble());
            out.write(block.array());
        }
    }
}
EOF
    java -XX:-UsePerfData Draw.java
}

# in_c N COMPILER SUFFIX HEADER SEEDING VALUE
in_c() {
    cat >"draw.$3" <<EOF
#include <stdio.h>
#include <$4>
int main(void) {
    double block[1000];
    $5;
    for (long i = 0; i < $1; i += 1000) {
        for (int j = 0; j < 1000; j++) block[j] = $6;
        if (!fwrite(block, sizeof block, 1, stdout)) return 1;
    }
}
EOF
    "$2" -O2 "draw.$3" -o draw && ./draw
}

version_rand() { hash cc && getconf GNU_LIBC_VERSION; }
draw_rand() { in_c "$1" cc c stdlib.h 'srand(271)' 'rand() / (RAND_MAX + 1.0)'; }

version_drand48() { version_rand; }
draw_drand48() { in_c "$1" cc c stdlib.h 'srand48(271)' 'drand48()'; }

version_cpp() { g++ -dumpfullversion; }
draw_cpp() { in_c "$1" g++ cc random 'std::mt19937 words(271); std::uniform_real_distribution<double> uniform' 'uniform(words)'; }

version_fortran() { gfortran -dumpfullversion; }
draw_fortran() {
    cat >draw.f90 <<EOF
double precision :: block(1000)
call random_seed(size=length)
call random_seed(put=[(271, i = 1, length)])
open (10, file='/dev/stdout', access='stream', action='write')
do i = 1, $(($1 / 1000))
    call random_number(block)
    write (10) block
end do
end
EOF
    gfortran -O2 draw.f90 -o draw && ./draw
}

version_perl() { perl -e 'print $^V'; }
draw_perl() { perl -e 'srand 271; print pack "d*", map rand, 1 .. 1000 for 1 .. $ARGV[0] / 1000' "$1"; }

# One at a time, because rand(n) takes another way through the generator.
version_julia() { julia --version; }
draw_julia() {
    JULIA_DEPOT_PATH=$work/julia: julia --startup-file=no \
        -e "using Random; Random.seed!(271); for _ in 1:$(($1 / 1000)) write(stdout, [rand() for _ in 1:1000]) end"
}

version_go() { go list math/rand/v2 >/dev/null && go env GOVERSION; }
draw_go() {
    cat >draw.go <<EOF
package main
import ("encoding/binary"; "math"; "math/rand/v2"; "os")
func main() {
    random, block := rand.New(rand.NewPCG(271, 271)), make([]byte, 8000)
    for range $1 / 1000 {
        for j := range 1000 { binary.LittleEndian.PutUint64(block[8*j:], math.Float64bits(random.Float64())) }
        os.Stdout.Write(block)
    }
}
EOF
    CGO_ENABLED=0 go build -o draw draw.go && ./draw
}

# The version is that of the crate, which comes from Debian's folder of crates.
in_cargo() {
    mkdir -p src && touch src/main.rs
    printf '%s\n' '[package]' 'name = "draw"' 'version = "0.0.0"' 'edition = "2021"' \
        '[dependencies]' 'rand = "*"' '[workspace]' >Cargo.toml
    CARGO_HOME=$work/cargo CARGO_TARGET_DIR=target cargo --config 'source.crates-io.replace-with="debian"' \
        --config 'source.debian.directory="/usr/share/cargo/registry"' --offline --quiet "$@"
}
version_rust() { in_cargo tree --prefix none | grep '^rand '; }
draw_rust() {
    cat >src/main.rs <<EOF
use {rand::prelude::*, std::io::Write};
fn main() -> std::io::Result<()> {
    let mut random = StdRng::seed_from_u64(271);
    let mut out = std::io::BufWriter::new(std::fs::File::create("/dev/stdout")?);
    for _ in 0..${1}u64 { out.write_all(&random.gen::<f64>().to_le_bytes())?; }
    out.flush()
}
EOF
    in_cargo run --release
}

version_octave() { octave-cli --version; }
draw_octave() {
    octave-cli --norc --no-history --eval "rand('state', 271); out = fopen('/dev/stdout', 'w');
        for i = 1:$1 / 1000 if fwrite(out, rand(1000, 1), 'double') < 1000 exit(1); end; end; fclose(out);"
}

# A throw-away cluster in single-user mode, which starts no server. PostgreSQL refuses root, who
# therefore runs it as nobody. That user may have no path to build/, and gets the cluster as a descriptor.
postgres_programs() { printf '%s\n' /usr/lib/postgresql/*/bin | sort -rV | paste -sd :; }
version_postgresql() { PATH=$PATH:$(postgres_programs) postgres --version; }
draw_postgresql() (
    PATH=$PATH:$(postgres_programs) cluster=$PWD/cluster as=(env)
    rm -rf cluster && mkdir cluster && exec 4<cluster || exit
    if [ "$(id -u)" = 0 ]; then
        chown nobody cluster && cd / || exit
        cluster=/dev/fd/4 as=(setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups)
    fi
    "${as[@]}" initdb --no-sync --auth reject -D "$cluster" >/dev/null || exit
    # After a header of 19 bytes, each row has 6 bytes of lengths and a big-endian double.
    "${as[@]}" postgres --single -D "$cluster" -c exit_on_error=on -c log_checkpoints=off postgres 3>&1 >/dev/null <<EOF |
SELECT setseed(0.271)
COPY (SELECT random() FROM (SELECT generate_series(1, $1)) AS rows) TO PROGRAM 'cat >&3' (FORMAT binary)
EOF
        perl -e 'read STDIN, $_, 19; print pack "d*", unpack "(x6 d>)*" while read(STDIN, $_, 14000) == 14000'
)

# Through Python, because DuckDB's command writes raw doubles too slowly.
in_duckdb() { "$(command -v "$languages/duckdb/bin/python" || echo "$python")" -B "$@"; }
version_duckdb() { in_duckdb -c 'import duckdb, pandas; print(duckdb.__version__)'; }
draw_duckdb() {
    in_duckdb - <<EOF
import duckdb, sys
duckdb.execute("SET threads = 1; SET enable_progress_bar = false; SELECT setseed(0.271)")
rows = duckdb.execute("SELECT random() AS u FROM range($1)")
while len(chunk := rows.fetch_df_chunk(100)):
    sys.stdout.buffer.write(chunk["u"].to_numpy())
EOF
}

# ---- The driver

# ask version|draw NAME [N]: calls a language's function in a folder of its own.
ask() (mkdir -p "$work/$2" && cd "$work/$2" && "$1_$2" "${@:3}")

# count NAME N FILTER: what jq's filter takes from the count of N values. The status is 124 if time ran out.
count() {
    ask draw "$1" "$2" | timeout --foreground 300 build/bin/collide count - --format f64 --json >"$work/count.json" &&
        jq -r "if .n == $2 then $3 else error(\"$1 wrote \(.n) values, not $2\") end" "$work/count.json"
}

# size KIND STEP FORMAT: n, or a dash for a grid that the rule does not cover.
size() {
    awk -v kind="$1" -v step="$2" -v format="$3" 'BEGIN {
        if (kind == "even") b = 1 / step
        else if (kind == "rounded" && format == "double") b = 1.5 * 2 ^ 53
        else { print "-"; exit }
        for (unit = 1; (10 * unit) ^ 2 < 20 * b; unit *= 10) continue
        for (n = unit; n ^ 2 < 20 * b; n += unit) continue
        printf "%.0f\n", n
    }'
}

# measure NAME VERSION: prints its row.
measure() {
    local grid kind step format n collisions=-
    grid=$(count "$1" 4000 '.grid | "\(.kind // "-") \(.step // "-") \(.format // "-")"') || return
    read -r kind step format <<<"$grid"
    [ "$step" = - ] || step=$(awk "BEGIN { printf \"%.17g\", $step }")
    n=$(size "$kind" "$step" "$format")
    if [ "$n" != - ]; then
        collisions=$(count "$1" "$n" .collisions) || { (($? == 124)) && n=- collisions=-; } || return
    fi
    printf '%s\t%s\t%s\t%s\t%s\t%s\t%s\n' "$1" "$2" "$kind" "$step" "$format" "$n" "$collisions"
}

# compare ROW: says how it stands to the record, and fails if it contradicts it.
compare() {
    awk -F '\t' -v row="$1" '
        BEGIN { split(row, now); grid = now[3] " " (now[3] == "even" ? now[4] : now[5]) }
        $1 == now[1] { split($0, was) }
        END {
            said = now[7] == "-" ? "no count" : now[7] " collisions among " now[6]
            if (!(1 in was)) verdict = "not in the record"
            else if (now[3] now[4] now[5] != was[3] was[4] was[5])
                verdict = "DIFFERS: the record has the grid " was[3] " " (was[3] == "even" ? was[4] : was[5])
            else if (now[1] == "javascript") verdict = "no seed; the record has " was[7]
            else if (now[2] "" != was[2] "") verdict = "the record has " was[7] " with version " was[2]
            else if (now[6] " " now[7] == was[6] " " was[7]) verdict = "as recorded"
            else if (now[7] == "-") verdict = "given up; the record has " was[7]
            else if (was[7] == "-") verdict = "the record has no count"
            else verdict = "DIFFERS: the record has " was[7] " among " was[6]
            printf "%-10s %-8s %s, %s: %s\n", now[1], now[2], grid, said, verdict
            exit verdict ~ /^DIFFERS/
        }' $record
}

for name; do
    [[ " ${names[*]} " == *" $name "* && $name != *' '* ]] || { echo "atlas has no row '$name'; it has ${names[*]}" >&2; exit 2; }
done
(($# > 0)) || set -- "${names[@]}"
rm -rf "$work"
mkdir -p "$work"
trap 'rm -rf "$work"' EXIT

declare -A rows
missing=() failed=()
for name; do
    if ! version=$(ask version "$name" 2>/dev/null) || ! [[ $version =~ [0-9]+(\.[0-9]+)* ]]; then
        missing+=("$name")
    elif row=$(measure "$name" "${BASH_REMATCH[0]}"); then
        rows[$name]=$row
        compare "$row" || failed+=("$name")
    else
        echo "$name could not be measured" >&2
        failed+=("$name")
    fi
done

# Rows that were not measured are kept, so that a copy of this file is a whole record.
{
    echo '# The uniforms of other languages, measured in the real software by make atlas; see docs/atlas.md.'
    echo '# A dash stands for what does not apply, or was given up.'
    printf 'name\tversion\tkind\tstep\tformat\tn\tcollisions\n'
    for name in "${names[@]}"; do
        if [ -n "${rows[$name]-}" ]; then echo "${rows[$name]}"; else awk -v name="$name" '$1 == name' $record; fi
    done
} >"$work/atlas.tsv"
mv "$work/atlas.tsv" build/atlas.tsv

((${#missing[@]} == 0)) || echo "missing, and not measured: ${missing[*]}; run \`make setup atlas\`" >&2
((${#failed[@]} == 0)) || { echo "failed, or different from $record: ${failed[*]}" >&2; exit 1; }
