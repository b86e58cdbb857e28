"""Which words are somebody else's: quotations, and dialogue after a dash."""

import re
from collections.abc import Container, Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import compress, count, groupby

from samsvar.languages.language import Language
from samsvar.languages.schema.rules import Quotations
from samsvar.memo import memo
from samsvar.text.tokens import Tokens

_LONGEST_QUOTATION = 20
#: Each may open a line of speech.
SPEECH_DASHES = ("–", "—", "-", "―")


class Voice(IntEnum):
    """Whose words a block holds, as far as only the blocks around it can tell."""

    OWN = 0
    QUOTED = 1
    #: Its dashes mark the items of a list.
    LIST = 2
    #: Its last quotation is closed in a later block.
    OPENING = 3


class Speakers:
    """Tells the writer's own words from others', by a language's quotation marks."""

    def __init__(self, marks: Quotations) -> None:
        self._usual = marks.usual[0]
        self._closers = marks.closers
        self._speech_verbs = marks.speech_verbs
        self._marks = marks.all
        self._any_mark = re.compile(f"[{marks.own_closing}{''.join(marks.closers)}]")
        #: A mark that closes itself, and is never closed, is something else, such as inches.
        self._unclosed = [mark for mark, closers in marks.closers.items() if mark in closers]
        opening, closing = (side.replace('"', "") for side in (marks.opening, marks.closing))
        #: The marks that may span paragraphs. A straight one is told by the side that it touches.
        self._spanning = re.compile(
            rf"""(?P<open>[{opening}]|(?<![^\s(])"(?=\w))|[{closing}]|(?<=[.!?…])"(?![^\s,])"""
        )
        dashes = re.escape("".join(SPEECH_DASHES))
        self._dialogue = re.compile(
            rf'(?:(?:^|[\r\n])[ \t]*|[.!?:] +)[{dashes}] ?(?=[{marks.own_opening}"…]?[^\W\d_])'
        )
        # An editor asks about the same blocks again and again.
        self._signs = memo(self._find_signs, 1_000)

    def voices(self, texts: Sequence[str]) -> list[Voice]:
        """For each of a document's blocks."""
        found = [Voice.OWN] * len(texts)
        opened: int | None = None
        signs = list(map(self._signs, texts))
        for number, (closes, opens, _) in compress(enumerate(signs), signs):
            if opened is not None and closes and number - opened <= _LONGEST_QUOTATION:
                found[opened + 1 : number] = [Voice.QUOTED] * (number - opened - 1)
                found[opened] = Voice.OPENING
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

    def reach(self, texts: Sequence[str], edited: range) -> range:
        """The blocks whose voices may depend on some others, or bear on theirs."""
        start = max(0, edited.start - _LONGEST_QUOTATION)
        stop = min(len(texts), edited.stop + _LONGEST_QUOTATION)
        while start and _has_dash(texts[start]):
            start -= 1
        while stop < len(texts) and _has_dash(texts[stop - 1]):
            stop += 1
        return range(start, stop)

    def _find_signs(self, text: str) -> tuple[bool | None, ...]:
        """Whether its first mark closes, its last opens, and a dash starts it; or nothing."""
        has_dash = _has_dash(text)
        marks = []
        if self._any_mark.search(text):
            marks = [bool(mark["open"]) for mark in self._spanning.finditer(text)]
        if marks:
            return not marks[0], marks[-1], has_dash
        return (None, None, True) if has_dash else ()

    def quoted_tokens(self, tokens: Tokens, voice: Voice) -> Container[int]:
        if voice is Voice.QUOTED:
            return range(len(tokens.texts))
        quoted = set(self._in_marks(tokens)) if self._any_mark.search(tokens.text) else set()
        if voice is not Voice.LIST and self._dialogue.search(tokens.text):
            quoted.update(self._in_dialogue(tokens))
        return quoted

    def _in_marks(self, tokens: Tokens) -> Iterator[int]:
        text, opened, closers = tokens.text, -1, ""
        for at, mark in [pair for pair in enumerate(tokens.texts) if pair[1] in self._marks]:
            start = tokens.starts[at]
            spanning = self._spanning.match(text, start)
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
            elif not closers and mark in self._closers and not text[start - 1 : start].isalnum():
                opened, closers = at, self._closers[mark]
        if closers and (tokens.texts[opened] not in self._unclosed or opened == 0):
            yield from range(opened, len(tokens.texts))

    def _in_dialogue(self, tokens: Tokens) -> Iterator[int]:
        """An item of a list starts in lower case, or does not end as a sentence does."""
        text, texts = tokens.text, tokens.texts
        dashes = list(self._dialogue.finditer(text))
        at = 0
        for dash, end in zip(
            dashes, [*(d.start() + 1 for d in dashes[1:]), len(text)], strict=True
        ):
            line = text[dash.end() : end].strip(self._usual + '"… \t\r\n')
            is_announced = text[: dash.start()].rstrip().endswith(":") and len(dashes) > 1
            is_speech = line[:1].isupper() and line[-1] in ".!?," and not is_announced
            is_speech = is_speech or text[dash.end() : end].rstrip().endswith("…")
            is_narration = False
            while at < len(texts) and tokens.starts[at] < end:
                if tokens.starts[at] >= dash.start() and is_speech:
                    is_narration = is_narration or (
                        texts[at] in self._speech_verbs and texts[at - 1] in (",", "?", "!")
                    )
                    if not is_narration:
                        yield at
                    is_narration = is_narration and not tokens.is_first(at + 1)
                at += 1


@lru_cache(maxsize=8)
def speakers_in(language: Language) -> Speakers:
    return Speakers(language.quotations)


def _has_dash(text: str) -> bool:
    return text.lstrip().startswith(SPEECH_DASHES)
