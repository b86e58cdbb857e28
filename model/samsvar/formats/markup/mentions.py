"""Terms that are linked wherever they stand: abbreviations, radio targets."""

import re
from collections.abc import Iterable

from samsvar.formats.prose import Prose, Purpose


def mark_mentions(prose: Prose, terms: Iterable[str]) -> None:
    longest_first = sorted(prose.define(terms), key=len, reverse=True)
    patterns = (r"\s+".join(map(re.escape, term.split())) for term in longest_first)
    if any_term := "|".join(filter(None, patterns)):
        for match in re.finditer(rf"(?<!\w)(?:{any_term})(?!\w)", prose.source, re.IGNORECASE):
            prose.mark(Purpose.ANCHOR, *match.span())
