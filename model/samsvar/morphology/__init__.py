"""From one word to its readings: lookup, compounds, derivation and numerals."""
