"""A grammar at work. Analysis and generation are one walk, with a different side given."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from samsvar.morphology.twolevel.automata import FAILED, compile_rules
from samsvar.morphology.twolevel.grammar import ANY_STEM, EDGE, END, START, Entry, Grammar, Pair

_States = tuple[int, ...]


class Morph(NamedTuple):
    surface: str
    #: For `*` in a lexicon, the stem itself.
    gloss: tuple[str, ...]


class Parse(NamedTuple):
    morphs: tuple[Morph, ...] = ()

    @property
    def surface(self) -> str:
        return "".join(morph.surface for morph in self.morphs)

    @property
    def gloss(self) -> tuple[str, ...]:
        return tuple(tag for morph in self.morphs for tag in morph.gloss)


class Transducer:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._automata = compile_rules(grammar.rules)
        self._step = cache(self._step_all)
        self._lexicons = {
            name: [(self._opening(entry), entry) for entry in entries]
            for name, entries in grammar.lexicons.items()
        }

    def analyse(self, word: str) -> list[Parse]:
        return list(self._walk(word, None))

    def generate(self, gloss: Sequence[str]) -> list[str]:
        """The forms in the order of the grammar file."""
        return list(dict.fromkeys(parse.surface for parse in self._walk(None, tuple(gloss))))

    def _walk(self, word: str | None, gloss: tuple[str, ...] | None) -> Iterator[Parse]:
        """Depth first, with what is left of the given side."""
        start = self._step((0,) * len(self._automata), (EDGE, EDGE))
        idle: tuple[str, ...] = (START,)
        paths = [] if start is None else [(START, start, word, gloss, Parse(), idle)]
        while paths:
            lexicon, states, word, gloss, parse, idle = paths.pop()
            if lexicon == END and not word and not gloss and self._may_end(states):
                yield parse
            onward = paths[:0]
            for entry in self._entries(lexicon, word, gloss):
                rest = gloss and gloss[len(entry.gloss) :]
                for surface, after in self._spellings(entry, states, word):
                    longer = Parse((*parse.morphs, Morph(surface, entry.gloss)))
                    # A loop that uses up nothing would never end.
                    visited = () if (entry.gloss if word is None else surface) else idle
                    unread = word and word[len(surface) :]
                    onward += [
                        (name, after, unread, rest, longer, (*visited, name))
                        for name in entry.continuations
                        if name not in visited
                    ]
            paths += reversed(onward)

    def _entries(
        self, lexicon: str, word: str | None, gloss: tuple[str, ...] | None
    ) -> Iterator[Entry]:
        for opening, entry in self._lexicons[lexicon]:
            if word is not None and not word.startswith(opening):
                continue
            if entry.symbols == [ANY_STEM]:
                stems = [word[:end] for end in range(1, len(word) + 1)] if word else gloss or ()
                for stem in stems if word else stems[:1]:
                    yield Entry(stem, (stem,), entry.continuations)
            elif gloss is None or gloss[: len(entry.gloss)] == entry.gloss:
                yield entry

    def _spellings(
        self, entry: Entry, states: _States, word: str | None
    ) -> list[tuple[str, _States]]:
        """Each way to write an entry that the rules, and the word if one is given, allow."""
        is_stem = isinstance(entry.symbols, str)
        found = [("", states)]
        for symbol in entry.symbols:
            letters = [symbol] if is_stem else self._grammar.surfaces.get(symbol, [symbol])
            found = [
                (surface + letter, after)
                for surface, before in found
                for letter in letters
                if word is None or word.startswith(letter, len(surface))
                if (after := self._step(before, (symbol, letter))) is not None
            ]
            if not found:
                break
        return found

    def _step_all(self, states: _States, pair: Pair) -> _States | None:
        after = tuple(a.step(state, pair) for a, state in zip(self._automata, states, strict=True))
        return None if FAILED in after else after

    def _may_end(self, states: _States) -> bool:
        last = self._step(states, (EDGE, EDGE))
        return last is not None and all(
            automaton.is_final(state) for automaton, state in zip(self._automata, last, strict=True)
        )

    def _opening(self, entry: Entry) -> str:
        """The letters that an entry starts with, whatever the rules say."""
        varying = self._grammar.surfaces
        return "".join(takewhile(lambda s: s != ANY_STEM and s not in varying, entry.symbols))

    def openings(self) -> tuple[str, ...]:
        """What a word must start with, as far as the lexicons alone tell."""
        names = [START]
        for name in names:
            empty = (entry for entry in self._grammar.lexicons[name] if not entry.symbols)
            names += {other for entry in empty for other in entry.continuations}.difference(names)
        return tuple({text for n in names for text, entry in self._lexicons[n] if entry.symbols})

    def letters(self) -> set[str]:
        """Those that the entries can be written with, open stems apart."""
        symbols = {
            s for entries in self._grammar.lexicons.values() for e in entries for s in e.symbols
        }
        return {x for s in symbols - {ANY_STEM} for x in self._grammar.surfaces.get(s, [s]) if x}
