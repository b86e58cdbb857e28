"""The candidate index: the few hundred forms that could be near a misspelling.

Forms are shelved twice, by length and by the start or the end of their sound key. One slip
leaves at least one end whole, and most Norwegian slips do not change the key at all.
"""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache

from samsvar.lexicon.tables import (
    PackedList,
    PackedMap,
    pack_list,
    pack_map,
    pack_number,
    unpack_number,
)

_REPEATED = re.compile(r"(.)(?=\1)")


class SoundKey:
    """Spells words that sound alike the same: sjenert and skjennert."""

    def __init__(self, sounds: Mapping[str, str]) -> None:
        self._sounds = sounds
        self._spelling = re.compile("|".join(map(re.escape, sorted(sounds, key=len, reverse=True))))

    def __call__(self, word: str) -> str:
        return _REPEATED.sub("", self._spelling.sub(lambda m: self._sounds[m[0]], word.lower()))


def _shelves(key: str, length: int) -> tuple[str, str]:
    """The two shelves for forms whose key has `length` letters and shares an end with `key`."""
    head, tail = max(1, min(4, length // 2)), max(1, min(5, (length - 1) // 2))
    return f"{length}<{key[:head]}", f"{length}>{key[-tail:]}"


def pack_index(forms: Iterable[str], sound_key: SoundKey) -> tuple[bytes, bytes]:
    """The shelf directory, and the compressed shelves. Neighbouring small shelves share a block."""
    shelves = defaultdict(list)
    for form in sorted(forms):
        key = sound_key(form)
        for shelf in _shelves(key, len(key)):
            shelves[shelf].append(form)
    directory: dict[str, bytes] = {}
    blocks: list[list[str]] = [[]]
    size = 0
    for shelf in sorted(shelves, key=lambda name: name[::-1] if ">" in name else name):
        text = "\t".join(shelves[shelf])
        if blocks[-1] and (size + len(text) > 1500 or len(blocks[-1]) > 120):
            blocks.append([])
            size = 0
        directory[shelf] = pack_number(len(blocks) - 1) + bytes([len(blocks[-1])])
        blocks[-1].append(text)
        size += len(text)
    packed = [zlib.compress("\n".join(block).encode(), 9, wbits=-15) for block in blocks]
    return pack_map(directory), pack_list(packed)


class CandidateIndex:
    def __init__(self, directory: PackedMap, blocks: PackedList, sound_key: SoundKey) -> None:
        self._directory = directory
        self._blocks = blocks
        self.sound_key = sound_key
        self._shelf = lru_cache(maxsize=1024)(self._read_shelf)

    def around(self, word: str, reach: int) -> list[str]:
        """Forms that start or end like `word` and are within `reach` sounds of its length."""
        key = self.sound_key(word)
        forms: list[str] = []
        for length in range(max(1, len(key) - reach), len(key) + reach + 1):
            for shelf in _shelves(key, length):
                forms += self._shelf(shelf)
        return forms

    def _read_shelf(self, shelf: str) -> list[str]:
        place = self._directory.get(shelf)
        if place is None:
            return []
        block = zlib.decompress(self._blocks[unpack_number(place, 0)], wbits=-15)
        return block.split(b"\n")[place[3]].decode().split("\t")
