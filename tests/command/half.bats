#!/usr/bin/env bats
# Rounding to half precision and to bfloat16.
load helpers

setup() { in_scratch; }

@test "the table of 16-bit formats is matched" {
    rows=0
    while IFS=$'\t' read -r command key value; do
        read -ra arguments <<<"$command"
        case $key in
        n | collisions | exact) within=0 ;;
        log_*) within=1e-6 ;;
        *) within="1e-12 * $value" ;;
        esac
        same "$command: $(json "(.$key | tonumber) - ($value) | fabs <= $within" "${arguments[@]}")" "$command: true"
        rows=$((rows + 1))
    done < <(grep -v '^#' "$BATS_TEST_DIRNAME/../reference/half.tsv" | tail -n +2)
    ((rows > 100))
}

@test "float shows the fields and the neighbours, among the subnormals and at the top" {
    # NumPy: float16(0.1).view(uint16) is 0x2e66, and 65504 is its largest.
    same "$(json .bits float 0.1 --round half)" '"0 01011 1001100110"'
    same "$(json .bits float -0.1 --round bfloat16)" '"1 01111011 1001101"'
    same "$(json '[.kind, .fraction, .below]' float 2^-24 --round half)" '["subnormal",1,0]'
    same "$(json '[.spacing_below, .spacing_above] | map(log2)' float 2^-14 --round half)" '[-24,-24]'
    same "$(json '[.spacing_below, .spacing_above] | map(log2)' float -1 --round half)" '[-10,-11]'
    same "$(json '[.value, .above]' float 65519.99 --round half)" '[65504,null]'
    same "$(json '[.kind, .exponent]' float 65520 --round half)" '["infinite",31]'
    same "$(json .bits float nan --round half)" '"0 11111 1000000000"'
}

@test "a number is rounded once, and not by way of a double" {
    same "$(json .value float 2049.00000000000000001 --round half)" 2050
    same "$(json .value float 257+2^-70 --round bfloat16)" 258
    same "$(json .kind float 2^-25 --round half) $(json .kind float 2^-25+2^-99 --round half)" '"zero" "subnormal"'
}

@test "gen and count round alike, whatever the binary format" {
    for format in half bfloat16; do
        collide gen -n 5000 --dist normal --round $format >values
        read -r _ collisions _ < <(by_uniq values)
        ((collisions > 1000))
        same "$(json .collisions count -n 5000 --dist normal --round $format)" "$collisions"
        same "$(json .collisions count -n 5000 --dist normal --round $format --format f32)" "$collisions"
        collide gen -n 5000 --dist normal --round $format --format f32 >floats
        same "$(json .collisions count floats --format f32)" "$collisions"
    done
}

@test "a count is tested against the rounded model, also in parts" {
    want=$(awk -F '\t' '$1 == "odds -n 1000 --bits 32 --round half" && $2 == "expected" { print $3 }' \
        "$BATS_TEST_DIRNAME/../reference/half.tsv")
    for part in 1 2; do collide count -n 1000 --round half --part $part/2 --save $part.part >/dev/null; done
    same "$(json ".expected / $want - 1 | fabs < 1e-12" merge 1.part 2.part)" true
    [[ $(collide count -n 1000 --round bfloat16) == *'2^32 equally likely values, rounded to bfloat16'*'fits the model'* ]]
}

@test "whole numbers that half precision cannot hold are refused" {
    refuses 'up to 4294967295, too large for --round half.*bfloat16' count -n 5 --dist raw --round half
    refuses 'too large for --round half' gen -n 5 --dist integer:65520 --round half
    same "$(collide gen -n 1 --dist integer:6 --round half)" 4
}

# notes ARGUMENT...: what `collide count` says beside its report.
notes() { { collide count "$@" >/dev/null; } 2>&1; }

@test "values that the model cannot give get a note, and no others do" {
    outside='do not all lie in [0, 1]'
    [[ $(notes -n 1000 --dist normal --round half --bits 32) == *"$outside"* ]]
    [[ $(notes -n 1000 --dist normal --model r-mersenne) == *"$outside"* ]]
    same "$(notes -n 1000 --dist normal --bits 32)" ''
    same "$(notes -n 1000 --dist raw --model r-mersenne)" ''
    { collide gen -n 2e5; printf '%s\n' 0 -0.0 1; } >uniforms
    same "$(notes uniforms --bits 32 --round float)" ''
    for stray in 1.0000000000000002 -5e-324; do
        for memory in 1M 1G; do
            [[ $(notes uniforms <(echo $stray) --bits 32 --round float --memory $memory) == *"$outside"* ]]
        done
    done
    [[ $(notes <(seq 2) --model python) == *"$outside"* ]]
    [[ $(notes uniforms --as text --bits 32 --round half) == *'[0, 1]'*texts* ]]
    collide count -n 1000 --dist normal --round half --save part >/dev/null
    [[ $(collide merge part --bits 32 --round half 2>&1) == *"$outside"* ]]
    [[ $(notes <(seq 7) --space 6) == *'7 different values'*'only 6' ]]
    same "$(notes <(seq 7) --space 7)" ''
}
