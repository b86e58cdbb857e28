"""Drawings of the paradigm tree: a module for each format, with a `render` function."""
