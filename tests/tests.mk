# The goals that test, lint and time; included by the Makefile.

SANITIZE := -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
SUITES := $(patsubst tests/unit/%.c,%,$(wildcard tests/unit/*.c))
TEST_FLAGS = -Itests $(call cflags,cmocka) $(COMMAND_CFLAGS)
# Tests that run make must not inherit ours.
BATS = env -u MAKEFLAGS -u MAKELEVEL bats --jobs 2 --timing $(BATS_FLAGS)

# ---- Unit and command-line tests, of the programs in OUT

$(SUITES:%=$(OUT)/test/%): $(OUT)/test/%: tests/unit/%.c $(wildcard tests/*.[ch]) \
    $(filter-out %/main.o,$(call objects,cli report tally input util harness)) $(LIBRARY)
	$(call link,-Ibuild/lined $(TEST_FLAGS) $(filter %.c,$^),$(COMMAND_LIBS) $(shell pkg-config --libs cmocka))

# The tests run the experiments at the published settings, whatever the paper's are.
# The survey would take minutes under the sanitizers.
TEST_DATA := $(patsubst %,$(OUT)/test/data/%.tsv,$(filter-out $(if $(EXTRA),survey%),survey $(EXPERIMENTS)))
TEST_SETTINGS = 271 1000000
$(OUT)/test/data/%.tsv $(OUT)/test/data/%.dat: $(OUT)/experiments/%
	$(call run,$(TEST_SETTINGS))
# The slow experiments are told what results.mk tells them, so that one run serves both.
$(foreach name,survey-counts shuffle,$(OUT)/test/data/$(name).tsv $(OUT)/test/data/$(name).dat): private TEST_SETTINGS = 271 10
$(OUT)/test/data/seeds-counts.tsv $(OUT)/test/data/seeds-counts.dat: private TEST_SETTINGS = 1 10
.SECONDARY: $(TEST_DATA:.tsv=.dat)
$(OUT)/test/data/survey.tsv: $(OUT)/test/data/survey-counts.dat
$(OUT)/test/data/atlas.tsv: build/data/atlas.in
$(OUT)/test/data/seeds.tsv: $(OUT)/test/data/seeds-counts.dat
$(OUT)/test/data/seeds-counts.tsv $(OUT)/test/data/seeds-counts.dat: tests/last-seed.in

SUITE_RUNS := $(SUITES:%=suite-%)
.PHONY: $(SUITE_RUNS)
$(SUITE_RUNS): suite-%: $(OUT)/test/%
	BUILD=$(OUT) $< >$<.log 2>&1 || { cat $<.log; exit 1; }
	echo "$$(tail -1 $<.log) $<"
suite-formulas: $(addprefix $(OUT)/test/data/,expectation.tsv birthday.tsv)

# Within a file, bats waits a whole second for a free job, which is longer than most tests.
test: $(TEST_DATA) $(SUITE_RUNS) $(OUT)/bin/collide
	$(call step,test,$(OUT)/bin/collide)
	BUILD=$(OUT) PYTHON=$(call quote,$(PYTHON)) $(BATS) --no-parallelize-within-files tests/command

test-slow: build/bin/collide build/lab.tar.gz packages
	$(MAKE) test OUT=build/sanitized EXTRA='$(SANITIZE)'
	$(call step,test,tests/differential); $(PYTHON) -B tests/differential/differential.py build/bin/collide
	$(PYTHON) -B tests/differential/lookalikes.py build/bin/collide
	$(call step,test,tests/advice); $(PYTHON) -B tests/advice/advice.py build/bin/collide
	$(call step,test,tests/install); $(BATS) tests/install
	$(call step,test,tests/packages); PYTHON=$(call quote,$(PYTHON)) $(BATS) tests/packages
	$(call step,test,tests/lab); BUILD=build PYTHON=$(call quote,$(PYTHON)) $(BATS) tests/lab

# ---- Tests of the paper, the build and the editions

# The book has every claim of the paper too.
test-claims: build/book.pdf
	cd build/latex-book; ! grep -q '^Doubt on line' paper.log || \
	  { awk -f ../src/scripts/tex-log.awk paper.log >&2; exit 1; }

# For tests that make a single pass over the book themselves.
.PHONY: all-but-the-book
all-but-the-book: build/paper.pdf build/tex/book.tex $(BOOK_INPUTS)

test-build:
	$(BATS) tests/build

# Its parts can run side by side.
.PHONY: test-types test-pages test-print
test-editions: test-pages test-print test-types

TSC = build/node_modules/typescript/bin/tsc --noEmit --strict --allowJs --checkJs --skipLibCheck --target es2022 \
  --typeRoots none make/web/messages.d.ts
test-types:
	$(call step,test,types)
	$(PYTHON) -B -m mypy --config-file tests/editions/mypy.ini make/web tests/editions
	$(TSC) --lib es2022,dom,dom.iterable make/web/scripts/*
	$(TSC) --lib es2022,webworker make/web/worker/*

test-pages: html build/bin/collide
	$(call step,test,chromium); BINDING_CFLAGS=$(call quote,$(BINDING_CFLAGS)) $(PYTHON) -B -m unittest discover -s tests/editions

test-firefox: html build/bin/collide
	$(call step,test,firefox)
	cd tests/editions; TEST_BROWSER=firefox $(PYTHON) -B -m unittest test_web test_reading test_search test_results test_copying test_figures

test-print: html article arxiv handout slides lab
	$(call step,test,tests/editions); PYTHON=$(call quote,$(PYTHON)) $(BATS) tests/editions

test-systems: build/results.tsv $(LIBRARY)
	bash tests/systems/library.bash $(STRICT)
	bash tests/systems/foreign.bash
	bash tests/systems/debian.bash trixie $(SETTINGS)

# As much as can be built for another system without its copies of the command's libraries.
.PHONY: foreign
foreign: $(COMMAND_OBJECTS) $(OUT)/lib/$(SONAME)

# ---- Fuzzing. The target stands in for the command's main program and for its way of failing.

FUZZ_SECONDS = 60
PARSER =
build/fuzz/readers: tests/fuzz/readers.c $(addprefix build/lined/,$(filter %.h,$(ROOTS)) \
    $(filter-out util/errors.c,$(call sources,base lib util input tally report)))
	$(call step,compile,$@)
	clang -O1 $(STRICT) $(SANITIZE) -fsanitize=fuzzer -Ibuild/lined $(COMMAND_CFLAGS) $(filter %.c,$^) \
	  $(COMMAND_LIBS) -lm -o $@.tmp; mv $@.tmp $@

fuzz: build/fuzz/readers
	mkdir -p build/fuzz/corpus
	PARSER=$(PARSER) $< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -close_fd_mask=1 -artifact_prefix=build/fuzz/ \
	  -dict=tests/fuzz/words.dict build/fuzz/corpus tests/samples tests/parts

# ---- Timing

build/bench/%: tests/bench/%.c $(LIBRARY)
	$(call step,compile,$@); $(call link,-Ibuild/lined $<)

build/bench/%: tests/bench/%.cc $(LIBRARY)
	$(call step,compile,$@)
	$(CXX) -O2 -Ibuild/lined $^ $$(pkg-config --cflags --libs libhwy-contrib libhwy) -pthread -o $@.tmp; mv $@.tmp $@

BENCH = odds draws count packages causes build
bench: $(addprefix build/bench/,odds draws shapes vqsort) build/bin/collide packages
	$(if $(filter odds,$(BENCH)),build/bench/odds)
	$(if $(filter draws,$(BENCH)),bash tests/bench/draws.bash)
	$(if $(filter count targets,$(BENCH)),bash tests/bench/count.bash $(filter targets,$(BENCH)))
	$(if $(filter packages,$(BENCH)),PYTHON=$(call quote,$(PYTHON)) bash tests/bench/packages.bash)
	$(if $(filter causes,$(BENCH)),env -u MAKEFLAGS -u MAKELEVEL bash tests/bench/causes.bash)
	$(if $(filter build,$(BENCH)),env -u MAKEFLAGS -u MAKELEVEL bash tests/bench/build.bash)

# ---- Other languages

atlas: build/bin/collide
	PYTHON=$(call quote,$(PYTHON)) bash make/results/atlas.bash

lint: packages
	COMPILE=$(call quote,$(call COMPILE) $(COMMAND_CFLAGS) $(BINDING_CFLAGS)) TIDY=$(call quote,$(STRICT) $(TEST_FLAGS) $(BINDING_CFLAGS)) \
	  PYTHON=$(call quote,$(PYTHON)) bash tests/lint.bash
