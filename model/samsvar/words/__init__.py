"""One word at a time: lookup, word formation and suggestions."""
