# What each goal needs, as Debian package:the file that shows it is there:the oldest version that will do.
# A need without a package is not installed by setup. missing.bash says how each kind of file is sought.
# Two tools for testing the web pages are not in Debian, and come from npm. Nor is zig; see zig.bash.
NPM_PACKAGES := axe-core@4.14.1 typescript@5.9.3

# The tarball brings its C in tangled/, which serves until paper.nw is edited.
SHIPPED := $(if $(wildcard tangled/checksum),$(shell cksum paper.nw | cmp -s - tangled/checksum && echo yes))

C_NEEDS := $(if $(SHIPPED),,noweb:notangle) gcc:$(firstword $(CC)) libc6-dev:stdio.h \
  pkg-config:pkg-config libmpfr-dev:mpfr.pc:4.0 libmpfr-dev:gmp.h
PACKING_NEEDS := :tar :gzip
# Before 4.1, a failed [[ ]] does not fail a test; before 4.4, an empty array counts as unset.
NEW_BASH := :bash:4.4

NEEDS.lab := $(C_NEEDS) $(PACKING_NEEDS)
NEEDS.judge := $(C_NEEDS) $(if $(filter %.py,$(value FILE)),python3:python3:3.9) \
  $(if $(filter %.R %.r,$(value FILE)),r-base-core:Rscript)
NEEDS.programs := $(C_NEEDS) libxxhash-dev:xxhash.h:0.8 libyajl-dev:yajl/yajl_parse.h:2.0 \
  zlib1g-dev:zlib.h libzstd-dev:zstd.h:1.4 liblzma-dev:lzma.h libbz2-dev:bzlib.h
NEEDS.tags := $(NEEDS.programs) universal-ctags:ctags clangd:
NEEDS.install := $(NEEDS.programs)
NEEDS.dist := $(NEEDS.programs) $(PACKING_NEEDS)
NEEDS.packages := $(C_NEEDS) $(PACKING_NEEDS)
NEEDS.verify := $(NEEDS.programs) binutils:strip
NEEDS.record := $(NEEDS.verify)

NEEDS.paper := $(NEEDS.programs) binutils:strip noweb:noweave noweb:noweb.sty :sha256sum \
  gnuplot-nox:gnuplot:5.4 gnuplot-nox:cairolatex \
  $(addprefix texlive-latex-base:,pdflatex bibtex latex.ltx:2021-06-01 geometry.sty hyperref.sty natbib.sty plainnat.bst) \
  $(addprefix texlive-latex-recommended:,booktabs.sty caption.sty microtype.sty xcolor.sty) \
  texlive-fonts-recommended: lmodern:lmodern.sty
NEEDS.paper-only := $(NEEDS.paper)
NEEDS.preview := $(NEEDS.paper)
NEEDS.article := $(NEEDS.paper)
NEEDS.arxiv := $(NEEDS.paper) $(PACKING_NEEDS)
NEEDS.handout := $(NEEDS.paper)
NEEDS.slides := $(NEEDS.paper) texlive-pictures:pgf.sty $(addprefix texlive-latex-recommended:,beamer.cls fancyvrb.sty)
NEEDS.readme-figure := $(NEEDS.paper) poppler-utils:pdftocairo
NEEDS.html := $(NEEDS.slides) $(NEEDS.lab) latexml:latexmlc poppler-utils:pdftocairo \
  fonts-lmodern:latinmodern-math.otf \
  python3-lxml:lxml.py python3-pygments:pygments.py python3-markdown-it:markdown_it.py mandoc:mandoc \
  clang:clang lld:wasm-ld wasi-libc:/usr/lib/wasm32-wasi/libc.a libclang-rt-dev-wasm32:

