#!/usr/bin/env bats
# Installs each package from its archive, outside the checkout, and runs its tests there.
bats_require_minimum_version 1.7.0

setup() {
    here=$BATS_TEST_DIRNAME
    project=$here/../..
    export REFERENCE=$project/tests/reference TANGLED=$project/build/src
    # The archives must not need the checkout, its tools or its settings.
    unset SOURCE_DATE_EPOCH FORCE_SOURCE_DATE
    away=$(TMPDIR=/tmp mktemp -d)
    export TMPDIR=$away XDG_CACHE_HOME=$away
    cd "$away" || return
    cp "$project"/build/packages/* .
    mkdir broken
    for tool in notangle noroots pdflatex pkg-config; do ln -s "$(type -P false)" "broken/$tool"; done
    PATH=$away/broken:$PATH
    # Flags that would spoil double-double arithmetic, and the test for NaN.
    careless='-O2 -ffast-math -ffp-contract=fast -march=native'
    cc -march=native -E - </dev/null &>/dev/null || careless=${careless% *}
}

teardown() { rm -rf "$away"; }

@test "the R package installs, even with careless flags, and passes its tests" {
    mkdir library
    echo "CFLAGS = $careless" >Makevars
    R_MAKEVARS_USER=$PWD/Makevars R CMD INSTALL --library=library collide_*.tar.gz
    export R_LIBS=$PWD/library
    Rscript --vanilla -e "testthat::test_dir('$here', reporter = 'check', load_helpers = FALSE)"
    Rscript --vanilla "$TANGLED/packages/examples/first.R" >output
    grep -x '\[1\] 69' output
    grep '^collisions = 120,' output
}

@test "R CMD check runs the examples, and complains only of the licence" {
    # The check looks for circles among the packages of its repositories; an empty one keeps it off the network.
    mkdir -p repository/src/contrib
    : >repository/src/contrib/PACKAGES
    echo "options(repos = c(CRAN = 'file://$PWD/repository'))" >profile.R
    R_PROFILE_USER=$PWD/profile.R LC_ALL=C.UTF-8 R CMD check --no-manual collide_*.tar.gz
    log=collide.Rcheck/00check.log
    grep -x '\* checking examples \.\.\. OK' $log
    [[ $(grep -E '\.\.\. .*(NOTE|WARNING|ERROR)' $log) == '* checking DESCRIPTION meta-information ... '@(NOTE|WARNING) ]]
    [ "$(sed -n '/meta-information/,/^\*/p' $log | sed '1d; $d' | xargs)" = \
        'Non-standard license specification: The owner has not chosen a licence Standardizable: FALSE' ]
}

@test "the Python package installs, even with careless flags, and passes its tests and its examples" {
    "${PYTHON:-python3}" -m venv --system-site-packages --without-pip venv
    CFLAGS=$careless venv/bin/python -m pip install --no-build-isolation --no-index --no-cache-dir ./collide-*.tar.gz
    venv/bin/python -B -m unittest discover -s "$here"
    venv/bin/python "$TANGLED/packages/examples/first.py" >output
    grep -x 69.0 output
    cp "$here/typed.py" .
    venv/bin/python -m mypy --strict typed.py
}
