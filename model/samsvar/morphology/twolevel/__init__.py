"""Two-level morphology: continuation lexicons, and parallel rules that run as automata."""
