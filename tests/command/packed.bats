#!/usr/bin/env bats
# gzip, zstd, xz and bzip2. A tally is n, collisions, ties and missing.
# shellcheck disable=SC2154
load helpers
setup() {
    in_scratch
    collide gen -n 4e4 --dist integer:1e5 >values
}

@test "a compressed file has the count of its contents, also from a pipe and joined to another" {
    collide gen -n 4e4 --dist integer:1e5 --format u64 >raw
    want=$(by_uniq values)
    for packer in gzip zstd xz bzip2; do
        $packer -1 <values >packed
        same "$packer $(tally packed) $(json .files[0].packing count packed)" "$packer $want \"$packer\""
        same "$(tally <(cat packed packed; head -c 512 /dev/zero) --as text)" "$(by_uniq <(cat values values))"
        same "$($packer -1 <raw | tally - --format u64)" "$want"
        same "$($packer </dev/null | tally -)" '0 0 0 0'
    done
}

@test "every format may be compressed, and is decompressed again for a list" {
    same "$(gzip <"$samples/float32.npy" | tally -)" '27 3 6 0'
    same "$(gzip <"$samples/excel-unicode.txt" | tally -)" '27 3 6 0'
    same "$(jq -s . values | zstd | tally -)" "$(by_uniq values)"
    sed 's/.*/a rather long identifier, number &/' values >texts
    same "$(collide count <(zstd <texts) --separator none --memory 4M --list --json |
        jq -r '.list[] | "\(.position) \(.first_position)"')" "$(by_position texts)"
}

@test "a compressed file that is cut short, damaged or followed by something else is refused" {
    collide gen -n 4e4 --format f64 >raw
    for packer in gzip zstd xz bzip2; do
        $packer -1 <values >packed
        size=$(wc -c <packed)
        for kept in 20 $((size / 2)) $((size - 1)); do
            refuses "$packer file, and is truncated" count <(head -c $kept packed)
            refuses "$packer file, and is truncated" count <($packer -1 <raw | head -c $kept) --format f64
        done
        refuses "$packer file, and is damaged" count <(cat packed; echo and so on and so forth)
        printf XXXXXXXX | dd of=packed bs=1 seek=$((size - 12)) conv=notrunc status=none
        refuses "$packer file, and is (damaged|truncated)" count packed
    done
    refuses 'gzip inside xz' count <(gzip <values | xz -1)
}

@test "a codec keeps to --memory" {
    xz --lzma2=preset=0,dict=64MiB <values >large.xz
    zstd --long=27 <values >large.zst
    for file in large.xz large.zst; do
        refuses 'needs more than 13 MiB to decompress.*--memory' count $file --memory 16M
        same "$(tally $file --memory 600M)" "$(by_uniq values)"
    done
}
