# Compiling the tangled C into OUT. The tests set that, and EXTRA, for a sanitized copy.

OUT = build
EXTRA =

# Whatever CFLAGS holds, every operation is rounded once and as written.
STRICT := -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -pthread -fno-fast-math \
  -fno-unsafe-math-optimizations -ffp-contract=off
COMPILE = $(CC) -Wall -Wextra $(patsubst -Ofast,-O3,$(CPPFLAGS) $(CFLAGS) $(EXTRA) $1) $(STRICT)
# Only glibc tells its version. The C libraries of macOS and FreeBSD come with the system's release.
VERSIONS := $(shell $(CC) --version | sed 1q) $(shell getconf GNU_LIBC_VERSION 2>/dev/null || uname -sr) $(LIBRARY_VERSIONS)
COMPILER := $(call remember,compiler-$(notdir $(OUT)),$(call COMPILE,$(LDFLAGS)) $(COMMAND_CFLAGS) $(COMMAND_LIBS) $(VERSIONS))

# An edit to the prose moves the #line numbers in every later file. The goals that promise
# programs keep them right, for the debugger. For the others only the code decides whether to
# compile again; -MMD lists the headers.
LINES := $(if $(filter paper $(PROGRAMS) $(CHECKS:test-claims=),$(REST)),lined,src)
objects = $(patsubst %.c,$(OUT)/obj/%.o,$(call sources,$1))
FLAGS.lib := -fPIC
FLAGS.base := -fPIC
FLAGS.harness := -fno-builtin
FLAGS.experiments := -fno-builtin

$(OUT)/obj/%.o: build/$(LINES)/%.c $(COMPILER) | build/tangled.mk
	mkdir -p $(@D)
	$(call COMPILE,$(FLAGS.$(firstword $(subst /, ,$*))) -ffunction-sections -fdata-sections) \
	  -Ibuild/lined $(COMMAND_CFLAGS) -MMD -MP -MT $@ -MF $@.d.tmp -c build/lined/$*.c -o $@.tmp
	sed 's|build/lined/|build/$$(LINES)/|g' $@.d.tmp >$@.d; mv $@.tmp $@
-include $(wildcard $(OUT)/obj/*/*.d $(OUT)/obj/*/*/*.d)

archive = mkdir -p $(@D); rm -f $@.tmp; $(AR) rcs $@.tmp $(filter %.o,$^); mv $@.tmp $@
link = mkdir -p $(@D); $(call COMPILE,$(LDFLAGS) $1) $(filter %.o %.a,$^) $2 -lm -o $@.tmp; mv $@.tmp $@
LIBRARY := $(OUT)/lib/libcollide.a

$(LIBRARY): $(call objects,lib base) $(ROOTS_STAMP)
	$(call step,compile,$@); $(archive)

# On macOS a shared library holds the path at which it will be installed.
ifdef MACOS
SHARED = -dynamiclib -install_name $(call quote,$(PREFIX)/lib/$(SONAME))
$(OUT)/lib/$(SONAME): $(call remember,prefix,$(PREFIX))
else
SHARED = -shared -Xlinker -soname -Xlinker $(SONAME)
endif

$(OUT)/lib/$(SONAME): $(call objects,lib base) $(ROOTS_STAMP)
	$(call step,compile,$@); $(call link,$(SHARED))

COMMAND_OBJECTS := $(call objects,cli report tally input util)
$(OUT)/bin/collide: $(COMMAND_OBJECTS) $(LIBRARY)
	$(call step,compile,$@); $(call link,$(LEAN),$(COMMAND_LIBS))

$(OUT)/obj/harness.a: $(call objects,harness util) $(ROOTS_STAMP)
	$(archive)

# An experiment keeps only the functions that it can reach, so that its fingerprint
# changes only when they do.
LEAN := $(if $(filter Linux,$(SYSTEM)),-Xlinker --gc-sections -Xlinker --build-id=none)
EXPERIMENTS := $(patsubst experiments/%.c,%,$(call sources,experiments))

$(EXPERIMENTS:%=$(OUT)/experiments/%): $(OUT)/experiments/%: $(OUT)/obj/experiments/%.o \
    $(OUT)/obj/harness.a $(LIBRARY)
	$(call link,$(LEAN),$(MPFR_LIBS))
