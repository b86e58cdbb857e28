"""Reading a two-level grammar file. docs/architecture.md describes the notation."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from samsvar.errors import GrammarError

#: A lexical symbol and its surface letter, which is "" where it has none.
Pair = tuple[str, str]
START, END, ANY_STEM, EDGE = "Start", "End", "*", "#"
_NOTHING, _ANYTHING = "0", "?"
_ARROWS = ("=>", "<=", "<=>")
_SYMBOL = re.compile(r"\{[^{}]+}|.")
_COMMENT = re.compile(r"(^|\s)!.*")


class Pattern(NamedTuple):
    """One place in a rule's context. A side that is None matches anything."""

    lexical: frozenset[str] | None
    surface: frozenset[str] | None
    #: Whether it stands for any number of such pairs, none included.
    repeated: bool = False

    def matches(self, pair: Pair) -> bool:
        lexical, surface = self.lexical, self.surface
        return (lexical is None or pair[0] in lexical) and (surface is None or pair[1] in surface)


class Rule(NamedTuple):
    pair: Pair
    arrow: str
    left: Sequence[Pattern]
    right: Sequence[Pattern]


class Entry(NamedTuple):
    symbols: Sequence[str]
    gloss: tuple[str, ...]
    continuations: Sequence[str]


class Grammar:
    def __init__(self, text: str, name: str = "grammar") -> None:
        #: What each lexical symbol may be written as. One that is not here is written as itself.
        self.surfaces: dict[str, list[str]] = {}
        self.rules: list[Rule] = []
        self.lexicons: dict[str, list[Entry]] = {END: []}
        self._sets: dict[str, frozenset[str]] = {}
        self._entries: list[Entry] | None = None
        for number, line in enumerate(text.splitlines(), start=1):
            try:
                if words := _COMMENT.sub("", line).split():
                    self._read(*words)
            except GrammarError as error:
                raise GrammarError(f"{name}:{number}: {error}") from None
        wanted = (c for entries in self.lexicons.values() for e in entries for c in e.continuations)
        for missing in sorted({START, *wanted} - self.lexicons.keys()):
            raise GrammarError(f"{name}: there is no LEXICON {missing}")

    def _read(self, first: str, *rest: str) -> None:
        if first == "SET" and rest[1:2] == ("=",):
            self._sets[rest[0]] = frozenset(rest[2:])
        elif first == "PAIRS":
            self._allow(map(_pair, rest))
        elif first == "RULE":
            self._read_rule(rest)
        elif first == "LEXICON" and len(rest) == 1 and rest[0] not in self.lexicons:
            self._entries = self.lexicons[rest[0]] = []
        elif self._entries is not None and "->" in rest[:-1]:
            arrow = rest.index("->")
            symbols = [] if first == _NOTHING else _SYMBOL.findall(first)
            self._entries.append(Entry(symbols, rest[:arrow], rest[arrow + 1 :]))
        else:
            raise GrammarError("expected SET, PAIRS, RULE, a new LEXICON or 'entry gloss -> Next'")

    def _read_rule(self, words: Sequence[str]) -> None:
        if len(words) < 3 or words[1] not in _ARROWS or words[2:].count("_") != 1:
            raise GrammarError("a rule is a pair, one of => <= <=>, and a context with one _")
        patterns = [_pattern(word, self._sets) for word in words[2:]]
        centre = words[2:].index("_")
        self.rules.append(
            Rule(_pair(words[0]), words[1], patterns[:centre], patterns[centre + 1 :])
        )
        self._allow([self.rules[-1].pair])

    def _allow(self, pairs: Iterable[Pair]) -> None:
        for lexical, surface in pairs:
            if surface not in self.surfaces.setdefault(lexical, []):
                self.surfaces[lexical].append(surface)


def _pair(text: str) -> Pair:
    lexical, _, surface = text.partition(":")
    if not _SYMBOL.fullmatch(lexical) or len(surface) != 1:
        raise GrammarError(f"'{text}' is not a pair, such as T:d or +:0")
    return lexical, surface.replace(_NOTHING, "")


def _pattern(text: str, sets: Mapping[str, frozenset[str]]) -> Pattern:
    def side(name: str) -> frozenset[str] | None:
        if name in ("", _ANYTHING):
            return None
        if name not in sets and not _SYMBOL.fullmatch(name):
            raise GrammarError(f"there is no SET {name}")
        return sets.get(name, frozenset([name.replace(_NOTHING, "")]))

    lexical, colon, surface = text.removesuffix("*").partition(":")
    return Pattern(side(lexical), side(surface if colon else lexical), text.endswith("*"))
