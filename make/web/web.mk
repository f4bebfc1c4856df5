# The web edition, and the README's figure.

WEB_TOOLS := $(if $(filter html test-editions test-firefox,$(REST)),$(call remember,web-tools,$(shell exec 2>&1; \
  dpkg-query -W latexml poppler-utils python3-lxml python3-pygments python3-markdown-it mandoc \
    fonts-lmodern clang wasi-libc | cksum)))
web_input = $(call input,$(addprefix make/web/,$1)) $(WEB_TOOLS)

build/web/figures/%.svg: build/figures/%.tex build/figures/%.pdf build/tex/paper.tex \
    $(call web_input,figure.tex tiles.sed) $(call input,make/print/editions.sty)
	bash make/web/figure.bash $* $(filter-out build/tex/paper.tex,$^)

build/web/pipeline: $(WEAVING) | build/tangled.mk
	mkdir -p $(@D); bash make/weave/weave.bash web >$@.tmp; mv $@.tmp $@

build/web/pages/index.html: build/web/pipeline build/book.pdf \
    $(call web_input,program.py weave.py editions.sty.ltxml noweb.sty.ltxml)
	bash make/web/pages.bash $(PYTHON)

# The figures that compute. Their libm is musl's, but for live/logarithm.c.
LIVE := $(addprefix build/src/,$(call sources,live lib/odds) harness/formulas.c util/digits.c util/spelling.c util/text.c base/doubles.c \
  lib/count/sort.c $(filter-out lib/draw/source.c,$(call sources,lib/draw)))
build/web/collide.wasm: $(LIVE) $(addprefix build/src/,$(filter %.h,$(ROOTS))) $(WEB_TOOLS) $(ROOTS_STAMP)
	$(call step,compile,$@)
	clang --target=wasm32-wasi --sysroot=/usr -std=c11 -D_GNU_SOURCE -O2 -ffp-contract=off -fno-builtin-pow \
	  -Dlog1p=log1p_as_in_print -Ibuild/src -nostartfiles -Wl,--no-entry,--strip-all \
	  $(foreach name,malloc free plain_text translate in_steps,-Xlinker --export=$(name)) $(LIVE) -o $@.tmp
	mv $@.tmp $@

# The source tarball holds nearly every file, so one stamp stands for them all. `make dist` writes it too.
SOURCE := build/collide-$(VERSION).tar.gz
SOURCE_STAMP := $(if $(WEB_TOOLS),$(call remember,source,$(shell \
  find Makefile README.md paper.nw .clang-* bib docs figures make tests -type f -exec cksum {} + | sort | cksum)))
$(SOURCE): $(SOURCE_STAMP) build/tangled.mk | $(filter dist,$(REST))
	bash make/release/dist.bash collide-$(VERSION)

# That stamp also notices an edit to the docs, or to the pages' own scripts and styles.
OFFERED = $(addprefix build/,paper.pdf book.pdf handout.pdf slides.pdf slides-notes.pdf lab.tar.gz) $(PACKAGES) $(SOURCE) \
  $(FIGURES:%=build/web/figures/%.svg) $(PLOTS:%=build/data/%.dat)
build/html/index.html: build/web/pages/index.html build/web/collide.wasm build/computed.tsv $(OFFERED) $(WEB_TOOLS) $(SOURCE_STAMP)
	bash make/web/site.bash $(PYTHON) $(OFFERED)

# The README's figure is made from the page that its SVG was made of.
readme-figure: build/web/figures/maps.svg
	$(call step,draw,docs/maps.png)
	pdftocairo -png -r 200 -singlefile build/web/latex-maps/page.pdf build/tmp/maps
	mv build/tmp/maps.png docs/maps.png
