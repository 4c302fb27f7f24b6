"""The C part of the Python binding. The rest is in pyproject.toml."""

from setuptools import Extension, setup

setup(
    ext_modules=[
        Extension(
            "tree_sitter_loopi._binding",
            sources=["bindings/python/binding.c", "src/parser.c", "src/scanner.c"],
            depends=["src/tree_sitter/alloc.h", "src/tree_sitter/parser.h"],
            include_dirs=["src"],
            # One wheel serves Python 3.10 and every later one.
            define_macros=[("Py_LIMITED_API", "0x030A0000"), ("TREE_SITTER_HIDE_SYMBOLS", None)],
            py_limited_api=True,
        )
    ],
    options={"bdist_wheel": {"py_limited_api": "cp310"}},
)
