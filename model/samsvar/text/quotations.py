"""Which tokens are somebody else's words."""

import re

from samsvar.text.tokens import Tokens

_CLOSERS = {"«": "»", "“": "”", "„": "“”", "”": "”", '"': '"', "‘": "’", "‹": "›", "'": "'"}
_MARKS = frozenset("".join([*_CLOSERS, *_CLOSERS.values()]))
_ANY_MARK = re.compile(f"[{''.join(_CLOSERS)}]")
#: A quotation mark that is never closed is taken for something else, such as inches.
_UNCLOSED = "\"'”"


def quoted_tokens(tokens: Tokens) -> set[int]:
    text = tokens.text
    quoted: set[int] = set()
    if not _ANY_MARK.search(text):
        return quoted
    opened, closers = -1, ""
    for at, mark in [pair for pair in enumerate(tokens.texts) if pair[1] in _MARKS]:
        start = tokens.starts[at]
        if mark in closers:
            quoted.update(range(opened, at))
            closers = ""
        elif not closers and mark in _CLOSERS and not text[start - 1 : start].isalnum():
            opened, closers = at, _CLOSERS[mark]
    if closers and tokens.texts[opened] not in _UNCLOSED:
        quoted.update(range(opened, len(tokens.texts)))
    return quoted
