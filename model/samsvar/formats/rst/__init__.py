"""reStructuredText."""

from samsvar.formats.rst.reader import read

__all__ = ["read"]
