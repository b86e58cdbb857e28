"""Which words are somebody else's: quotations, and dialogue after a dash."""

import re
from collections.abc import Container, Iterator, Sequence
from enum import IntEnum
from itertools import compress, count, groupby

from samsvar.memo import memo
from samsvar.text.tokens import Tokens

_CLOSERS = {"«": "»", "“": "”", "„": "“”", "”": "”", '"': '"', "‘": "’", "‹": "›", "'": "'"}
_MARKS = frozenset("".join([*_CLOSERS, *_CLOSERS.values()]))
_ANY_MARK = re.compile(f"[»{''.join(_CLOSERS)}]")
#: A quotation mark that is never closed is taken for something else, such as inches.
_UNCLOSED = "\"'”"
#: The marks that may span paragraphs. A straight one is told by the side that it touches.
_SPANNING = re.compile(r"""(?P<open>[«“]|(?<![^\s(])"(?=\w))|[»”]|(?<=[.!?…])"(?![^\s,])""")
_LONGEST_QUOTATION = 20
_DASHES = ("–", "—", "-", "―")
_DIALOGUE = re.compile(r"(?:(?:^|[\r\n])[ \t]*|[.!?:] +)[–—―-] ?(?=[«\"…]?[^\W\d_])")
_SENTENCE_ENDS = frozenset(".!?…")


class Voice(IntEnum):
    """Whose words a block holds, as far as only the blocks around it can tell."""

    OWN = 0
    QUOTED = 1
    #: Its dashes mark the items of a list.
    LIST = 2


def voices(texts: Sequence[str]) -> list[Voice]:
    """For each of a document's blocks."""
    found = [Voice.OWN] * len(texts)
    opened: int | None = None
    signs = list(map(_signs, texts))
    for number, (closes, opens, _) in compress(enumerate(signs), signs):
        if opened is not None and closes and number - opened <= _LONGEST_QUOTATION:
            found[opened + 1 : number] = [Voice.QUOTED] * (number - opened - 1)
        if closes is not None:
            opened = number if opens else None
    dashed = [number for number in compress(count(), signs) if signs[number][2]]
    for _, run in groupby(enumerate(dashed), lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in run)
        items = slice(first, first + 1 + len(rest))
        is_announced = first > 0 and texts[first - 1].rstrip().endswith(":")
        if is_announced and rest and not re.search("[?!]", "".join(texts[items])):
            found[items] = [Voice.LIST] * (1 + len(rest))
    return found


def has_same_voices(old: str, new: str) -> bool:
    """Whether a block's text may be changed so, and no block get another voice."""
    is_dashed = any(_signs(old)[2:])
    announces = old.rstrip().endswith(":"), new.rstrip().endswith(":")
    return _signs(old) == _signs(new) and not is_dashed and announces[0] == announces[1]


def _find_signs(text: str) -> tuple[bool | None, ...]:
    """Whether its first mark closes, its last one opens, and it starts with a dash; or nothing."""
    has_dash = text.lstrip().startswith(_DASHES)
    marks = [bool(m["open"]) for m in _SPANNING.finditer(text)] if _ANY_MARK.search(text) else []
    if marks:
        return not marks[0], marks[-1], has_dash
    return (None, None, True) if has_dash else ()


# An editor asks about the same blocks again and again.
_signs = memo(_find_signs, 10_000)


def quoted_tokens(tokens: Tokens, voice: Voice, speech_verbs: Container[str]) -> Container[int]:
    if voice is Voice.QUOTED:
        return range(len(tokens.texts))
    quoted = set(_in_marks(tokens)) if _ANY_MARK.search(tokens.text) else set()
    if voice is not Voice.LIST and _DIALOGUE.search(tokens.text):
        quoted.update(_in_dialogue(tokens, speech_verbs))
    return quoted


def _in_marks(tokens: Tokens) -> Iterator[int]:
    text, opened, closers = tokens.text, -1, ""
    for at, mark in [pair for pair in enumerate(tokens.texts) if pair[1] in _MARKS]:
        start = tokens.starts[at]
        spanning = _SPANNING.match(text, start)
        if mark in closers:
            yield from range(opened, at)
            closers = ""
        elif (
            opened < 0
            and spanning
            and not spanning["open"]
            and not text[start + 1 : start + 2].isalnum()
        ):
            yield from range(at)  # It was opened in an earlier paragraph.
            opened = at
        elif not closers and mark in _CLOSERS and not text[start - 1 : start].isalnum():
            opened, closers = at, _CLOSERS[mark]
    if closers and (tokens.texts[opened] not in _UNCLOSED or opened == 0):
        yield from range(opened, len(tokens.texts))


def _in_dialogue(tokens: Tokens, speech_verbs: Container[str]) -> Iterator[int]:
    """An item of a list starts in lower case, or does not end as a sentence does."""
    text, texts = tokens.text, tokens.texts
    dashes = list(_DIALOGUE.finditer(text))
    at = 0
    for dash, end in zip(dashes, [*(d.start() + 1 for d in dashes[1:]), len(text)], strict=True):
        line = text[dash.end() : end].strip('«»"… \t\r\n')
        is_announced = text[: dash.start()].rstrip().endswith(":") and len(dashes) > 1
        is_speech = line[:1].isupper() and line[-1] in ".!?," and not is_announced
        is_speech = is_speech or text[dash.end() : end].rstrip().endswith("…")
        is_narration = False
        while at < len(texts) and tokens.starts[at] < end:
            if tokens.starts[at] >= dash.start() and is_speech:
                is_narration = is_narration or (
                    texts[at] in speech_verbs and texts[at - 1] in (",", "?", "!")
                )
                if not is_narration:
                    yield at
                is_narration = is_narration and texts[at] not in _SENTENCE_ENDS
            at += 1
