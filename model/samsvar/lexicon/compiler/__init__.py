"""Compiling a dictionary and word frequencies into a lexicon file."""
