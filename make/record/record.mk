# Where each result comes from, and whether it is the one in the record.

build/origins.tsv: build/results.tsv build/recorded.tsv build/src/scripts/origins.awk $(call input,paper.nw)
	awk -f build/src/scripts/origins.awk $(EXPERIMENTS:%=build/lined/experiments/%.c) \
	  $(addprefix build/lined/scripts/,replicate.awk verify.awk quoted.awk) $(MEASURED) $(filter %.tsv,$^) >$@.tmp
	mv $@.tmp $@

COUNTERS_STAMP := $(call remember,counters,$(shell cksum make/record/counters.tsv))
build/computed.tsv: build/origins.tsv $(call input,make/record/computed.awk $(QUOTED)) $(COUNTERS_STAMP)
	awk -v quoted=$(QUOTED) -f make/record/computed.awk make/record/counters.tsv $(EXPERIMENTS:%=build/lined/experiments/%.c) \
	  $(addprefix build/lined/,$(call sources,harness)) $< >$@.tmp
	mv $@.tmp $@

build/tex/origins.tex: build/computed.tsv $(call input,make/record/result-chunks.awk make/record/places.awk)
	mkdir -p $(@D); awk -f make/record/result-chunks.awk paper.nw $< >$@.tmp; awk -f make/record/places.awk paper.nw >>$@.tmp; mv $@.tmp $@

build/tex/result-index.tex: build/origins.tsv
	mkdir -p $(@D); cut -f 1 $< | sort | sed 'h; s/_/\\_/g; H; x; s/\(.*\)\n\(.*\)/\\resultentry{\1}{\2}/' >$@.tmp
	mv $@.tmp $@

verify record: build/results.tsv build/recorded.tsv build/verdict.txt
	bash make/record/record.bash $@ $(RECORD)
