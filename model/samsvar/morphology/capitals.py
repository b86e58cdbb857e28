"""Carrying a word's capitals over to the word that replaces it."""

from samsvar.paradigms.change import shared_start


def with_capitals_of(original: str, replacement: str) -> str:
    """Boken, boka → Boka; NATO-lista, nato-listen → NATO-listen; BOKEN, boka → BOKA."""
    if len(original) > 1 and original.isupper():
        return replacement.upper()
    if original.islower() or len(original.lower()) != len(original):
        return replacement
    kept = shared_start(original.lower(), replacement.lower())
    if kept == len(original) == len(replacement) and replacement != replacement.lower():
        return replacement  # The capitals are the very difference: Tv → TV.
    text = original[:kept] + replacement[kept:]
    return text[:1].upper() + text[1:] if original[0].isupper() else text
