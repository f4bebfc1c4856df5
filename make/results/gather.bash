#!/usr/bin/env bash
# usage: gather.bash PUBLISHED RECORD QUOTED RESULTS...
# Joins the experiments' results in build/results.tsv, and holds them against the published ones
# and the record. build/recorded.tsv gets what the text takes from the record or says about it,
# and what it quotes of other software.
source make/common.bash
step gather build/results.tsv
mkdir -p build/tex

cut -f 1,2 "${@:4}" >build/tmp/measured.tsv
awk -v table=build/tmp/replication.tex -f build/src/scripts/replicate.awk build/tmp/measured.tsv "$1" |
    cat build/tmp/measured.tsv - >build/tmp/all.tsv
: >build/tmp/verdict.txt
awk -v notes=build/tmp/verdict.txt -f build/src/scripts/verify.awk "$2" build/tmp/all.tsv >build/tmp/recorded.tsv
awk -f build/src/scripts/quoted.awk "$3" >>build/tmp/recorded.tsv
grep -v $'\tskipped$' build/tmp/all.tsv >build/tmp/results.tsv

# A changed formula can move hundreds of results.
awk '/^nothing/ { print } /^moved/ && ++moved <= 5 { print "warning: " $0 }
    END { if (moved > 5) print "warning: " moved - 5 " more have moved; make verify lists them" }' \
    build/tmp/verdict.txt >&2
mv build/tmp/replication.tex build/tex
mv build/tmp/{verdict.txt,recorded.tsv,results.tsv} build
