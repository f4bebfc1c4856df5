#!/usr/bin/env bash
# usage: PYTHON=PROGRAM packages.bash
# Installs both packages in build/bench, and times their counts beside each language's own.
set -euo pipefail
home=$PWD/build/bench/packages
rm -rf "$home"
mkdir -p "$home"

# install COMMAND...: silent unless it fails.
install() { "$@" &>"$home/log" || { cat "$home/log" >&2; exit 1; }; }

printf '\nCounting 1e7 doubles in memory: nanoseconds a value, the best of nine, and the speed relative to the peer.\n'
echo 'The targets, on two threads: 10 times as fast as duplicated, and ahead of np.unique.'
install R CMD INSTALL --library="$home" build/packages/collide_*.tar.gz
R_LIBS=$home Rscript --vanilla tests/bench/packages.R
install "${PYTHON:?}" -m pip install --no-build-isolation --no-index --no-deps --no-cache-dir --target "$home/python" build/packages/collide-*.tar.gz
PYTHONPATH=$home/python "$PYTHON" -B tests/bench/packages.py
