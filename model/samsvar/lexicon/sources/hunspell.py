"""Hunspell's two files: a list of words with flags, and the suffixes that each flag stands for."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

_FIELD = re.compile(r" (?=[a-z]{2}:)")


class Entry(NamedTuple):
    word: str
    flags: frozenset[str]
    #: By their keys: "al" has irregular forms, "st" the stem of one, and "ph" misspellings.
    fields: dict[str, list[str]]


class Suffix(NamedTuple):
    strip: str
    add: str
    condition: re.Pattern[str]
    #: The flags of the form that it gives.
    flags: frozenset[str]
    #: What the file says of that form, if anything.
    label: str


class Hunspell:
    def __init__(self, affixes: bytes, words: bytes) -> None:
        rows = [line.split() for line in affixes.decode().splitlines()]
        self._is_numbered = ["FLAG", "num"] in rows
        self._words = words
        #: By the flag and the last letter, since some flags have a suffix for every consonant.
        self._fitting: dict[tuple[str, str], list[Suffix]] = {}
        self._suffixes: dict[str, list[Suffix]] = defaultdict(list)
        for _, flag, strip, added, condition, *rest in (r for r in rows if _is_suffix(r)):
            add, _, flags = added.partition("/")
            ending = re.compile(f"(?:{condition})$")
            self._suffixes[flag].append(
                Suffix(_text(strip), _text(add), ending, self._flags(flags), "".join(rest[:1]))
            )

    def entries(self) -> Iterator[Entry]:
        for line in self._words.decode().splitlines()[1:]:
            head, *rest = _FIELD.split(line.strip())
            word, _, flags = head.partition("/")
            fields: dict[str, list[str]] = {}
            for key, _, value in (field.partition(":") for field in rest):
                fields.setdefault(key, []).extend([value.strip()] * bool(value))
            if word:
                yield Entry(word, self._flags(flags), fields)

    def suffixed(self, word: str, flag: str) -> Iterator[tuple[str, Suffix]]:
        key = flag, word[-1]
        if key not in self._fitting:
            own = self._suffixes.get(flag, ())
            self._fitting[key] = [suffix for suffix in own if _may_end_in(suffix, word[-1])]
        for suffix in self._fitting[key]:
            if word.endswith(suffix.strip) and suffix.condition.search(word):
                yield word.removesuffix(suffix.strip) + suffix.add, suffix

    def _flags(self, text: str) -> frozenset[str]:
        return frozenset(filter(None, text.split(",") if self._is_numbered else text))


def _is_suffix(row: list[str]) -> bool:
    return len(row) > 4 and row[0] == "SFX" and row[2] not in ("Y", "N")


def _text(field: str) -> str:
    return "" if field == "0" else field


def _may_end_in(suffix: Suffix, letter: str) -> bool:
    last = suffix.condition.pattern.removesuffix(")$")[-1]
    return last == letter or not last.isalpha()
