"""From markup to prose, from prose to tokens, and from tokens to readings in context."""
