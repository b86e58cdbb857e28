"""Markdown."""

from samsvar.formats.markdown.reader import read

__all__ = ["read"]
