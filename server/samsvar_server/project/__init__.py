"""Settings files, word lists, the baseline, and which files to check."""
