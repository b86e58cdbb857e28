"""Rules that are sequences of words, kept as data. docs/patterns.md has the notation."""
