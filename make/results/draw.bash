#!/usr/bin/env bash
# usage: draw.bash NAME INPUT...
# Draws figures/NAME.gp, unless the figure was drawn from the same inputs and data.
source make/common.bash
name=$1

key=$(cat "${@:2}" "build/data/$name.dat" 2>/dev/null | cksum || true)
is_current "$key" "build/figures/$name".{key,pdf,tex} && exit

step draw "figures/$name.gp"
mkdir -p build/figures build/tmp/figures
(cd build/tmp/figures && gnuplot --default-settings -e "name = '$name'; data = '../../data/$name.dat'" \
    ../../../figures/style.gp "../../../figures/$name.gp" 2>&1) | sed 's|\.\./\.\./\.\./||' >&2
mv "build/tmp/figures/$name".{pdf,tex} build/figures
echo "$key" >"build/figures/$name.key"
