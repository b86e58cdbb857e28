"""The compiled lexicon: its file format, its reader and its compiler."""
