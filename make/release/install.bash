#!/usr/bin/env bash
# usage: install.bash install|uninstall DESTDIR PREFIX SONAME [VERSION]
source make/common.bash
destdir=$2 prefix=$3 soname=$4 root=$2$3
# The name that the linker looks for: libcollide.so or libcollide.dylib.
link=${soname/.[0-9]/}

if [ "$1" = uninstall ]; then
    rm -f "$root"/{bin/collide,include/collide.h,share/man/man1/collide.1} \
        "$root"/lib/{libcollide.a,"$link","$soname",pkgconfig/collide.pc}
else
    [[ ${prefix:-/} == /* ]] || { echo 'PREFIX must start with /' >&2; exit 1; }
    step install "$root"
    install -d "$root"/{bin,include,lib/pkgconfig,share/man/man1}
    install -m 755 build/bin/collide "$root/bin"
    install -m 644 build/src/collide.h "$root/include"
    install -m 644 build/lib/libcollide.a "build/lib/$soname" "$root/lib"
    ln -sf "$soname" "$root/lib/$link"
    install -m 644 docs/collide.1 "$root/share/man/man1"
    pc=$root/lib/pkgconfig/collide.pc
    rm -f "$pc"
    { echo "prefix=${prefix// /\\ }"; sed "s/@VERSION@/$5/" build/src/collide.pc; } >"$pc"
    chmod 644 "$pc"
fi

if [[ -z $destdir && $prefix =~ ^/usr(/local)?$ ]]; then
    ldconfig 2>/dev/null || true
fi
