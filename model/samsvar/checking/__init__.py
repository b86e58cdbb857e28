"""A file for each step of a check, and `pipeline`, which takes a text through them.

They are: route (to a language), read, vote on words and on notation, review, report, fix, verify.
"""
