"""Words that look right or nearly so, but are written with the wrong characters."""

import re

#: What the bytes after the first of a UTF-8 sequence are in Latin-1 and Windows-1252.
_TRAILING = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
#: A Latin letter in UTF-8 that was read as one of those.
GARBLED = re.compile(f"Ã{_TRAILING}")
#: Cyrillic and Greek letters that are drawn like Latin ones.
_LOOK_ALIKES = str.maketrans(
    "аеорсухіјѕԁһАВЕКМНОРСТХІЈЅοινΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "aeopcyxijsdhABEKMHOPCTXIJSoivABEZHIKMNOPTYX"
)
_LATIN = re.compile(r"[A-Za-z\xc0-\u024f]+")


def repaired(word: str) -> tuple[str, str] | None:
    """The word as it was meant, and the name of the fault."""
    if word.isascii():
        return None
    if GARBLED.search(word):
        return GARBLED.sub(_decoded, word), "garbled"
    latin = word.translate(_LOOK_ALIKES)
    if latin != word and len(word) > 1 and _LATIN.fullmatch(latin) and _LATIN.search(word):
        return latin, "look-alike"
    return None


def _decoded(match: re.Match[str]) -> str:
    last = match[0][1]
    return (b"\xc3" + last.encode("latin-1" if last <= "\xff" else "cp1252")).decode()
