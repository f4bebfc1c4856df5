# Shared by the tests of the laboratory.
# shellcheck disable=SC2034
load ../command/helpers

# unpack_lab [prebuilt]: with that word, it takes the project's judge for C, and compiles none.
# Python gets an environment with no package, as a student may have, which also starts faster.
unpack_lab() {
    tar xzf build/lab.tar.gz -C "$BATS_FILE_TMPDIR"
    python3 -m venv --without-pip "$BATS_FILE_TMPDIR/python"
    PATH=$BATS_FILE_TMPDIR/python/bin:$PATH
    python3 -m compileall -q "$BATS_FILE_TMPDIR/lab/judge/python"
    if [ "${1-}" = prebuilt ]; then
        cp build/lab/judge "$BATS_FILE_TMPDIR/lab/judge"
    else
        make -C "$BATS_FILE_TMPDIR/lab" judge/judge
    fi
}

enter_lab() {
    project=$PWD
    cp -a "$BATS_FILE_TMPDIR/lab" "$BATS_TEST_TMPDIR/a lab"
    cd "$BATS_TEST_TMPDIR/a lab" || return
}

has() {
    [[ $(tr -s ' \n' ' ' <<<"${output-}") == *"$(tr -s ' ' <<<"$1")"* ]] ||
        { printf 'no "%s" in:\n%s\n' "$1" "${output-}"; return 1; }
}

# judge FILE WORD...: as a student runs it, but for R's packages, which take long to load.
judge() {
    case $1 in
    *.py) python3 judge.py "$@" ;;
    *.R) R_DEFAULT_PACKAGES=utils Rscript judge.R "$@" ;;
    *) make -s FILE="$1" "${@:2}" ;;
    esac
}

# pick KIND K ENDING: the file of that kind, with the Kth answer to each problem under the problem's name.
pick() {
    sed "$(grep -oE '\w+__\w+' "$project/tests/lab/answers/$1.c" | awk -F __ -v k="$2" '++seen[$1] == k { print "s/\\b" $0 "\\b/" $1 "/" }')" \
        "$project/tests/lab/answers/$1.$3"
}

# link_tools FOLDER TOOL...: for a PATH that has these alone. python3 may be a script that needs more, so we ask it.
link_tools() {
    mkdir -p "$1"
    for tool in "${@:2}"; do
        case $tool in
        python3) ln -sf "$(python3 -c 'import sys; print(sys.executable)')" "$1/python3" ;;
        *) ln -sf "$(type -P "$tool")" "$1" ;;
        esac
    done
}

# only_with PROGRAM: leaves on the PATH that interpreter, make and the shell's tools, and no compiler.
only_with() {
    link_tools "$BATS_TEST_TMPDIR/$1" "$1" make sh bash awk basename cat cmp cp cut dirname env expr find grep gzip \
        mkdir mktemp mv od rm sed sort tail tar tr uname which
    # shellcheck disable=SC2123
    PATH=$BATS_TEST_TMPDIR/$1
}

# table NAME FILE TEXT: a file of a lecturer's problem, from a format for printf.
table() {
    mkdir -p "problems/$1"
    # shellcheck disable=SC2059
    printf "$3" >"problems/$1/$2"
}
