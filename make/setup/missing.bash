#!/usr/bin/env bash
# usage: COMPILE=... PYTHON=... missing.bash GOALS NEED...
# Names each need of the goals that is missing or too old, on the standard error, and then prints
# what to do. needs.mk has the form of a need.
read -ra compile <<<"${COMPILE:?}"
goals=$1
shift

# TeX is slow to start, so it is asked for all its files at once.
find_tex_files() {
    printf '%s\n' "$@" | cut -d : -f 2 | grep -E '\.(sty|cls|bst|ltx|otf)$' | xargs kpsewhich
}

# What only a missing tool could find is taken to be there, so that the tool alone is named.
is_there() {
    case $1 in
    /* | build/*) [ -e "$1" ] ;;
    *.pc) ! command -v pkg-config || pkg-config --exists "${1%.pc}" ;;
    *.sty | *.cls | *.bst | *.ltx | *.otf) ! command -v pdflatex || [[ $tex_files$'\n' == */"$1"$'\n'* ]] ;;
    *.h) ! command -v "${compile[0]}" || "${compile[@]}" -E -include "$1" -x c /dev/null ;;
    *.py) "$PYTHON" -B -c "import ${1%.py}" ;;
    *.R) ! command -v Rscript || Rscript --default-packages=base -e "find.package('${1%.R}')" ;;
    cairolatex) ! command -v gnuplot || gnuplot --default-settings -e 'set terminal' </dev/null 2>&1 | grep cairolatex ;;
    sha256sum) command -v sha256sum || command -v shasum ;;
    tar) tar --version | grep -E 'GNU tar|bsdtar' ;;
    ctags) { ctags-universal --version || ctags --version; } | grep Universal ;;
    parallel) parallel --version | grep GNU ;;
    zig) bash make/setup/zig.bash find ;;
    *) command -v "$1" ;;
    esac
}

# version_of FILE: prints nothing if it cannot be told, as for a library without a file for pkg-config.
version_of() {
    case $1 in
    *.pc) pkg-config --modversion "${1%.pc}" ;;
    xxhash.h | zstd.h) pkg-config --modversion "lib${1%.h}" ;;
    yajl/*) pkg-config --modversion yajl ;;
    latex.ltx) grep -A1 -m1 '^\\edef\\fmtversion' "$(grep '/latex\.ltx$' <<<"$tex_files")" ;;
    *) "$1" --version ;;
    esac | grep -oE '[0-9]+([.-][0-9]+)+' | sed -n 1p
}

# is_older VERSION VERSION, each of numbers between points or hyphens.
is_older() {
    local ours theirs i
    IFS=.- read -ra ours <<<"$1"
    IFS=.- read -ra theirs <<<"$2"
    for i in "${!theirs[@]}"; do
        ((10#${ours[i]:-0} == 10#${theirs[i]})) || return $((10#${ours[i]:-0} > 10#${theirs[i]}))
    done
    return 1
}

name_of() {
    case $1 in
    *.pc) echo "the library ${1%.pc}" ;;
    *.h) echo "the header $1" ;;
    *.py) echo "the module ${1%.py} of $PYTHON" ;;
    *.R) echo "R's package ${1%.R}" ;;
    latex.ltx) echo LaTeX ;;
    cairolatex) echo "gnuplot's terminal cairolatex" ;;
    tar) echo 'GNU tar or bsdtar' ;;
    parallel) echo 'GNU parallel' ;;
    *) echo "$1" ;;
    esac
}

hint_for() {
    case $1 in
    stdio.h) echo ', or the compiler refuses CPPFLAGS or CFLAGS' ;;
    *.pc | *.h) echo '; if it is installed, add the folder of its .pc file to PKG_CONFIG_PATH' ;;
    noweb.sty) echo '; if noweb is installed, add the folder of this file to TEXINPUTS' ;;
    esac
}

tex_files=$(find_tex_files "$@" 2>/dev/null)
missing='' old=''
for need; do
    IFS=: read -r _ file oldest <<<"$need"
    [ -n "$file" ] || continue
    if ! is_there "$file" >/dev/null 2>&1; then
        missing=yes
        echo "$(name_of "$file") is missing$(hint_for "$file")"
    elif [ -n "$oldest" ] && version=$(version_of "$file" 2>/dev/null) && [ -n "$version" ] && is_older "$version" "$oldest"; then
        old=yes
        echo "$(name_of "$file") is too old: it has version $version, and $oldest or later is needed"
    fi
done >&2

# setup installs only with apt, and brings nothing up to date.
if [ -n "$missing" ] && command -v dpkg-query >/dev/null && command -v apt-get >/dev/null; then
    echo "run \`make setup $goals\`, or see docs/systems.md"
elif [ -n "$missing$old" ]; then
    echo 'docs/systems.md says what to install'
fi
