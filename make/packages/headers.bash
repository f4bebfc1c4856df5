#!/usr/bin/env bash
# usage: PYTHON=PROGRAM headers.bash
# Prints the compiler's flags for the headers of R, Python and NumPy, leaving out those that are not installed.
{
    Rscript --vanilla --default-packages=base -e 'writeLines(R.home("include"))'
    "${PYTHON:?}" -B -c 'import sysconfig; print(sysconfig.get_path("include")); import numpy; print(numpy.get_include())'
} 2>/dev/null | sed 's/^/-isystem /'
