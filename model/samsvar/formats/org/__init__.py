"""Org."""

from samsvar.formats.org.reader import read

__all__ = ["read"]
