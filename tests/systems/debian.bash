#!/usr/bin/env bash
# usage: debian.bash SUITE SEED N
# Builds the paper and the web edition in a fresh Debian, from the mirror that this system
# uses, and compares the results with ours. The new system is kept for the next run.
source make/common.bash
suite=$1 root=$PWD/build/systems/$1
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

step test "Debian $suite"
if [ ! -e "$root/ready" ]; then
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    as_root debootstrap --variant=minbase --include=make "$suite" "$root" ${mirror:+"$mirror"}
    as_root touch "$root/ready"
fi
as_root rm -rf "$root/collide"
as_root mkdir "$root/collide"
as_root cp -R Makefile README.md paper.nw .clang-* bib docs figures make tests "$root/collide"
as_root env -u MAKEFLAGS -u MAKELEVEL -u TMPDIR -u XDG_CACHE_HOME unshare --mount --pid --fork \
    --mount-proc="$root/proc" chroot "$root" make -C /collide setup paper html SEED="$2" N="$3"
diff build/results.tsv "$root/collide/build/results.tsv"
