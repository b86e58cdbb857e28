"""Where a space is missing after a stop or a comma: sent.Det, ja,men."""

import re
from collections.abc import Iterator
from functools import cache

from samsvar.syntax.passage import Passage

_ANY = re.compile(r"[.,!?][^\W\d_]")


def missing_spaces(passage: Passage) -> Iterator[tuple[int, int, str]]:
    """Each range, and its text with the space. An identifier is seldom two common words."""
    if not _ANY.search(passage.text):
        return
    for match in _crowded(passage.marks.opening).finditer(passage.text):
        first, mark, second = match.groups()
        at = passage.token_at(match.start())
        if (
            passage.words[at] == first
            and passage.is_prose
            and first.islower()
            and passage.lists(first)
            and (second.islower() if mark == "," else second.istitle())
            and (len(second) == 1 or passage.lists(second))
        ):
            yield *match.span(), f"{first}{mark} {second}"


@cache
def _crowded(opening: str) -> re.Pattern[str]:
    return re.compile(
        rf"(?<![^\s({opening}])([^\W\d_]{{2,}})([.,!?])([^\W\d_]{{2,}}|I)(?=[.,!?]?(?:\s|$))"
    )
