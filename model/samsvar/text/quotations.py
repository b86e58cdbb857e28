"""Which tokens are somebody else's words."""

import re
from collections.abc import Sequence

from samsvar.text.tokens import Kind, Token

_CLOSERS = {"«": "»", "“": "”", "„": "“”", "”": "”", '"': '"', "‘": "’", "‹": "›", "'": "'"}
_ANY_MARK = re.compile(f"[{''.join(_CLOSERS)}]")
#: A quotation mark that is never closed is taken for something else, such as inches.
_UNCLOSED = "\"'”"


def quoted_tokens(text: str, tokens: Sequence[Token]) -> set[int]:
    quoted: set[int] = set()
    if not _ANY_MARK.search(text):
        return quoted
    opened, closers = -1, ""
    for at, token in enumerate(tokens):
        if token.kind is not Kind.PUNCTUATION:
            continue
        if closers and token.text in closers:
            quoted.update(range(opened, at))
            closers = ""
        elif (
            not closers
            and token.text in _CLOSERS
            and not text[token.start - 1 : token.start].isalnum()
        ):
            opened, closers = at, _CLOSERS[token.text]
    if closers and tokens[opened].text not in _UNCLOSED:
        quoted.update(range(opened, len(tokens)))
    return quoted
