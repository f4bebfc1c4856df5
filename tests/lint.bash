#!/usr/bin/env bash
# usage: COMPILE='cc FLAGS' TIDY=FLAGS PYTHON=PROGRAM lint.bash
source make/common.bash
read -ra compile <<<"${COMPILE:?}"
read -ra tidy <<<"${TIDY:?}"
mapfile -t tangled < <(cd build/src && find . -name '*.[ch]' | cut -c 3- | sort)
all_c=("${tangled[@]/#/build/src/}" tests/*.[ch] tests/*/*.c)
on_all_processors() { xargs -P "$(getconf _NPROCESSORS_ONLN)" "$@"; }

step lint layers
(cd build/src && printf '%s\n' "${tangled[@]}" | grep -v ^examples/ | xargs awk -f ../../make/compile/layers.awk) | tsort >/dev/null

step lint warnings
printf 'build/lined/%s\n' "${tangled[@]}" | grep '\.c$' | on_all_processors -n 20 \
    "${compile[@]}" -Wconversion -Wshadow -Wpedantic -Wstrict-prototypes -Werror -fsyntax-only -Ibuild/lined

step lint clang-format
clang-format --dry-run --Werror "${all_c[@]}" tests/*/*.cc

step lint shellcheck
shellcheck -x -s bash .ci/run make/*.bash make/*/*.bash build/src/{examples,recipes}/*.sh tests/*.bash tests/*/*.bash
shellcheck -x tests/*/*.bats make/lab/*.sh

step lint flake8
flake8 --max-line-length 100 build/src/{ports,recipes}/*.py tests/{ports,recipes}/*.py tests/{proofs,differential,advice}/*.py \
    make/lab/*.py make/lab/python/*.py tests/lab/answers/*.py tests/editions/slides.py \
    make/web/{copies,equations,manual,moved,offers,results,search}.py tests/editions/{browser,test_{copying,figures,identifiers,reading,results,search}}.py

step lint mypy
"${PYTHON:?}" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary build/src/{ports,recipes}/*.py tests/{proofs,differential,advice}/*.py
"$PYTHON" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary make/lab/*.py make/lab/python/*.py

step lint lintr
# The parts of the judge for R use each other's names, so lintr must see them together.
cat make/lab/judge.R make/lab/r/*.R >build/tmp/whole-judge.R
# So do the recipes, the cure and their tests.
cat build/src/ports/cure.R build/src/recipes/*.R tests/recipes/*.R >build/tmp/whole-recipes.R
Rscript --vanilla -e 'found <- lapply(commandArgs(TRUE), lintr::lint); invisible(lapply(found, print))' \
    -e 'quit(status = sum(lengths(found)) > 0)' tests/{ports,differential}/*.R \
    build/tmp/whole-{judge,recipes}.R make/lab/mine.R tests/lab/answers/model.R

step lint clang-tidy
printf '%s\n' "${all_c[@]}" | grep '\.c$' |
    on_all_processors -I {} clang-tidy --quiet {} -- "${tidy[@]}" -Ibuild/src 2>&1 | sed '/warnings\{0,1\} generated/d'
