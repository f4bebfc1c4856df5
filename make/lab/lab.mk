# The judges of a reader's functions, in build/lab, and the laboratory that is packed around them.

JUDGE_SOURCES := $(filter-out lab/mine.c lab/answers.c,$(call sources,lab)) harness/judge.c
JUDGE := $(addprefix build/lab/,judge grade.sh wider.awk near.awk markdown.awk notebook.awk map.gp mine.c mine.h)
# The judges for Python and R take their problems from the one for C.
SCRIPTED_JUDGES := $(patsubst make/%,build/%,$(wildcard make/lab/judge.R make/lab/python/*.py make/lab/r/*.R make/lab/*/notes.tsv))
ALL_JUDGES := $(JUDGE) $(SCRIPTED_JUDGES) build/lab/data/problems.tsv

build/lab/judge: $(JUDGE_SOURCES:%.c=build/obj/%.o) $(ROOTS_STAMP)
	$(call step,compile,$@); $(call link,,$(MPFR_LIBS) -ldl)

# These are for a student to edit, so they lose the line that says otherwise.
build/lab/mine.%: build/src/lab/mine.%
	mkdir -p $(@D); sed 1d $< >$@.tmp; mv $@.tmp $@

$(filter %.sh %.awk,$(JUDGE)) $(SCRIPTED_JUDGES): build/%: $(call input,make/%)
	mkdir -p $(@D); cp $< $@

build/lab/map.gp: $(call input,figures/maps.gp make/lab/map.gp)
	mkdir -p $(@D); sed -n '/^set cbrange/,/^$$/p' figures/maps.gp | cat - make/lab/map.gp >$@.tmp; mv $@.tmp $@

build/lab/data/problems.tsv: build/lab/judge
	rm -rf $(@D) $(@D).tmp; mkdir $(@D).tmp; $< --export $(@D).tmp; mv $(@D).tmp $(@D)

judge: $(ALL_JUDGES)
	$(if $(value FILE),,$(error name the file to judge, as in `make judge FILE=mine.c`))
	CC=$(call quote,$(CC)) MAPS=build/maps sh build/lab/grade.sh $(call quote,$(value FILE)) \
	  --only $(call quote,$(P)) --at $(call quote,$(AT))

build/lab.tar.gz: $(ALL_JUDGES) $(call input,$(wildcard make/lab/*.*))
	bash make/lab/lab.bash $@ $(JUDGE_SOURCES) $(filter lab/%.h,$(filter-out lab/mine.h,$(ROOTS))) harness/judge.h
