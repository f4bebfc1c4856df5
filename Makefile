# Builds the paper, the book and the programs from paper.nw; `make help` lists the goals.
# Only setup, install, record and readme-figure create files outside build/, and tags adds a setting of Git.

# ---- Settings

SEED = 271
N = 1000000
FULL =
AUTHOR =
SOURCE_URL =
COURSE =
TEACH =
OPTIONAL = 1
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local
# Debian's own, which finds the modules that setup installs.
PYTHON = /usr/bin/python3

# ---- Goals

EDITIONS := paper paper-only preview article html arxiv handout slides readme-figure verify record
PROGRAMS := programs install dist packages judge lab tags
CHECKS := test test-slow test-claims test-proofs test-build test-editions test-firefox test-systems lint fuzz bench atlas
.DEFAULT_GOAL := paper

include make/goals.mk

ifdef BUILDING
paper: build/paper.pdf build/book.pdf build/tools.txt
paper-only: build/paper.pdf build/computed.tsv
article: build/article.pdf
html: build/html/index.html
arxiv: build/arxiv.tar.gz
handout: build/handout.pdf
slides: build/slides.pdf
lab: build/lab.tar.gz
programs: build/bin/collide build/lib/libcollide.a build/lib/$(SONAME)

# ---- The steps, in the order in which they happen

include make/stamps.mk          # notice what the times of files do not show
include make/tangle/tangle.mk   # paper.nw -> build/src, build/lined
include make/compile/compile.mk # -> the library, the command, the experiments
include make/tangle/editors.mk  # -> tags, and the flags for clangd
include make/lab/lab.mk         # -> the judge and the laboratory
include make/packages/packages.mk # -> the packages for R and Python
include make/results/results.mk # -> results, figures, the outputs of the examples
include make/record/record.mk   # -> where each result comes from, and whether it has moved
include make/print/print.mk     # -> the PDFs and the arXiv tarball
include make/web/web.mk         # -> the web edition
include make/release/install.mk # -> the installed files and the source tarball
include tests/tests.mk
include tests/proofs/proofs.mk
endif
