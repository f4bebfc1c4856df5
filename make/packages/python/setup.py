"""What pyproject.toml cannot say: how the C is compiled."""

from glob import glob

import numpy
from setuptools import Extension, setup

# These come after the user's CFLAGS, so that every operation is rounded once and as written.
FLAGS = "@FLAGS@".split()

setup(ext_modules=[Extension(
    "collide.core",
    sorted(glob("c/**/*.c", recursive=True)),
    include_dirs=["c", numpy.get_include()],
    libraries=["m"],
    extra_compile_args=FLAGS,
    extra_link_args=FLAGS,
)])
