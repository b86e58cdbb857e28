"""The text of a word processor's document, with a paragraph on each line."""

import re
from bisect import bisect_left

from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.layout import Stretch, Trait
from samsvar.formats.prose import Prose
from samsvar.languages.messages import Message

_LINE = re.compile(r"[^\r\n]+")
_WORD = re.compile(r"[^\W\d_]{2,}")
_LONGEST_HEADING = 60
#: A neighbouring language shares most of its words with the checker's own.
_OWN_SHARE = 0.75


def read(prose: Prose) -> None:
    quoting = re.compile(prose.language.table("quotations")["styles"], re.IGNORECASE)
    layout = sorted(prose.layout, key=lambda stretch: stretch.start)
    starts = [stretch.start for stretch in layout]
    for line in _LINE.finditer(prose.source):
        start, end = line.span()
        stretches = layout[bisect_left(starts, start) : bisect_left(starts, end)]
        quoted = [s for s in stretches if s.trait is Trait.STYLE and quoting.search(s.value)]
        prose.quoted = any(s.end - s.start == end - start for s in quoted)
        if any(stretch.trait is Trait.HEADING for stretch in stretches):
            heading = line[0][:_LONGEST_HEADING] + "…" * (len(line[0]) > _LONGEST_HEADING)
            prose.sections.append((start, Message("under '{heading}'", heading=heading)))
        # As in plain text, a directive may stand anywhere.
        events = [(*found.span(), "") for found in DIRECTIVE.finditer(prose.source, start, end)]
        events += [(s.start, s.end, "foreign") for s in stretches if _is_foreign(prose, s)]
        events += [(s.start, s.end, "quoted") for s in quoted if not prose.quoted]
        for first, last, kind in sorted(events):
            if first >= start:
                prose.text(start, first)
                _read_apart(prose, first, start := min(last, end), kind)
        prose.text(start, end)
        prose.end_block()


def _read_apart(prose: Prose, start: int, end: int, kind: str) -> None:
    if kind == "quoted":
        # Marks that the text itself is unlikely to use, and so to close.
        prose.decoded("‹", start, start)
        prose.text(start, end)
        prose.decoded("›", end, end)
    elif kind == "foreign":
        prose.decoded(" \ufffc ", start, end)
    else:
        prose.comment(start, end)


def _is_foreign(prose: Prose, stretch: Stretch) -> bool:
    """Word marks much as English that is not, so the words must bear the mark out."""
    prose.has_declared |= stretch.trait is Trait.LANGUAGE
    if stretch.trait is not Trait.LANGUAGE or not prose.language.is_foreign(stretch.value):
        return False
    lexicon = prose.language.lexicon()
    words = _WORD.findall(prose.source[stretch.start : stretch.end].lower())
    own = sum(lexicon.has(word) and not lexicon.is_english(word) for word in words)
    if stretch.value.lower().startswith("en"):
        is_borne_out = sum(map(lexicon.is_english, words)) > own
    else:
        is_borne_out = own < _OWN_SHARE * len(words)
    return is_borne_out and prose.declares_foreign(stretch.value)
