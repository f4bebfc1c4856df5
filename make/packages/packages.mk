# The source archives for R and Python. Each has its own copy of the counter and the formulas.

PACKAGES := build/packages/collide_$(VERSION).tar.gz build/packages/collide-$(VERSION).tar.gz
PACKED := $(filter-out lib/count/grid.c,$(filter collide.h base/% lib/count/% lib/odds/% packages/%,$(ROOTS)))

packages: $(PACKAGES)
$(PACKAGES) &: $(PACKED:%=build/src/%) $(ROOTS_STAMP) \
    $(call remember,packages,$(shell find make/packages -type f -exec cksum {} + | sort | cksum))
	bash make/packages/pack.bash $(VERSION) '$(STRICT) -fvisibility=hidden' $(PACKED)

# Where the linters and clangd find the headers of R, Python and NumPy, if they are installed.
BINDING_CFLAGS = $(eval BINDING_CFLAGS := $$(shell PYTHON=$$(call quote,$$(PYTHON)) bash make/packages/headers.bash))$(BINDING_CFLAGS)
