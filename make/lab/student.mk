# README.md says what to do. `make` grades mine.c. Python and R need neither make nor a compiler.
FILE = mine.c
STEP = 1
MPFR_CFLAGS := $(shell pkg-config --cflags mpfr 2>/dev/null; pkg-config --cflags gmp 2>/dev/null)
MPFR_LIBS := $(shell pkg-config --libs mpfr 2>/dev/null || echo -lmpfr; pkg-config --libs gmp 2>/dev/null || echo -lgmp)
quote = '$(subst ','\'',$1)'
export CC

IS_C = $(if $(filter .py .PY .R .r .Rmd .rmd .qmd .ipynb,$(suffix $(lastword $(value FILE)))),,yes)

.PHONY: grade judge hint scores assignment export clean
grade judge: $(if $(IS_C),judge/judge)
	@MAPS=maps sh judge/grade.sh $(call quote,$(value FILE)) --all --only $(call quote,$(P)) --at $(call quote,$(AT))

hint: $(if $(IS_C),judge/judge)
	@$(if $(IS_C),judge/judge -,sh judge/grade.sh $(call quote,$(value FILE))) --only $(call quote,$(P)) --hint $(call quote,$(STEP))

scores:
	@sh judge/scores.sh $(call quote,$(value CLASS)) $(call quote,$(value P) $(value PROBLEMS))

assignment:
	@HINTS=$(call quote,$(value HINTS)) sh judge/assignment.sh $(call quote,$(value PROBLEMS))

# Hands the problems to the judges of Python and R, after a change to them.
export: judge/judge
	@judge/judge --export judge/data

judge/judge: $(wildcard judge/*/*.[ch])
	@$(CC) -std=gnu11 -O2 -ffp-contract=off -Ijudge $(MPFR_CFLAGS) $(filter %.c,$^) $(MPFR_LIBS) -ldl -lm -o $@ || \
	  { echo 'The judge for C needs a compiler and the MPFR library; on Debian and Ubuntu, install gcc and libmpfr-dev.' >&2; \
	    echo 'For Python or R, run: python3 judge.py mine.py   or: Rscript judge.R mine.R' >&2; exit 1; }

clean:
	rm -rf judge/judge maps
