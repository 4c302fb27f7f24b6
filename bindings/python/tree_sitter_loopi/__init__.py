"""The Loopi grammar for tree-sitter, with its queries."""

from importlib.resources import files

from ._binding import language

__all__ = ["HIGHLIGHTS_QUERY", "INJECTIONS_QUERY", "LOCALS_QUERY", "TAGS_QUERY", "language"]


def _query(name: str) -> str:
    return (files(__name__) / "queries" / f"{name}.scm").read_text(encoding="utf-8")


HIGHLIGHTS_QUERY: str = _query("highlights")
INJECTIONS_QUERY: str = _query("injections")
LOCALS_QUERY: str = _query("locals")
TAGS_QUERY: str = _query("tags")
