#!/usr/bin/env bash
# usage: course.bash AUTHOR COURSE TEACH OPTIONAL
# Prints the macros that make the slides and the handout those of one course. Its name is text, not TeX.
source make/common.bash
source make/print/text.bash
author=$1 course=$2 teach=$3 optional=$4

[[ $teach =~ ^(R|Python)?$ ]] || refuse "TEACH must be R or Python, or empty for both, not '$teach'."
[[ $optional == [01] ]] || refuse "OPTIONAL must be 1 to show the optional slides or 0 to leave them out, not '$optional'."
[ -z "$course" ] || try_setting COURSE "$course"

printf '\\newcommand\\coursename{%s}\n' "$(as_text "$course")"
printf '\\newcommand\\plainauthor{%s}\n' "$(as_text "$author" | without_boxes)"
choice ifcourse "$course"
choice ifoptional "${optional#0}"
case $teach in '') which=1 ;; R) which=2 ;; Python) which=3 ;; esac
printf '\\long\\def\\taught#1#2#3{#%d}\n' "$which"
printf '\\newcommand\\ifpython[2]{\\taught{#2}{#2}{#1}}\n'
