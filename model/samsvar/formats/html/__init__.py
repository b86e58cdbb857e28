"""HTML."""

from samsvar.formats.html.reader import read

__all__ = ["read"]
