"""The candidate index: the few hundred forms that could be near a misspelling.

The forms are sorted twice: by the length of their sound key, and then by the key read forwards or
backwards. One slip leaves at least one end whole, and most Norwegian slips leave the key as it is.
"""

import re
import zlib
from bisect import bisect_left
from collections.abc import Iterable, Mapping

from samsvar.lexicon.tables import PackedList, pack_list
from samsvar.memo import memo

_REPEATED = re.compile(r"(.)(?=\1)")
_FORMS_PER_BLOCK = 40
#: How much of either end must be whole in a word with several slips.
_HEAD, _TAIL = 4, 5
#: Short words have so many neighbours that the same blocks are searched again and again.
_SHORT = 5
_AFTER_ALL = "\U0010ffff"


class SoundKey:
    """Spells words that sound alike the same: sjenert and skjennert."""

    def __init__(self, sounds: Mapping[str, str]) -> None:
        self._sounds = sounds
        self._spelling = re.compile(f"({'|'.join(map(re.escape, sorted(sounds, key=len)[::-1]))})")

    def __call__(self, word: str) -> str:
        pieces = self._spelling.split(word.lower())
        pieces[1::2] = map(self._sounds.__getitem__, pieces[1::2])
        return _REPEATED.sub("", "".join(pieces))


def pack_index(forms: Iterable[str], sound_key: SoundKey) -> tuple[bytes, bytes]:
    """The place of each block's last form, and the compressed blocks."""
    places = []
    for form in forms:
        key = sound_key(form)
        places += [(f"<{len(key):03}{key}", form), (f">{len(key):03}{key[::-1]}", form)]
    places.sort()
    blocks = [places[at : at + _FORMS_PER_BLOCK] for at in range(0, len(places), _FORMS_PER_BLOCK)]
    texts = ("\t".join(form for _, form in block).encode() for block in blocks)
    directory = "\t".join(block[-1][0] for block in blocks).encode()
    return directory, pack_list([zlib.compress(text, 9, wbits=-15) for text in texts])


class CandidateIndex:
    def __init__(self, directory: bytes, blocks: PackedList, sound_key: SoundKey) -> None:
        self._directory = directory.decode().split("\t")[:-1]
        self._blocks = blocks
        self.sound_key = memo(sound_key, 1_000)
        self._block = memo(self._read_block, 4_000)
        self._short = memo(self._read_forms, 250)

    def around(self, key: str, reach: int, ends: tuple[str, str] = ("", "")) -> list[str]:
        """Forms that start or end like a sound key, and are within `reach` sounds of its length.

        A block in which no form starts with the first of the `ends`, or ends with the other, is
        left out.
        """
        forms: list[str] = []
        backwards, start, end = key[::-1], "\t" + ends[0], ends[1] + "\t"
        for length in range(max(1, len(key) - reach), len(key) + reach + 1):
            head, tail = length // 2 or 1, (length - 1) // 2 or 1
            if reach > 1:
                head, tail = min(head, _HEAD), min(tail, _TAIL)
            for place in (f"<{length:03}{key[:head]}", f">{length:03}{backwards[:tail]}"):
                for number in self._starting(place):
                    if start in (text := self._block(number)) or end in text:
                        forms += self._short(number) if length <= _SHORT else _forms_in(text)
        return forms

    def sounding_like(self, key: str) -> list[str]:
        """The forms with a sound key, and their neighbours."""
        blocks = map(self._block, self._starting(f"<{len(key):03}{key}"))
        return [form for text in blocks for form in _forms_in(text)]

    def _starting(self, place: str) -> range:
        first = bisect_left(self._directory, place)
        return range(first, bisect_left(self._directory, place + _AFTER_ALL, first) + 1)

    def _read_forms(self, number: int) -> list[str]:
        return _forms_in(self._block(number))

    def _read_block(self, number: int) -> str:
        """As one string, which takes a fifth of the memory of its forms. Each is between tabs."""
        return f"\t{zlib.decompress(self._blocks[number], wbits=-15).decode()}\t"


def _forms_in(block: str) -> list[str]:
    return block[1:-1].split("\t")
