#!/usr/bin/env bash
# usage: tangle.bash [SHIPPED]
# Brings build/src and build/lined up to date, from paper.nw or from the tarball's copy.
source make/common.bash
step tangle paper.nw
work=build/tmp/tangle
rm -rf $work
mkdir -p $work build/src build/lined

# noweb's exit status misses some errors and its messages lack line numbers, so any
# complaint is fatal, and a chunk that it names is looked up.
stop_on_complaints() {
    [ -s $work/complaints ] || return 0
    awk '!seen[$0]++' $work/complaints | while read -r line; do
        [[ ! $line =~ \<\<.*\>\> ]] ||
            printf 'paper.nw:%s: ' "$(grep -nF -m1 -- "${BASH_REMATCH[0]}" paper.nw | cut -d : -f 1)"
        echo "$line"
    done >&2
    exit 1
}

# Each file follows a line with its name, and begins by saying where it comes from. An example's data cannot.
list_roots() {
    echo '<<*>>='
    sed -E 'h; s/.*/==> &/p; g
        s|.*\.[ch]$|/* Tangled from the chunk & of paper.nw; edit it there. */|p; g
        s/.*\.(awk|pc|pyi?|R|sh)$/# Tangled from the chunk & of paper.nw; edit it there./p; g
        s/.*/<<&>>/' $work/roots
    echo @
}

# All files come out of one run of notangle, as a bundle. A misspelt use leaves its chunk unused, and
# so makes it a root; we tangle every root before we judge their names, so that the use is named first.
make_bundles() {
    awk -v edition=book -f make/weave/select.awk paper.nw >/dev/null
    noroots paper.nw 2>$work/complaints | sed 's/^<<//; s/>>$//' | sort >$work/roots
    stop_on_complaints
    list_roots >$work/all.nw
    notangle paper.nw $work/all.nw >$work/src 2>$work/complaints || [ -s $work/complaints ] || echo 'notangle failed' >$work/complaints
    sed -E '/^[a-z0-9/-]+\.[A-Za-z0-9]+$/d; s/.*/unused chunk <<&>>/; /\.[a-z]+>>$/s/$/; a file is named with a-z, 0-9, - and \//' \
        $work/roots >>$work/complaints
    stop_on_complaints
    notangle -L paper.nw $work/all.nw >$work/lined
}

if (($# > 0)); then cp tangled/{roots,src,lined} $work; else make_bundles; fi

for copy in src lined; do
    mkdir $work/new-$copy
    awk -v old=build/$copy -v new=$work/new-$copy -f make/tangle/unpack.awk $work/$copy |
        while read -r number file; do
            path=build/$copy/$file
            [ -d "${path%/*}" ] || mkdir -p "${path%/*}"
            mv "$work/new-$copy/$number" "$path"
        done
    (cd build/$copy && find . -type f | cut -c 3- | sort | comm -23 - "$OLDPWD/$work/roots" | xargs rm -f)
done

# The preview wants to know where the last edit was.
if [ -e build/last.nw ] && ! cmp -s paper.nw build/last.nw; then
    { cmp paper.nw build/last.nw 2>&1 || true; } | sed 's/.* //' >build/edited-line
fi
cp paper.nw build/last.nw
echo "ROOTS := $(xargs <$work/roots)" >build/tangled.mk.tmp
mv build/tangled.mk.tmp build/tangled.mk
