"""Tables that are read in place, each beside the function that writes it."""

import math
import struct
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from zlib import crc32

from samsvar.lexicon.container import Section

_COUNT = struct.Struct("<I")
_bounds = struct.Struct("<II").unpack_from
# UTF-8 has neither byte, and no value may, so one `find` locates a key in its bucket.
_KEY_START, _KEY_END = b"\xff", b"\xfe"
_KEYS_PER_BUCKET = 20
_BYTE_VALUES = 254
_STEPS_PER_NAT = 8

#: The probability that each byte of `pack_probability` stands for.
PROBABILITIES = tuple(math.exp(-step / _STEPS_PER_NAT) for step in range(256))


def pack_probability(probability: float) -> int:
    steps = round(-math.log(max(probability, 1e-30)) * _STEPS_PER_NAT)
    return max(0, min(_BYTE_VALUES - 1, steps))


def cost_of(byte: int) -> float:
    """A packed probability as a cost: its negative natural logarithm."""
    return byte / _STEPS_PER_NAT


def pack_number(number: int) -> bytes:
    return bytes((number >> 14, number >> 7 & 127, number & 127))


def unpack_number(value: bytes, at: int) -> int:
    return value[at] << 14 | value[at + 1] << 7 | value[at + 2]


def pack_list(items: Sequence[bytes]) -> bytes:
    offsets = accumulate(map(len, items), initial=0)
    return b"".join([struct.pack(f"<{len(items) + 2}I", len(items), *offsets), *items])


class PackedList:
    """Byte strings by number."""

    def __init__(self, section: Section) -> None:
        self._data = section.data
        self._count: int = _COUNT.unpack_from(section.data, section.start)[0]
        self._offsets = section.start + 4
        self._items = self._offsets + 4 * (self._count + 1)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, number: int) -> bytes:
        start, end = _bounds(self._data, self._offsets + 4 * number)
        return self._data[self._items + start : self._items + end]


def pack_map(entries: Mapping[str, bytes]) -> bytes:
    buckets: list[list[bytes]] = [[] for _ in range(len(entries) // _KEYS_PER_BUCKET + 1)]
    for key in sorted(entries):
        raw = key.encode()
        buckets[crc32(raw) % len(buckets)].append(raw + _KEY_END + entries[key])
    return pack_list([_KEY_START.join([b"", *bucket, b""]) for bucket in buckets])


class PackedMap(PackedList):
    """Byte strings by key: a hash table whose buckets are the items of a list."""

    def get(self, key: str) -> bytes | None:
        raw = key.encode("utf-8", "surrogatepass")
        data, items = self._data, self._items
        start, end = _bounds(data, self._offsets + 4 * (crc32(raw) % self._count))
        # Bytes are searched several times faster than a mapped file.
        rest = data[items + start : items + end].partition(_KEY_START + raw + _KEY_END)[2]
        return rest.partition(_KEY_START)[0] if rest else None

    def values(self) -> Iterator[bytes]:
        for bucket in map(self.__getitem__, range(len(self))):
            yield from (entry.partition(_KEY_END)[2] for entry in bucket.split(_KEY_START)[1:-1])


def pack_frequencies(frequencies: Mapping[str, float]) -> bytes:
    buckets: list[list[tuple[bytes, int]]] = [[] for _ in range(len(frequencies) // 16 + 1)]
    for key in sorted(frequencies):
        bucket, fingerprint = _locate(key, len(buckets))
        buckets[bucket].append((fingerprint, pack_probability(frequencies[key])))
    return pack_list([b"".join(mark + bytes([p]) for mark, p in bucket) for bucket in buckets])


def with_frequencies(table: PackedList, frequencies: Mapping[str, float]) -> bytes:
    """A table of frequencies with further keys, which go before those that it has."""
    buckets = [table[number] for number in range(len(table))]
    for key in sorted(frequencies):
        at, fingerprint = _locate(key, len(buckets))
        buckets[at] = fingerprint + bytes([pack_probability(frequencies[key])]) + buckets[at]
    return pack_list(buckets)


class FrequencyTable(PackedList):
    """Frequencies by a hash of the key, four bytes each.

    About one absent key in 30,000 gets a frequency, so this weighs words and never licenses one.
    """

    def get(self, key: str) -> float:
        # As `_locate`, whose call would take a fifth of the time.
        rest, number = divmod(crc32(key.encode("utf-8", "surrogatepass")), self._count)
        fingerprint, data, items = (rest & 0xFFFFFF).to_bytes(3), self._data, self._items
        start, end = _bounds(data, self._offsets + 4 * number)
        bucket = data[items + start : items + end]
        at = bucket.find(fingerprint)
        while at > 0 and at % 4:
            at = bucket.find(fingerprint, at + 1)
        return 0.0 if at < 0 else PROBABILITIES[bucket[at + 3]]


def _locate(key: str, buckets: int) -> tuple[int, bytes]:
    rest, bucket = divmod(crc32(key.encode("utf-8", "surrogatepass")), buckets)
    return bucket, (rest & 0xFFFFFF).to_bytes(3)
