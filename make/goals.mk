# How make behaves, and the goals that build nothing: help, setup, clean and uninstall.
# Sets BUILDING if the rules for the other goals are to be read.

ifeq ($(filter grouped-target,$(.FEATURES)),)
$(error GNU make 4.3 or later is needed, and this is $(MAKE_VERSION); Homebrew installs it as gmake, see docs/systems.md)
endif
ifeq ($(strip $(CC)),)
$(error CC is empty; name a C compiler)
endif

SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
MAKEFLAGS += --no-builtin-rules --no-print-directory $(if $(V),,--silent)
.DELETE_ON_ERROR:

WORK := $(EDITIONS) $(PROGRAMS) $(CHECKS)
GOALS := $(or $(MAKECMDGOALS),paper)
APART := $(filter setup clean uninstall,$(GOALS))
REST := $(filter-out $(APART),$(GOALS))
LAST := $(filter clean uninstall,$(lastword $(GOALS)))
.PHONY: $(WORK) setup clean uninstall help FORCE

# The editions and the quick tests run two jobs at a time, unless -j says otherwise.
ifeq ($(MAKELEVEL)$(filter-out $(EDITIONS) test test-slow test-claims,$(REST)),0)
MAKEFLAGS += -j2
endif

SYSTEM := $(shell uname)
MACOS := $(filter Darwin,$(SYSTEM))
# The number in the shared library's name changes only if its interface breaks.
SONAME := $(if $(MACOS),libcollide.0.dylib,libcollide.so.0)
quote = '$(subst ','\'',$1)'
INSTALL_INTO = $(call quote,$(DESTDIR)) $(call quote,$(PREFIX)) $(SONAME)

# These are the user's text. Make would evaluate a $(...) in them when it exports them, if not before.
override AUTHOR := $(strip $(value AUTHOR))
override SOURCE_URL := $(strip $(value SOURCE_URL))
override COURSE := $(strip $(value COURSE))
override FILE := $(value FILE)

# .gitattributes keeps Git from writing CRLF, but not an editor, and it does not mend an older checkout.
WITH_CRLF := $(shell grep -l $$'\r$$' paper.nw make/*.bash make/*/*.bash make/*/*.awk figures/*.gp tests/reference/*.tsv 2>/dev/null)
ifneq ($(WITH_CRLF),)
$(error $(firstword $(WITH_CRLF)) has CRLF line ends$(if $(word 2,$(WITH_CRLF)), like other files here); save it with LF, or clone the project again)
endif

include make/compile/libraries.mk
include make/setup/needs.mk

setup:
	bash make/setup/setup.bash $(call packages,$(or $(REST),paper test)) \
	  $(if $(filter test-editions test-firefox,$(REST)),$$(command -v npm >/dev/null || echo npm))
ifneq ($(filter test-systems,$(REST)),)
	bash make/setup/zig.bash install
endif
ifneq ($(filter atlas,$(REST)),)
	PYTHON=$(call quote,$(PYTHON)) bash make/setup/languages.bash
endif
ifneq ($(filter test-firefox,$(REST)),)
	bash tests/editions/geckodriver.bash
endif
ifneq ($(filter test-editions test-firefox,$(REST)),)
	npm ls --prefix build $(NPM_PACKAGES) &>/dev/null || \
	  npm install --prefix build --no-save --no-audit --no-fund --ignore-scripts $(NPM_PACKAGES)
endif
ifeq ($(REST),)
	advice=$$($(call seek,paper test)); [ -z "$$advice" ] || { echo 'docs/systems.md says what to install' >&2; exit 1; }
endif

clean:
	rm -rf build/*

uninstall:
	bash make/release/install.bash uninstall $(INSTALL_INTO)

# The other rules examine the tools and paper.nw while make reads them, so goals
# beside setup, clean or uninstall are left to a second make. It runs after them,
# except that a clean or uninstall that is named last also comes last.
ifneq ($(and $(APART),$(REST)),)
.PHONY: $(REST) second-make
$(REST): second-make ;
$(LAST): second-make
second-make: $(filter-out $(LAST),$(APART))
	$(MAKE) $(REST)

# What root makes on the way to installing goes to the owner of the tree, even after a failure.
else ifeq ($(and $(filter install,$(REST)),$(if $(GIVING_BACK),,$(shell id -u))),0)
.PHONY: $(REST) second-make
$(REST): second-make ;
second-make:
	trap 'bash make/release/give-back.bash' EXIT; $(MAKE) $(REST) GIVING_BACK=yes

else ifneq ($(REST),)
help:
	cat make/help.txt

ifneq ($(REST),help)
BUILDING := yes
ADVICE := $(if $(MAKE_RESTARTS),,$(shell $(call seek,$(filter $(WORK),$(REST)))))
$(if $(ADVICE),$(error $(ADVICE)))
endif
endif
