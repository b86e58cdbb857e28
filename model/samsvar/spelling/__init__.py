"""Whether a word is a slip, and for what."""
