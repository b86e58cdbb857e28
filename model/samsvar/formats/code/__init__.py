"""The comments and docstrings of source code."""

from samsvar.formats.code.reader import read

__all__ = ["read"]
