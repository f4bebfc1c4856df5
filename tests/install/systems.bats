#!/usr/bin/env bats
# What is known to differ on other systems, as far as it can be tried on this one.
# helpers.bash sets project and prefix, and the mocks' scripts are quoted:
# shellcheck disable=SC2154,SC2016
load helpers

# hide PROGRAM...: leaves on the PATH every program but these.
hide() {
    local folders folder
    mkdir rest
    IFS=: read -ra folders <<<"$PATH"
    for folder in "${folders[@]}"; do
        find "$folder/" -mindepth 1 -maxdepth 1 -exec cp -sn -t rest {} + 2>/dev/null || true
    done
    (cd rest && rm -f "$@")
    export PATH=$PWD/rest
}

# describe NAME VERSION FOLDER LIBRARIES: the file for pkg-config of a library under its own prefix, as Homebrew has it.
describe() {
    mkdir -p pc
    printf '%s\n' "Name: $1" 'Description: moved' "Version: $2" "Cflags: -I$PWD/opt/$1/$3" "Libs: -L$PWD/opt/$1/lib $4" >"pc/$1.pc"
    export PKG_CONFIG_PATH=$PWD/pc
}

# move NAME LIBRARY HEADER...: takes the headers out of system/, and puts them under a prefix with a copy of the library.
move() {
    mkdir -p "opt/$1"/{include,lib}
    for header in "${@:3}"; do mv "system/$header" "opt/$1/include"; done
    cp -L "$(cc -print-file-name="lib$2.so")" "opt/$1/lib"
    describe "$1" 99.1 include "-l$2"
}

@test "the command builds and runs with every library under a prefix of its own" {
    mkdir system
    cp -sn -R "/usr/include/$(cc -print-multiarch)"/* system
    for name in /usr/include/*; do [ -e "system/${name##*/}" ] || ln -s "$name" system; done
    move mpfr mpfr mpfr.h
    move gmp gmp gmp.h
    move libxxhash xxhash xxhash.h
    move zlib z zlib.h zconf.h
    move libzstd zstd zstd.h zstd_errors.h
    move liblzma lzma lzma.h lzma
    move bzip2 bz2 bzlib.h
    move yajl yajl yajl
    # The real files are like these two.
    describe yajl 2.1.0 include/yajl -lyajl
    describe mpfr 4.2.1 include '-lmpfr -lgmp'
    settings=(CFLAGS=-O0 CPPFLAGS="-nostdinc -isystem $(cc -print-file-name=include) -isystem $PWD/system" LDFLAGS='-Wl,--trace')

    PKG_CONFIG_PATH='' run -2 make -C origin programs "${settings[@]}"
    [[ $output == *'the header zstd.h is missing'*PKG_CONFIG_PATH* ]]
    run -0 make -C origin -j2 programs "${settings[@]}"
    for library in opt/*/lib/*; do [[ $output == *"$PWD/$library"* ]]; done
    echo '["a", "b", "a"]' | xz >values.json.xz
    [ "$(origin/build/bin/collide count values.json.xz --json | jq .collisions)" = 1 ]
}

@test "a new version of a library is noticed, also without glibc" {
    mock_compiler
    mock getconf 'exit 1'
    for library in mpfr libzstd; do describe $library 7.1 include ''; done
    object=build/obj/util/errors.o
    for library in mpfr libzstd; do
        make -C origin $object
        make -C origin -q $object
        describe $library 7.2 include ''
        run -1 make -C origin -q $object
    done
}

@test "all that is missing or too old is named at once, before any work" {
    hide jq Rscript
    mock bats 'echo Bats 1.5.0'
    mock parallel 'echo "parallel: invalid option" >&2; exit 1'
    describe libxxhash 0.7.3 include -lxxhash
    run -2 make -C origin test
    for words in 'jq is missing' 'Rscript is missing' 'GNU parallel is missing' 'run `make setup test`' \
        'bats is too old: it has version 1.5.0, and 1.7 or later' 'xxhash.h is too old: it has version 0.7.3, and 0.8'; do
        [[ $output == *"$words"* ]]
    done
    [ ! -e origin/build ]
}

@test "versions are compared as numbers, and setup is not advised for an old one" {
    advice() { COMPILE=cc bash origin/make/setup/missing.bash test bats:bats:1.7 2>/dev/null; }
    for version in 1.7.0 1.7 1.10.0 1.08.2 2.0.0; do
        mock bats "echo Bats $version"
        [ "$(advice)" = '' ]
    done
    for version in 0.4.0 1.2.1 1.6.99; do
        mock bats "echo Bats $version"
        [ "$(advice)" = 'docs/systems.md says what to install' ]
    done
}

@test "without apt, setup goes on if nothing is missing, and otherwise points to the docs" {
    hide apt-get dpkg-query jq
    run -0 make -C origin setup dist
    [[ $output == *'no apt'*pack* ]]
    for goals in test 'setup test' setup; do
        # shellcheck disable=SC2086
        run -2 make -C origin $goals
        [[ $output == *'jq is missing'*docs/systems.md* && $output != *'make setup'* ]]
    done
}

@test "a source file with CRLF is named" {
    for file in paper.nw make/setup/setup.bash figures/style.gp; do
        sed -i 's/$/\r/' origin/$file
        run -2 make -C origin programs
        [[ $output == *"$file has CRLF line ends; save it with LF"* ]]
        cp "$project/$file" origin/$file
    done
}

@test "bsdtar packs the same files, modes, owners and times as GNU tar" {
    make -C origin dist
    mv origin/build/collide-*.tar.gz gnu.tar.gz
    chmod -R go= origin
    (umask 077 && mock tar 'exec bsdtar "$@"' && TZ=Pacific/Kiritimati make -C origin dist)
    run -1 cmp gnu.tar.gz origin/build/collide-*.tar.gz
    diff <(tar -tvf gnu.tar.gz) <(tar -tvf origin/build/collide-*.tar.gz)
    cmp <(tar -xOf gnu.tar.gz) <(tar -xOf origin/build/collide-*.tar.gz)
    [ "$(TZ=UTC tar -tvf gnu.tar.gz | awk '{ print $1, $2, $4, $5 }' | LC_ALL=C sort -u | xargs)" = \
        '-rw-r--r-- 0/0 2000-01-01 00:00 drwxr-xr-x 0/0 2000-01-01 00:00' ]
}

@test "the scripts of the build keep to bash 3.2" {
    cd origin
    newer='\b(mapfile|readarray|coproc|globstar|lastpipe|wait -n)\b|(declare|local) -[a-z]*[Agnlu]| &>>|\|&|;;?&'
    newer+='|\$\{\w+(\[[^]]*\])?(,|\^|@[A-Za-z])|\$\{\w+\[-|\[\[ -v '
    run -1 grep -nE --exclude=atlas.bash "$newer" Makefile make/{,*/}*.{mk,bash}
    grep -qE "$newer" make/results/atlas.bash
}

@test "the container's script leaves both PDFs in a folder that has no build/" {
    mock apt-get :
    mock make '[ -e "$2/paper.nw" ] && [ "${*:3}" = "setup paper" ] && mkdir "$2/build" && touch "$2"/build/{paper,book}.pdf'
    mock docker '[ "$4" = "$PWD:/host:z" ] || exit 1' "exec sh -ec \"\$(sed 's|/collide|$PWD/inside|g' <<<\"\${*: -1}\")\""
    sed -n '/^docker run/,/^```/p' origin/docs/systems.md | sed '$d' >command.sh
    cd origin
    sh ../command.sh
    [ "$(echo build/*)" = 'build/book.pdf build/paper.pdf' ]
}
