#!/usr/bin/env bash
# Times whole `collide count` commands beside their peers, and fails if any two
# disagree. The commands of a row take turns, and each one's best time counts.
# With the argument `targets`, it stops after the three comparisons that we aim to win.
set -euo pipefail
export LC_ALL=C
PATH=$PWD/build/bin:$PWD/build/bench:$PATH
data=$(mktemp)
trap 'rm -f "$data"{,.duckdb,.collide}' EXIT

# Each contestant prints a count, alone or in JSON: the collisions or, for text, the repeated values.
raw() { collide count "$data" --format f64 --json "$@"; }
one_thread() { raw --threads 1; }
two_threads() { raw --threads 2; }
in_128M() { raw --threads 2 --memory 128M; }
portable() { COLLIDE_PORTABLE=1 raw --threads 1; }
by_vqsort() { vqsort "$data"; }
avx2_sort() { vqsort "$data" avx2; }
raw_in_R() { Rscript -e "cat(sum(duplicated(readBin('$data', 'double', $n))))"; }
raw_in_numpy() { "$python" -c "import numpy as N; x = N.fromfile('$data'); print(x.size - N.unique(x).size)"; }
text() { collide count "$data" --json | jq '.ties - .collisions'; }
text_in_16M() { collide count "$data" --json --memory 16M | jq '.ties - .collisions'; }
sort_in_16M() { sort -S 16M "$data" | uniq -d | wc -l; }
column() { command time -f %M -o "$data.collide" collide count "$data" --column id --threads 2 --json; }
by_duckdb() {
    command time -f %M -o "$data.duckdb" duckdb -csv -noheader \
        -c "set threads = 2; select count(id) - count(distinct id) from read_csv('$data')"
}
by_sort() { sort "$data" | uniq -d | wc -l; }
text_in_R() { Rscript -e "x <- scan('$data', $r_type, quiet = TRUE); cat(length(unique(x[duplicated(x)])))"; }
text_in_numpy() {
    "$python" -c "import numpy as N; print((N.unique(N.loadtxt('$data', '$numpy_type'), return_counts=True)[1] > 1).sum())"
}

# race ROUNDS CONTESTANT...: sets best[CONTESTANT] to its nanoseconds a value.
declare -A best
race() {
    local round contestant start answer agreed='' time
    best=()
    for ((round = 0; round < $1; round++)); do
        for contestant in "${@:2}"; do
            start=${EPOCHREALTIME/./}
            answer=$("$contestant")
            time=$((${EPOCHREALTIME/./} - start))
            [[ ! $answer =~ \"collisions\":\ ([0-9]+) ]] || answer=${BASH_REMATCH[1]}
            [ "$answer" = "${agreed:=$answer}" ] || { echo "$contestant counts $answer, not $agreed" >&2; exit 1; }
            ((${best[$contestant]:-$time} < time)) || best[$contestant]=$time
        done
    done
}

# row LABEL PEER CONTESTANT...: nanoseconds a value, and how many times as fast as the peer.
row() {
    printf '%-11s %4s' "$1" "$n"
    for contestant in "${@:2}"; do
        awk -v t="${best[$contestant]}" -v peer="${best[$2]}" -v n="$n" -v is_peer="${contestant/#$2/1}" \
            'BEGIN { printf is_peer == 1 ? " %10.1f" : " %8.1f %5.1fx", 1000 * t / n, peer / t }'
    done
    echo
}

heading() {
    printf '\n%-11s %4s %10s' data n "$1"
    printf ' %15s' "${@:2}"
    echo
}

# against_duckdb SHAPE
against_duckdb() {
    command -v duckdb >/dev/null || { printf '\nDuckDB is not on the path, and was not measured.\n'; return; }
    heading by_duckdb collide
    n=1e7
    shapes "$1" $n >"$data"
    race 5 by_duckdb column
    row "$1" by_duckdb column
    printf '%-16s %7d MB %5d MB\n' '  largest size' $(($(<"$data.duckdb") / 1000)) $(($(<"$data.collide") / 1000))
}

# shellcheck source=tests/bench/peers.bash
source tests/bench/peers.bash
others=()
! command -v Rscript >/dev/null || others+=(in_R)
[ -z "$python" ] || others+=(in_numpy)

echo 'Nanoseconds a value, and the speed relative to the first column.'
echo 'The targets, on one thread: ahead of vqsort with every value twice, and 1.5 times as fast'
echo 'on uniforms. On two threads: 3 times as fast as DuckDB on a plain table of UUIDs.'
grep -qsw avx512vl /proc/cpuinfo || echo 'No AVX-512 was found, so both rows of a pair use the same sort.'
heading vqsort one_thread
for shape in each-twice random; do
    for n in 1e6 1e7 1e8; do
        shapes $shape $n >"$data"
        race "$([ $n = 1e8 ] && echo 5 || echo 9)" by_vqsort avx2_sort one_thread
        row $shape by_vqsort one_thread
        row ' no AVX-512' avx2_sort one_thread
    done
done
against_duckdb table
[ "${1:-}" != targets ] || exit 0

heading by_vqsort one_thread two_threads
for n in 1e6 1e7 1e8; do
    for shape in random sorted constant half-zero range-1e3 range-1e6 high-bits each-twice; do
        shapes $shape $n >"$data"
        race 9 by_vqsort one_thread two_threads
        row $shape by_vqsort one_thread two_threads
    done
done

heading by_vqsort in_128M portable "${others[@]}"
n=1e8
shapes random $n >"$data"
race 2 by_vqsort in_128M portable "${others[@]/#/raw_}"
row random by_vqsort in_128M portable "${others[@]/#/raw_}"

heading by_sort collide "${others[@]}"
n=1e7
for shape in uniforms integers uuids words; do
    case $shape in
    uniforms) collide gen -n $n; r_type=0 numpy_type=f8 ;;
    integers) collide gen -n $n --dist raw; r_type=0 numpy_type=u8 ;;
    *) shapes $shape $n; r_type="''" numpy_type=S36 ;;
    esac >"$data"
    race 2 by_sort text "${others[@]/#/text_}"
    row $shape by_sort text "${others[@]/#/text_}"
done

against_duckdb quoted

heading sort_in_16M text_in_16M
for n in 1e6 1e7; do
    shapes uuids $n >"$data"
    race 5 sort_in_16M text_in_16M
    row uuids sort_in_16M text_in_16M
done
