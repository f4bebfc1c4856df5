#!/usr/bin/env bash
# usage: record.bash verify|record RECORD
# Reports how this build compares with the record, or makes it the record.
source make/common.bash
record=$2

value() {
    awk -v key="$1" '$1 == key { print $2 }' build/results.tsv build/recorded.tsv
}

if [ "$1" = verify ]; then
    cat build/verdict.txt
    [ "$(value record_settings)" = same ] || exit 0
    echo "$(value record_moved) of $(value record_compared) results differ from $record"
    [ "$(value record_moved)" = 0 ]
    exit
fi

if [ "$(value replication_settings)" != published ]; then
    echo "the record is for SEED=$(value published_seed) and N=$(value published_n); make record without other settings" >&2
    exit 1
fi
step record "$record"
{
    echo '# The results of our own build, with those of FULL=1. Written by make record.'
    grep -hvE $'^(long|more_seeds|record_[a-z]+|quoted_[a-z_]+)\t' build/results.tsv build/recorded.tsv | sort
} >build/tmp/record.tsv
cp build/tmp/record.tsv "$record"
