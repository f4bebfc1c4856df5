# Weaving and typesetting: the paper, the book, the other PDFs and the arXiv tarball.

WEAVING := $(call input,paper.nw $(addprefix make/weave/,select.awk handout.awk taught.awk chunks.awk links.awk targets.awk colours.awk breaks.awk))

$(patsubst %,build/tex/%.tex,paper article book handout): build/tex/%.tex: $(WEAVING) | build/tangled.mk
	$(call step,weave,$@); TEACH=$(call quote,$(TEACH)) bash make/weave/weave.bash $* >$@.tmp; mv $@.tmp $@
build/tex/handout.tex: $(call remember,teach,$(TEACH)) $(call input,make/lab/mine.R make/lab/mine.py)

build/tex/concepts.tex: $(call input,paper.nw make/weave/concepts.awk)
	mkdir -p $(@D); awk -f make/weave/concepts.awk paper.nw | sort -f | uniq >$@.tmp; mv $@.tmp $@

build/tex/files.tex: $(ROOTS:%=build/src/%) $(call input,make/weave/files.awk) $(ROOTS_STAMP)
	mkdir -p $(@D); cd build/src; awk -f ../../make/weave/files.awk $(ROOTS) >../../$@.tmp
	mv $@.tmp $@

build/tools.txt: $(TOOLS_STAMP)
	bash make/results/tools.bash $(CC) >$@.tmp; mv $@.tmp $@

SHA256 = $$(command -v sha256sum || echo shasum -a 256)
build/tex/colophon.tex: $(call input,paper.nw) build/results.tsv build/tools.txt
	{ sed 's/[#_~%&]/\\string&/g; s/$$/\\\\/; $$s/$$/[1ex]/' build/tools.txt; $(SHA256) paper.nw build/results.tsv | \
	  sed 's/\([^ ]*\)  \(.*\)/\\makebox[10em][l]{\\texttt{\2}}\\texttt{\1}\\\\/'; } >$@.tmp
	mv $@.tmp $@

IMPRINT := $(call quote,$(VERSION)) $(call quote,$(AUTHOR)) $(call quote,$(SOURCE_URL))
build/tex/imprint.tex: $(call remember,imprint,$(IMPRINT))
	mkdir -p $(@D); bash make/print/imprint.bash $(IMPRINT) >$@.tmp; mv $@.tmp $@

TEACHING := $(call quote,$(AUTHOR)) $(call quote,$(COURSE)) $(call quote,$(TEACH)) $(call quote,$(OPTIONAL))
build/tex/course.tex: $(call remember,course,$(TEACHING))
	mkdir -p $(@D); bash make/print/course.bash $(TEACHING) >$@.tmp; mv $@.tmp $@

# Tangling comes before all else, so a setting that cannot be typeset is refused before any work is done.
build/tangled.mk: | $(if $(filter %:pdflatex,$(call needs,$(REST))),build/tex/imprint.tex) \
  $(if $(filter slides handout html,$(REST)),build/tex/course.tex)

# All that TeX reads, but for the woven text.
PAPER_INPUTS := $(addprefix build/tex/,results.tex replication.tex imprint.tex) \
  $(FIGURES:%=build/figures/%.tex) $(FIGURES:%=build/figures/%.pdf) \
  $(call input,$(wildcard make/print/*.sty bib/*.bib)) build/src/scripts/tex-log.awk
BOOK_INPUTS := $(PAPER_INPUTS) $(addprefix build/tex/,outputs.tex concepts.tex files.tex colophon.tex origins.tex result-index.tex)

build/paper.pdf: $(PAPER_INPUTS) build/tex/paper.tex
	bash make/print/typeset.bash $@ build/tex/paper.tex build/latex

# The others wait for the paper, which finds a mistake in its text sooner, and reports it once.
build/book.pdf: $(BOOK_INPUTS) build/tex/book.tex | build/paper.pdf
	bash make/print/typeset.bash $@ build/tex/book.tex build/latex-book

build/article.pdf: build/paper.pdf build/tex/article.tex
	bash make/print/typeset.bash $@ build/tex/article.tex build/latex-article

build/handout.pdf: build/paper.pdf $(addprefix build/tex/,handout.tex course.tex outputs.tex origins.tex) $(call input,make/print/labels.awk)
	bash make/print/typeset.bash $@ build/tex/handout.tex build/latex-handout

# Some goals read TeX's notes on the paper or the book, and so need them back if they are lost.
if_notes_lost = $(if $(filter 4,$(words $(wildcard $(addprefix $1/paper.,aux bbl fls log)))),,FORCE)
build/paper.pdf: $(if $(filter arxiv handout html test-editions,$(REST)),$(call if_notes_lost,build/latex))
build/book.pdf: $(if $(filter html test-claims test-editions,$(REST)),$(call if_notes_lost,build/latex-book))

# The slides borrow the paper's macros for results, and have conditions of their own.
build/tex/slides-results.tex: build/results.tsv build/recorded.tsv $(call input,paper.nw make/print/slides.tex) \
    $(addprefix build/src/scripts/,macros.awk conditions.awk)
	mkdir -p $(@D); sed -n '/^\\input{results}/q; /^% Computed numbers/,$$p' paper.nw >$@.tmp
	awk -f build/src/scripts/conditions.awk make/print/slides.tex >build/tmp/slides.awk
	{ awk -f build/tmp/slides.awk -f build/src/scripts/macros.awk $(filter %.tsv,$^) >>$@.tmp; } 2>&1 | \
	  sed -E 's|^.*slides.awk:( line )?([0-9]+):|make/print/slides.tex:\2:|' >&2
	mv $@.tmp $@

build/tex/slides.tex: build/tex/course.tex $(call input,make/print/slides.tex make/print/course.awk)
	awk -v teach=$(TEACH) -v optional=$(OPTIONAL) -f make/print/course.awk make/print/slides.tex >$@.tmp; mv $@.tmp $@

# One text gives the slides and the speaker's notes. $(call lecture,FOLDER) sets it with the class in that folder.
lecture = TEXINPUTS=../../make/print/$1:$${TEXINPUTS-} \
  bash make/print/typeset.bash $@ build/tex/slides.tex build/latex-$(basename $(@F)) quickly

build/slides.pdf: build/paper.pdf build/tex/slides.tex build/tex/slides-results.tex build/examples/verdict.txt \
    $(call input,make/print/screen/lecture.cls)
	$(call lecture,screen)

slides: build/slides-notes.pdf
build/slides-notes.pdf: build/slides.pdf $(call input,make/print/notes/lecture.cls)
	$(call lecture,notes)

preview: $(BOOK_INPUTS) $(WEAVING)
	bash make/print/preview.bash $(call quote,$(AT))

build/arxiv.tar.gz: build/paper.pdf
	bash make/print/arxiv.bash $@

# arXiv refuses a paper without an author. This is said whether or not the tarball is up to date.
arxiv:
	$(if $(AUTHOR),,echo 'warning: the paper has no author, which arXiv requires; give AUTHOR=' >&2)
	$(if $(SOURCE_URL),,echo 'warning: the paper does not say where its source is; give SOURCE_URL=' >&2)
