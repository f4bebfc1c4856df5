#!/usr/bin/env bash
# usage: tools.bash COMPILER...
# Prints the versions of the tools that shape the results and the PDFs.
{
    "$@" --version | sed 1q
    getconf GNU_LIBC_VERSION || uname -sr
    echo "MPFR $(pkg-config --modversion mpfr)"
    gnuplot --version
    pdflatex --version | sed 1q
    echo "noweb $(dpkg-query -W -f '${Version}' noweb || echo 'of unknown version')"
} 2>/dev/null
