"""The paradigm model: form changes, paradigms, inflection groups and lexemes."""
