"""LaTeX."""

from samsvar.formats.latex.reader import read

__all__ = ["read"]
