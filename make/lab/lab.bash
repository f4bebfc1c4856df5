#!/usr/bin/env bash
# usage: lab.bash TARBALL SOURCE...
# Packs the laboratory: the starting code and the judge for each language, with the tangled sources
# of the one for C. No answer is among them.
source make/common.bash
step pack "$1"
folder=build/tmp/lab
rm -rf $folder
mkdir -p $folder/judge/{lab,harness,python,r,start}

cp make/lab/student.mk $folder/Makefile
cp make/lab/{README.md,{judge,mine}.{py,R}} build/lab/mine.[ch] $folder
cp -R make/lab/*.awk make/lab/*.sh make/lab/assignment.md build/lab/{map.gp,data} $folder/judge
cp make/lab/mine.{py,R} $folder/judge/start
cp make/lab/python/{*.py,notes.tsv} $folder/judge/python
cp make/lab/r/{*.R,notes.tsv} $folder/judge/r
# A lecturer has no paper.nw, and edits these copies; their first line would send them there.
for file in "${@:2}"; do
    sed 1d "build/src/$file" >"$folder/judge/$file"
done
pack build/tmp lab >"$1.tmp"
mv "$1.tmp" "$1"
