#!/usr/bin/env bats
# Installs as a user would, from the tarball and from a clone, and uses the result.
# helpers.bash sets project and prefix:
# shellcheck disable=SC2154
load helpers

use_what_is_installed() {
    mkdir elsewhere
    cd elsewhere || return
    cp "$BATS_TEST_DIRNAME/user.c" .
    export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib
    pkg-config --cflags --libs collide >flags
    xargs cc -std=c99 -Wall -Wpedantic -Werror user.c -o c <flags
    xargs c++ -std=c++11 -Wall -Wpedantic -Werror -x c++ user.c -o c++ <flags
    cc user.c -I"$prefix/include" "$prefix/lib/libcollide.a" -lm -o static
    for program in c c++ static; do
        [ "$(./$program)" = '0.507297234324 116.4062 116.3700' ]
    done
    [ "$("$prefix/bin/collide" --version)" = "collide $(pkg-config --modversion collide)" ]
    [ "$("$prefix/bin/collide" solve --space 365 --probability 50% --json)" = '{"n": 23}' ]
}

@test "the tarball installs without noweb or TeX, even after make clean" {
    make -C origin dist
    tar -xf origin/build/collide-*.tar.gz
    without notangle noroots noweave pdflatex gnuplot
    make -C collide-*/ clean install PREFIX="$prefix"
    use_what_is_installed
}

@test "a clone installs without TeX, and has the same bytes where Git would write CRLF" {
    # The tarball is no repository, and lacks this file.
    crlf=false
    [ ! -e "$project/.gitattributes" ] || { cp "$project/.gitattributes" origin && crlf=true; }
    git -C origin init -q
    git -C origin add --force .
    git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test
    git -c core.autocrlf=$crlf clone -q "file://$PWD/origin" clone
    diff -r -x .git origin clone
    without pdflatex gnuplot
    make -C clone install PREFIX="$prefix"
    use_what_is_installed
}

@test "DESTDIR stages the files, the library is clean, and uninstall leaves nothing" {
    make -C origin install DESTDIR="$PWD/stage" PREFIX=/opt/collide
    grep -qx prefix=/opt/collide stage/opt/collide/lib/pkgconfig/collide.pc
    lib=stage/opt/collide/lib
    [[ $(nm -g --defined-only $lib/libcollide.a) == *' T collide_expected'$'\n'* ]]
    [[ $(readelf -d $lib/libcollide.so) == *NEEDED*'[libc.so'* ]]
    [ "$(nm -g --defined-only $lib/libcollide.a | awk 'NF == 3 && $3 !~ /^collide_/')" = '' ]
    [ "$(nm $lib/libcollide.a | grep -E ' U (f?printf|f?puts|exit|abort|lgamma|mpfr_.*)$')" = '' ]
    [ "$(readelf -d $lib/libcollide.so | grep NEEDED | grep -v 'lib[cm]\.so')" = '' ]
    make -C origin uninstall DESTDIR="$PWD/stage" PREFIX=/opt/collide
    [ "$(find stage ! -type d)" = '' ]
}

@test "on macOS the command links iconv, and the library is a dylib that knows its place" {
    mock_compiler
    mock uname 'echo Darwin'
    make -C origin build/lib/libcollide.0.dylib
    make -C origin -j2 install PREFIX="$prefix"
    grep -q -- -liconv "$prefix/bin/collide"
    [ "$(readlink "$prefix/lib/libcollide.dylib")" = libcollide.0.dylib ]
    grep -qF -- "-dynamiclib -install_name $prefix/lib/libcollide.0.dylib" "$prefix/lib/libcollide.dylib"
    make -C origin uninstall PREFIX="$prefix"
    [ "$(find "$prefix" ! -type d)" = '' ]
}

@test "root leaves nothing of its own in a user's build, whether or not it can install" {
    ((EUID == 0)) || skip 'needs root'
    mock_compiler
    make -C origin build/tangled.mk
    chown -R 12345:12345 origin
    make -C origin -j2 install PREFIX="$prefix"
    [ "$(find origin ! -user 12345 -o ! -group 12345)" = '' ]
    [ "$(find "$prefix" ! -user 0)" = '' ]
    rm -r origin/build
    without notangle
    run -2 make -C origin install PREFIX="$prefix"
    [ -d origin/build/stamps ]
    [ "$(find origin ! -user 12345)" = '' ]
}

@test "setup without root or a working sudo says what to ask an administrator for" {
    mock id 'echo 1000'
    mock dpkg-query '[[ $* == *" noweb" || $* == *" libyajl-dev" ]] || echo installed'
    mock apt-get "echo \"\$*\" >>'$PWD/asked'"
    advice='administrator*apt-get update && apt-get install --no-install-recommends libyajl-dev noweb'
    mock sudo 'exit 1'
    run -2 make -C origin setup programs
    [[ $output == *$advice$'\n'* ]]

    rm mocks/sudo
    ln -s "$(type -P bash)" mocks
    run -1 env PATH="$PWD/mocks" bash origin/make/setup/setup.bash gcc libyajl-dev noweb
    [[ $output == *$advice ]]
    [ ! -e asked ]

    mock sudo '"$@"'
    make -C origin setup
    grep -q 'install --no-install-recommends libyajl-dev noweb$' asked
}

@test "the man page is well formed and has just the options of the help" {
    run -0 groff -man -ww -z "$project/docs/collide.1"
    [ "$output" = '' ]
    options() { grep -o -- '--[a-z][-a-z]*' | sort -u; }
    diff <("$project/build/bin/collide" --help | options) <(sed 's/\\-/-/g' "$project/docs/collide.1" | options)
}
