"""One reader for each source of lexical data."""
