"""For parsers that count bytes of UTF-8, where samsvar counts code points."""

import re
from bisect import bisect_left
from collections.abc import Callable

_SURROGATE = re.compile(r"[\ud800-\udfff]")
_CONTINUATION = re.compile(rb"[\x80-\xbf]")


def encodable(source: str) -> str:
    """The text with lone surrogates, which an editor can send, replaced one for one."""
    return _SURROGATE.sub("\ufffd", source)


def code_point_offsets(source: str) -> Callable[[int], int]:
    """A function from a byte offset in the source's UTF-8 to the offset in the source."""
    continuations = [match.start() for match in _CONTINUATION.finditer(source.encode())]
    return lambda offset: offset - bisect_left(continuations, offset)
