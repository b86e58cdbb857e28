"""AsciiDoc."""

from samsvar.formats.asciidoc.reader import read

__all__ = ["read"]
