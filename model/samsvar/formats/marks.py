"""The marks that a rule may put in, and how each format writes them."""

DASH = "–"
#: The first binds a word to its number, and the second the parts of a quantity.
NO_BREAK, THIN = "\u00a0", "\u202f"
#: Invisible characters would trouble a writer more than a line that breaks.
_USUAL = {NO_BREAK: " ", THIN: " "}
_TYPED = {**_USUAL, DASH: "-"}
_BY_FORMAT = {
    "latex": {DASH: "--", NO_BREAK: "~", THIN: r"\,"},
    "typst": {DASH: "--", NO_BREAK: "~", THIN: "~"},
    "code": _TYPED,
    "commit": _TYPED,
}


def as_written(text: str, format: str) -> str:
    return text.translate(str.maketrans(_BY_FORMAT.get(format, _USUAL)))
