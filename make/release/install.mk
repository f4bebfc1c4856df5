# Installing, and the tarball that installs without noweb.

install: programs
	bash make/release/install.bash install $(INSTALL_INTO) $(VERSION)

dist: build/tangled.mk
	bash make/release/dist.bash collide-$(VERSION)
