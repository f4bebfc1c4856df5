# Running the experiments and the examples, and drawing the figures.

ifneq ($(filter-out 0 1,$(FULL)),)
$(error FULL must be 0 or 1, not $(FULL))
endif
IS_FULL := $(if $(filter 1,$(FULL)),yes,no)

# ---- Experiments: NAME.tsv has the results, and NAME.dat the data of a figure

SETTINGS = $(call quote,$(SEED)) $(call quote,$(N))
# A preloaded library can change the results too.
SETTINGS_STAMP := $(call remember,settings,$(SETTINGS) $(LD_PRELOAD) $(LD_LIBRARY_PATH))

# An experiment has as its standard input the prerequisite that ends in .dat or .in, if any.
run = bash make/results/run.bash $< $(basename $@) $(or $(filter %.dat %.in,$^),/dev/null) $(COMPILER) $1

build/data/%.tsv build/data/%.dat: build/experiments/% $(SETTINGS_STAMP)
	$(call run,$(SETTINGS))

# The slow experiments ignore N, and the seeds ignore SEED, so they are not told.
$(foreach name,survey-counts shuffle,build/data/$(name).tsv build/data/$(name).dat): private SETTINGS = $(call quote,$(SEED)) 10
build/data/seeds-counts.tsv build/data/seeds-counts.dat: private SETTINGS = 1 10
build/data/survey.tsv build/data/survey.dat: build/data/survey-counts.dat
build/data/seeds.tsv build/data/seeds.dat: build/data/seeds-counts.dat
build/data/seeds-counts.tsv build/data/seeds-counts.dat: build/data/last-seed.in

# The sizes of what FULL=1 adds. The text names them too, so only a test may change them.
FULL_SEEDS = 13600
FULL_DRAWS = 2e10
FULL_STAMP := $(call remember,full,$(IS_FULL) $(FULL_SEEDS) $(FULL_DRAWS))
build/data/last-seed.in: $(FULL_STAMP)
	mkdir -p $(@D); echo $(if $(filter yes,$(IS_FULL)),$(FULL_SEEDS),600) >$@.tmp; mv $@.tmp $@

# The 64-bit experiment is counted by the command, if FULL=1.
build/data/long.tsv build/data/long.dat: build/data/long.in
build/data/long.in: $(FULL_STAMP) $(SETTINGS_STAMP) $(if $(filter yes,$(IS_FULL)),build/bin/collide)
	mkdir -p $(@D); bash make/results/long.bash $(IS_FULL) $(call quote,$(SEED:-%=%)) $(FULL_DRAWS) $@

# Other languages are measured by make atlas, and the paper has their record.
build/data/atlas.tsv build/data/atlas.dat: build/data/atlas.in
build/data/atlas.in: $(call input,$(ATLAS))
	mkdir -p $(@D); cp $(ATLAS) $@.tmp; mv $@.tmp $@

# The slowest comes first, so that the others can run beside it.
MEASURED := $(patsubst %,build/data/%.tsv,survey $(filter-out survey,$(EXPERIMENTS)))
build/results.tsv build/recorded.tsv build/verdict.txt build/tex/replication.tex &: $(MEASURED) \
    $(addprefix build/src/scripts/,replicate.awk verify.awk quoted.awk) $(call input,$(PUBLISHED) $(RECORD) $(QUOTED)) $(ROOTS_STAMP)
	bash make/results/gather.bash $(PUBLISHED) $(RECORD) $(QUOTED) $(sort $(MEASURED))

# The program that decides the text's conditions has the lines of paper.nw.
build/tex/results.tex: build/results.tsv build/recorded.tsv $(call input,paper.nw) $(addprefix build/src/scripts/,macros.awk conditions.awk)
	awk -f build/src/scripts/conditions.awk paper.nw >build/tmp/decide.awk
	{ awk -f build/tmp/decide.awk -f build/src/scripts/macros.awk $(filter %.tsv,$^) >$@.tmp; } 2>&1 | \
	  sed -E 's/^.*decide.awk:( line )?([0-9]+):/paper.nw:\2:/' >&2
	mv $@.tmp $@

# ---- Examples

EXAMPLE_FILES := $(filter examples/%,$(ROOTS))
EXAMPLE_DATA := $(addprefix build/src/,$(filter-out %.sh %.c %.cases,$(EXAMPLE_FILES)))
EXAMPLES := $(basename $(notdir $(filter %.sh %.c,$(EXAMPLE_FILES))))

build/examples/%.txt: build/src/examples/%.sh build/bin/collide build/experiments/thresholds $(EXAMPLE_DATA)
	bash make/results/example.bash $@ $< $(EXAMPLE_DATA)
$(patsubst %,build/examples/%.txt,verdict judged crashed one-input): $(JUDGE)

build/examples/%.txt: build/src/examples/%.c $(LIBRARY) build/src/collide.h
	$(subst $@,build/examples/$*,$(call link,-Ibuild/lined build/lined/examples/$*.c))
	build/examples/$* >$@.tmp; mv $@.tmp $@

READINGS := $(patsubst %.cases,build/%.tex,$(filter %.cases,$(EXAMPLE_FILES)))
build/examples/%.tex: build/src/examples/%.cases build/bin/collide $(call input,make/results/typed.awk make/results/readings.awk)
	mkdir -p $(@D); bash make/results/readings.bash $< >$@.tmp; mv $@.tmp $@

build/tex/outputs.tex: $(EXAMPLES:%=build/examples/%.txt) $(READINGS) $(call input,make/results/typed.awk make/results/outputs.awk) $(ROOTS_STAMP)
	mkdir -p $(@D); awk -f make/results/typed.awk -f make/results/outputs.awk $(filter %.txt,$^) | cat - $(READINGS) >$@.tmp; mv $@.tmp $@

# ---- Figures

TOOLS := $(shell bash make/results/tools.bash $(CC))
TOOLS_STAMP := $(call remember,tools,$(TOOLS))
FIGURES := $(filter-out style,$(patsubst figures/%.gp,%,$(wildcard figures/*.gp)))
PLOTS := $(filter $(EXPERIMENTS),$(FIGURES))

# A plot has the data of the experiment of its name. A diagram has none.
.SECONDARY: $(patsubst %,build/data/%.dat,$(filter-out $(PLOTS),$(EXPERIMENTS)))
$(PLOTS:%=build/figures/%.pdf): build/figures/%.pdf: build/data/%.dat
$(PLOTS:%=build/figures/%.tex): build/figures/%.tex: build/data/%.dat

build/figures/%.pdf build/figures/%.tex: $(call input,figures/%.gp figures/style.gp) $(TOOLS_STAMP)
	bash make/results/draw.bash $* $(filter-out %.dat,$^)