# The packages are compiled against these, and installed without the network.
BINDING_NEEDS := r-base-core:Rscript python3-numpy:numpy.py python3-dev:
PIP_NEEDS := python3-pip:pip.py python3-setuptools:setuptools.py python3-wheel:
BATS_NEEDS := bats:bats:1.7 parallel:parallel $(NEW_BASH)
NEEDS.test := $(NEEDS.programs) $(BATS_NEEDS) binutils:strip libcmocka-dev:cmocka.pc jq:jq \
  time:/usr/bin/time bsdutils:script zstd:zstd xz-utils:xz bzip2:bzip2 r-base-core:Rscript python3:python3:3.9 \
  python3-numpy:numpy.py
NEEDS.test-slow := $(NEEDS.test) git:git g++:c++ groff-base:groff \
  python3-pandas:pandas.py python3-tabulate:tabulate.py python3-openpyxl:openpyxl.py python3-odf:odf.py \
  r-cran-bit64:bit64.R sqlite3:sqlite3 bsdextrautils:column lz4:lz4 unzip:unzip libarchive-tools:bsdtar \
  $(BINDING_NEEDS) r-cran-testthat:testthat.R r-cran-codetools:codetools.R file: r-cran-jsonlite:jsonlite.R python3-mypy:mypy.py python3-venv: $(PIP_NEEDS) \
  python3-mpmath:mpmath.py r-cran-rmpfr:Rmpfr.R
NEEDS.test-claims := $(NEEDS.paper)
NEEDS.test-proofs := $(NEEDS.programs) gappa:gappa python3-pycparser:pycparser.py
NEEDS.test-build := $(NEEDS.slides) $(NEEDS.tags) clangd:clangd git:git $(BATS_NEEDS) poppler-utils:pdftotext \
  faketime:faketime locales: util-linux:taskset
BROWSER_NEEDS := $(NEEDS.html) python3-selenium:selenium.py :build/node_modules/axe-core
NEEDS.test-editions := $(BROWSER_NEEDS) $(BATS_NEEDS) chromium:chromium chromium-driver:chromedriver \
  $(BINDING_NEEDS) r-cran-rmpfr:Rmpfr.R python3-clang:clang.cindex.py python3-mypy:mypy.py :build/node_modules/typescript
NEEDS.test-firefox := $(BROWSER_NEEDS) firefox-esr:firefox-esr :build/geckodriver
NEEDS.test-systems := $(NEEDS.paper) $(NEW_BASH) debootstrap:debootstrap musl-tools:musl-gcc qemu-user:qemu-aarch64 \
  gcc-aarch64-linux-gnu:aarch64-linux-gnu-gcc libc6-dev-arm64-cross: :zig
NEEDS.lint := $(NEEDS.programs) $(NEW_BASH) libcmocka-dev:cmocka.pc \
  clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck \
  flake8:flake8 python3-mypy:mypy.py $(BINDING_NEEDS) r-cran-lintr:lintr.R
NEEDS.fuzz := $(NEEDS.programs) clang:clang libclang-rt-dev:
NEEDS.bench := $(NEEDS.paper) $(NEW_BASH) libhwy-dev:libhwy-contrib.pc g++:c++ jq:jq time:/usr/bin/time \
  $(BINDING_NEEDS) $(PIP_NEEDS)
# No file is named for a language, because atlas goes on without it. Three more come from languages.bash.
NEEDS.atlas := $(NEEDS.programs) $(NEW_BASH) jq:jq r-base-core: python3: python3-numpy: python3-torch: nodejs: \
  default-jdk-headless: g++: gfortran: perl: cargo: librust-rand-dev: octave: postgresql:

needs = $(sort $(foreach goal,$1,$(NEEDS.$(goal))))
packages = $(sort $(foreach need,$(filter-out :%,$(call needs,$1)),$(firstword $(subst :, ,$(need)))))
# $(call seek,GOALS) is a command that names what they lack, and prints advice if they lack anything.
seek = COMPILE=$(call quote,$(CC) $(CPPFLAGS) $(CFLAGS) $(COMMAND_CFLAGS)) PYTHON=$(call quote,$(PYTHON)) \
  bash make/setup/missing.bash '$1' $(call needs,$1)
