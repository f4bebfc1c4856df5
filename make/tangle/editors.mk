# Help for editors: tags that lead into paper.nw, the compiler's flags for clangd, and the headers of Git's hunks.

build/tags: $(ROOTS:%=build/lined/%) $(call input,paper.nw make/tangle/tags.awk) $(ROOTS_STAMP)
	$(call step,index,$@); bash make/tangle/tags.bash $(filter-out examples/%,$(ROOTS)) >$@.tmp; mv $@.tmp $@

# clangd finds this file by itself, since it lies above build/src.
json = "$(subst ",\",$(subst \,\\,$1))"
compile_entry = {"directory": $(call json,$(CURDIR)/build/src), "file": "$1", "command": $(call json,$(call COMPILE) -I. $(COMMAND_CFLAGS) $(if $(filter packages/%,$1),$(BINDING_CFLAGS)) -c $1)}
build/compile_commands.json: $(COMPILER) $(ROOTS_STAMP) $(call remember,folder,$(CURDIR)) | build/tangled.mk
	$(call step,index,$@)
	$(file >$@.entries)$(foreach root,$(filter %.c,$(ROOTS)),$(file >>$@.entries,$(call compile_entry,$(root))))
	sed '1s/^/[/; $$!s/$$/,/; $$s/$$/]/' $@.entries >$@.tmp; rm $@.entries; mv $@.tmp $@

# .gitattributes gives paper.nw Git's pattern for TeX, which knows sections. Only a clone's own settings can add chunks.
HUNK_HEADER := ^(\\(bookpart|(sub)?section)\{.*|<<.*>>=)$$
tags: build/tags build/compile_commands.json
	if [ -e .git ] && command -v git >/dev/null && ! git config diff.tex.xfuncname >/dev/null; then \
	  $(call step,set,'diff.tex.xfuncname of this clone'); git config --local diff.tex.xfuncname '$(HUNK_HEADER)'; fi
