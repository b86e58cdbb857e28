"""A folder of data for each language, and their loader."""
