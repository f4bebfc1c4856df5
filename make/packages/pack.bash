#!/usr/bin/env bash
# usage: pack.bash VERSION FLAGS ROOT...
# Joins the tangled files, the metadata and the manuals into the two archives in build/packages.
# It needs neither R nor Python. The folders stay in build/tmp/packages, for the linters.
source make/common.bash
version=$1 flags=$2
shift 2
step pack build/packages
work=build/tmp/packages
rm -rf $work
mkdir -p $work/archives
r=$work/collide python=$work/collide-$version
cp -R make/packages/r $r
cp -R make/packages/python "$python"

# put FILE PATH
put() {
    mkdir -p "${2%/*}"
    cp "build/src/$1" "$2"
}

# fill FILE...
fill() {
    for file; do
        sed "s/@VERSION@/$version/; s/@FLAGS@/$flags/" "$file" >$work/filled
        mv $work/filled "$file"
    done
}

# R compiles with the user's flags last, and calls ours unportable if they are given in its usual place.
# So each object has a rule of its own, in the make that every system has.
# shellcheck disable=SC2016
makevars() {
    local objects
    objects=$(cd $r/src && find . -name '*.c' | sed 's|^\./||; s/c$/o/' | LC_ALL=C sort | xargs)
    printf '%s\n' "OBJECTS = $objects" 'PKG_CPPFLAGS = -I.' 'PKG_LIBS = -pthread -lm' "STRICT = $flags" '' 'all: $(SHLIB)'
    for object in $objects; do
        printf '\n%s: %s\n\t$(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS) $(STRICT) -c %s -o %s\n' \
            "$object" "${object%o}c" "${object%o}c" "$object"
    done
}

for root; do
    case $root in
    packages/examples/*) ;;
    packages/r/*.R) put "$root" "$r/R/${root##*/}" ;;
    packages/r/*) put "$root" "$r/src/${root##*/}" ;;
    packages/python/init.py) put "$root" "$python/python/collide/__init__.py" ;;
    packages/python/*.py | packages/python/*.pyi) put "$root" "$python/python/collide/${root##*/}" ;;
    packages/python/*) put "$root" "$python/c/${root##*/}" ;;
    *) put "$root" "$r/src/$root"; put "$root" "$python/c/$root" ;;
    esac
done
makevars >$r/src/Makevars
: >"$python/python/collide/py.typed"
fill $r/DESCRIPTION "$python"/{pyproject.toml,setup.py,PKG-INFO,README.md}

pack $work collide >"$work/archives/collide_$version.tar.gz"
pack $work "collide-$version" >"$work/archives/collide-$version.tar.gz"
rm -rf build/packages
mv $work/archives build/packages
