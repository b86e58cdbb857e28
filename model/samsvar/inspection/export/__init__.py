"""The lexicon in formats for other programs."""
