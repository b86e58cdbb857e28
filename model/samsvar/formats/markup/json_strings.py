"""The strings of a JSON text with their places, which Python's own parser does not give."""

import json
import re
from collections.abc import Iterator

from samsvar.formats.prose import Prose

_TOKEN = re.compile(r'"(?P<text>(?:[^"\\\n]|\\.)*+)(?:"(?P<colon>\s*+:)?)?|[\[\]{},]')
_DEEPEST = 8

#: The keys and the numbers that lead to a value, as far as the eighth.
Trail = tuple[str | int, ...]


def values_in(prose: Prose) -> Iterator[tuple[Trail, int, int]]:
    """Each string that is no key, by its range inside the quotes. A fault is noted in `prose`."""
    try:
        json.loads(prose.source.removeprefix("\ufeff"), parse_int=str)
    except json.JSONDecodeError as error:
        prose.fault = f"not valid JSON: {error.msg} at line {error.lineno}, column {error.colno}"
    except RecursionError:
        prose.fault = "not valid JSON: it is nested too deeply"
    trail: list[str | int] = []
    for token in _TOKEN.finditer(prose.source):
        if token[0] in "[{":
            trail.append(0 if token[0] == "[" else "")
        elif token[0] in "]}":
            del trail[-1:]
        elif token[0] == ",":
            if trail and isinstance(trail[-1], int):
                trail[-1] += 1
        elif token["colon"]:
            trail[-1:] = [token["text"]]
        else:
            yield tuple(trail[:_DEEPEST]), *token.span("text")
