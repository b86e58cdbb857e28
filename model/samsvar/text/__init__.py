"""From prose to tokens, and from tokens to readings in context."""
