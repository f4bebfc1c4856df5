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
    build/src/packages/*/*.py make/packages/python/*.py tests/{packages,bench}/*.py \
    make/web/{copies,equations,manual,moved,offers,results,search}.py tests/editions/{browser,test_{copying,figures,identifiers,reading,results,search}}.py
# A stub keeps its declarations together, each on one line.
flake8 --max-line-length 100 --extend-ignore E302,E704 build/src/packages/python/*.pyi

step lint mypy
"${PYTHON:?}" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary build/src/{ports,recipes}/*.py tests/{proofs,differential,advice}/*.py
"$PYTHON" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary make/lab/*.py make/lab/python/*.py
# A stub hides its module, so the package is checked with the stub of the formulas and without it.
package=build/tmp/typed/collide
rm -rf $package; mkdir -p $package; cp build/tmp/packages/collide-*/python/collide/* $package
"$PYTHON" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary $package build/src/packages/examples/*.py
rm $package/odds.pyi
"$PYTHON" -B -m mypy --strict --cache-dir build/tmp/mypy --no-error-summary $package

step lint lintr
# The parts of the judge for R use each other's names, so lintr must see them together.
cat make/lab/judge.R make/lab/r/*.R >build/tmp/whole-judge.R
# So do the recipes, the cure and their tests.
cat build/src/ports/cure.R build/src/recipes/*.R tests/recipes/*.R >build/tmp/whole-recipes.R
# And the files of the package, with the names that R makes for its routines.
{ printf '%s <- NULL # nolint\n' C_evaluate C_tally; cat build/src/packages/r/*.R; } >build/tmp/whole-package.R
Rscript --vanilla -e 'found <- lapply(commandArgs(TRUE), lintr::lint); invisible(lapply(found, print))' \
    -e 'quit(status = sum(lengths(found)) > 0)' tests/{ports,differential,packages,bench}/*.R \
    build/src/packages/examples/*.R build/tmp/whole-{judge,recipes,package}.R make/lab/mine.R tests/lab/answers/model.R

step lint clang-tidy
printf '%s\n' "${all_c[@]}" | grep '\.c$' |
    on_all_processors -I {} clang-tidy --quiet {} -- "${tidy[@]}" -Ibuild/src 2>&1 | sed '/warnings\{0,1\} generated/d'
