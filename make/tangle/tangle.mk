# Tangling: build/src is for readers, and build/lined points back into paper.nw.
# Make remakes the included list of ROOTS first and then starts again, by which time
# only the files whose text changed have new times.

$(if $(wildcard build/tangled.mk),,$(file >build/tangled.mk))
include build/tangled.mk
TANGLED := $(ROOTS:%=build/src/%) $(ROOTS:%=build/lined/%)
LOST := $(filter-out $(wildcard $(TANGLED)),$(or $(strip $(TANGLED)),all))

build/tangled.mk: $(call input,paper.nw make/weave/select.awk make/tangle/unpack.awk) $(if $(LOST),FORCE)
	bash make/tangle/tangle.bash $(SHIPPED)

# The roots in some folders, such as $(call sources,lib base).
sources = $(filter $(addsuffix /%.c,$1),$(ROOTS))
ROOTS_STAMP := $(call remember,roots,$(ROOTS))
