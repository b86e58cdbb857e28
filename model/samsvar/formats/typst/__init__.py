"""Typst."""

from samsvar.formats.typst.reader import read

__all__ = ["read"]
