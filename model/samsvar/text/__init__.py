"""Tokens, quotations, and which words are in another language."""
