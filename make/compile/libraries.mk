# Where the libraries are. pkg-config says so for each that has a file; the others are left to the compiler.

cflags = $(foreach name,$1,$(shell pkg-config --cflags $(name) 2>/dev/null))
# $(call libs,NAME,FLAG) gives the flag if there is no file of that name.
libs = $(shell pkg-config --libs $1 2>/dev/null || echo $2)

# MPFR's file may name GMP's library without saying where it is.
MPFR_CFLAGS := $(call cflags,mpfr gmp)
MPFR_LIBS := $(call libs,mpfr,-lmpfr) $(call libs,gmp,-lgmp)

# yajl's file names the folder of its headers, but they include each other from the folder above.
# Like pkg-config, we never name the system's own folder, which would mislead a cross compiler.
YAJL_CFLAGS := $(filter-out -I/usr/include,$(patsubst -I%/yajl,-I%,$(call cflags,yajl)))
COMMAND_CFLAGS := $(MPFR_CFLAGS) $(YAJL_CFLAGS) $(call cflags,zlib libzstd liblzma bzip2 libxxhash)
COMMAND_LIBS := $(call libs,yajl,-lyajl) $(call libs,zlib,-lz) $(call libs,libzstd,-lzstd) $(call libs,liblzma,-llzma) \
  $(call libs,bzip2,-lbz2) $(call libs,libxxhash,-lxxhash) $(MPFR_LIBS)$(if $(MACOS), -liconv) $(LDLIBS)

LIBRARY_VERSIONS := $(foreach name,mpfr gmp yajl zlib libzstd liblzma bzip2 libxxhash, \
  $(shell pkg-config --modversion $(name) 2>/dev/null))
