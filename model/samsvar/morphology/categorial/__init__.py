"""Categorial analysis of words: a reading is a proof over the segments, and a term its meaning."""
