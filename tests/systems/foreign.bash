#!/usr/bin/env bash
# usage: foreign.bash
# Compiles the library and the command against the headers of macOS and FreeBSD, which zig
# brings, and links the shared library. The rules are the project's own. Nothing is run.
source make/common.bash
zig=$(bash make/setup/zig.bash find)
folder=build/systems/foreign
export ZIG_GLOBAL_CACHE_DIR=$PWD/$folder/cache ZIG_LOCAL_CACHE_DIR=$PWD/$folder/cache

# Other libraries' headers lie among glibc's, so they get a folder to themselves.
rm -rf $folder/include
mkdir -p $folder/include
mapfile -t places < <(gcc -E -v -x c /dev/null 2>&1 | sed -n '/^#include </,/^End/s/^ //p')
for name in bzlib.h gmp.h lzma lzma.h mpfr.h xxhash.h yajl zconf.h zlib.h zstd.h zstd_errors.h; do
    for place in "${places[@]}"; do
        [ -e "$place/$name" ] || continue
        ln -s "$place/$name" $folder/include
        break
    done
done
ln -sf "$zig" $folder/zig

# compile_for UNAME TARGET LIBRARY NAME-INSIDE [SETTING]
# Each system has a tree of links, so that its compiler does not touch our stamps.
compile_for() {
    step test "compiling for $2"
    mkdir -p "$folder/$2"
    ln -sf "$PWD"/{Makefile,paper.nw,bib,figures,make,tests} "$folder/$2"
    env -u MAKEFLAGS -u CFLAGS -u LDFLAGS -u CPATH -u C_INCLUDE_PATH \
        make -j2 --no-print-directory -C "$folder/$2" foreign \
        SYSTEM="$1" CC="../zig cc -target $2" PREFIX=/opt/collide COMMAND_CFLAGS= \
        CPPFLAGS='-isystem ../include -UNDEBUG -Werror=implicit-function-declaration' "${@:5}"
    grep -qaF "$4" "$folder/$2/build/lib/$3" || { echo "$3 does not call itself $4" >&2; exit 1; }
}

compile_for Darwin aarch64-macos libcollide.0.dylib /opt/collide/lib/libcollide.0.dylib

# __builtin_cpu_supports reads a variable of the compiler's runtime, which zig's lacks.
echo '__attribute__((visibility("hidden"))) unsigned __cpu_model[4];' >$folder/cpu.c
"$zig" cc -target x86_64-freebsd -O2 -fPIC -c $folder/cpu.c -o $folder/cpu.o
compile_for FreeBSD x86_64-freebsd libcollide.so.0 libcollide.so.0 LDFLAGS='../cpu.o -Wl,-z,defs'
