# Never stale: a stamp is a file that is rewritten, while make reads its rules, whenever
# the text that it remembers changes. Every stamp also remembers the rules themselves.

export LC_ALL := C
export TMPDIR := $(CURDIR)/build/tmp
export XDG_CACHE_HOME := $(CURDIR)/build/tmp
# Neither the clock nor the files' times may date a PDF.
export SOURCE_DATE_EPOCH := 0
export FORCE_SOURCE_DATE := 1

# Every recipe writes to a temporary name and renames, so no target is ever half-written.
step = printf '%-8s %s\n' $1 $2; mkdir -p $(@D)

VERSION = $(shell sed -n 's/^.define COLLIDE_VERSION "\(.*\)"/\1/p' paper.nw)
PUBLISHED := tests/reference/published.tsv
RECORD := tests/reference/results.tsv
QUOTED := tests/reference/today.tsv
ATLAS := tests/reference/atlas.tsv
INPUTS := paper.nw $(PUBLISHED) $(RECORD) $(QUOTED) $(ATLAS) $(wildcard make/*/*.* make/*/*/*.* figures/*.gp bib/*.bib)
$(shell mkdir -p build/tmp $(sort $(dir $(INPUTS:%=build/stamps/%))))
RULES := $(shell cat Makefile make/*.mk make/*.bash $(filter-out %/student.mk,$(sort $(wildcard make/*/*.mk make/*/*.bash))) | cksum)

# $(call remember,NAME,TEXT) brings a stamp up to date, and gives its path.
same = $(and $(findstring /$1/,/$2/),$(findstring /$2/,/$1/))
write = $(if $(call same,$(strip $(file <$1)),$2),,$(file >$1,$2))$1
remember = $(call write,build/stamps/$1,$(strip $(RULES) $2))

# A file restored from a backup can be older than what was built from its
# successor, so inputs are known by their checksums as well as their times.
SUMS := $(shell cksum $(INPUTS) | tr ' ' :)
STAMPS := $(foreach sum,$(SUMS),$(call remember,$(lastword $(subst :, ,$(sum))),$(sum)))
input = $1 $(addprefix build/stamps/,$1)
