"""Passages and their sentences, clauses and phrases, and each word's reading in its place."""
