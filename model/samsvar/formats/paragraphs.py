"""The text of a word processor's document, with a paragraph on each line."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.layout import Formatting, Stretch
from samsvar.formats.prose import OPAQUE, Prose, Purpose
from samsvar.formats.roles import Role, role_of_plain
from samsvar.languages.messages import Message

_LINE = re.compile(r"[^\r\n]+")
_WORD = re.compile(r"[^\W\d_]{2,}")
#: What comes before a raised or lowered mark that is no part of it: a word, or punctuation.
#: Anything else makes a symbol with the mark, as in m², 10³ and CO₂.
_BEFORE_MARK = {
    Formatting.RAISED: re.compile(r"(?:[^\W\d_]{3}|\W)\Z"),
    Formatting.LOWERED: re.compile(r"(?:[^\W\dA-Z_]{4}|\W)\Z"),
}
_LONGEST_HEADING = 60
#: A neighbouring language shares most of its words with the checker's own.
_OWN_SHARE = 0.75
#: A range of the source, and what is read in its place; None for a directive.
_Event = tuple[int, int, str | None]


def read(prose: Prose) -> None:
    opening, closing = tuple(prose.language.quotations.for_markup)
    quoting = re.compile(prose.language.quotations.styles, re.IGNORECASE)
    layout = sorted(prose.layout, key=lambda stretch: stretch.start)
    starts = [stretch.start for stretch in layout]
    for line in _LINE.finditer(prose.source):
        start, end = line.span()
        stretches = layout[bisect_left(starts, start) : bisect_left(starts, end)]
        quoted = [
            s for s in stretches if s.formatting is Formatting.STYLE and quoting.search(s.value)
        ]
        prose.quoted = any(s.end - s.start == end - start for s in quoted)
        if any(stretch.formatting is Formatting.HEADING for stretch in stretches):
            heading = line[0][:_LONGEST_HEADING] + "…" * (len(line[0]) > _LONGEST_HEADING)
            prose.sections.append((start, Message("under '{heading}'", heading=heading)))
        for stretch in stretches:
            if stretch.formatting is Formatting.CITED:
                prose.mark(Purpose.CITATION, stretch.start, stretch.end)
        # As in plain text, a directive may stand anywhere.
        events: list[_Event] = [
            (*found.span(), None) for found in DIRECTIVE.finditer(prose.source, start, end)
        ]
        events += [event for s in stretches for event in _events(prose, s)]
        for stretch in [] if prose.quoted else quoted:
            events += [(stretch.start, stretch.start, opening), (stretch.end, stretch.end, closing)]
        for first, last, text in sorted(events, key=lambda event: event[:2]):
            if first < start and text not in (opening, closing):
                continue
            first = max(first, start)
            prose.text(start, first)
            start = max(first, min(last, end))
            if text is None:
                prose.comment(first, start)
            else:
                prose.decoded(text, first, start)
        prose.text(start, end)
        roles = (Role[s.value] for s in stretches if s.formatting is Formatting.ROLE)
        prose.end_block(next(roles, None) or role_of_plain(line[0]))


def _events(prose: Prose, stretch: Stretch) -> Iterator[_Event]:
    source, (start, end, formatting, _) = prose.source, stretch
    if _is_foreign(prose, stretch):
        yield start, end, f" {OPAQUE} "
    elif formatting is Formatting.PICTURE:
        yield start, end, _gap(source, start - 1) + OPAQUE + _gap(source, end)
    elif formatting in _BEFORE_MARK:
        yield from _shifted(source, stretch)


def _shifted(source: str, stretch: Stretch) -> Iterator[_Event]:
    """A superscript or subscript is never read as letters of the word beside it."""
    text = source[stretch.start : stretch.end]
    if text.isspace():
        return
    start = stretch.end - len(text.lstrip())
    end = stretch.start + len(text.rstrip())
    before, after = source[max(0, start - 4) : start], _gap(source, end)
    is_attached = bool(before[-1:].strip())
    if len(_WORD.findall(text)) > 1 or not (is_attached or after):
        yield start, start, _gap(source, start - 1)
        yield end, end, after
    elif not is_attached:
        yield start, end, ""
    elif not text or _BEFORE_MARK[stretch.formatting].search(before):
        yield start, end, after
    else:
        yield start, end, OPAQUE


def _gap(source: str, at: int) -> str:
    """A space, if it takes one to keep a letter apart from its neighbour."""
    return " " * source[at : at + 1].isalnum()


def _is_foreign(prose: Prose, stretch: Stretch) -> bool:
    """Word marks much as English that is not, so the words must bear the mark out."""
    prose.has_declared |= stretch.formatting is Formatting.LANGUAGE
    if stretch.formatting is not Formatting.LANGUAGE or not prose.language.is_foreign(
        stretch.value
    ):
        return False
    lexicon = prose.language.lexicon()
    words = _WORD.findall(prose.source[stretch.start : stretch.end].lower())
    own = sum(lexicon.has(word) and not lexicon.is_english(word) for word in words)
    if stretch.value.lower().startswith("en"):
        is_borne_out = sum(map(lexicon.is_english, words)) > own
    else:
        is_borne_out = own < _OWN_SHARE * len(words)
    return is_borne_out and prose.declares_foreign(stretch.value)
