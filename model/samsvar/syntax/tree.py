"""A sentence's dependencies, and the clauses and noun phrases that they make. All by numbers."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from samsvar.syntax.labels import Relation

_FINITE = (Relation.MAIN, Relation.SUBORDINATE)
_MODIFYING = (Relation.DETERMINER, Relation.ATTRIBUTE)
#: How far from its noun a phrase may begin.
_LONGEST_PHRASE = 7


class Clause(NamedTuple):
    #: The finite one.
    verb: int
    subject: int | None
    is_main: bool
    #: Without those of the clauses inside it.
    tokens: list[int]


class Phrase(NamedTuple):
    noun: int
    #: Its determiners and adjectives, in order. Only a possessive comes after the noun.
    modifiers: list[int]


class Tree:
    def __init__(self, heads: Sequence[int], relations: Sequence[Relation]) -> None:
        """A root is its own head. Each head is chosen by itself, so some may form a circle."""
        self.heads, self.relations = heads, relations

    def dependents(self, at: int, *relations: Relation) -> list[int]:
        pairs = enumerate(zip(self.heads, self.relations, strict=True))
        return [n for n, (head, relation) in pairs if head == at != n and relation in relations]

    @cached_property
    def clauses(self) -> list[Clause]:
        tokens: dict[int, list[int]] = {}
        for at in range(len(self.heads)):
            verb = next((n for n in self._ancestry(at) if self.relations[n] in _FINITE), None)
            if verb is not None:
                tokens.setdefault(verb, []).append(at)
        return [
            Clause(verb, subjects[-1] if subjects else None, is_main, own)
            for verb, own in sorted(tokens.items())
            for subjects in [self.dependents(verb, Relation.SUBJECT)]
            for is_main in [self.relations[verb] is Relation.MAIN]
        ]

    @cached_property
    def phrases(self) -> list[Phrase]:
        """Of the words that have modifiers. The tree does not know which of them are nouns."""
        modifiers: dict[int, list[int]] = {}
        for at in range(len(self.heads)):
            # In "stor og rød", the second depends on the first.
            first = next(
                (n for n in self._ancestry(at) if self.relations[n] is not Relation.CONJUNCT), at
            )
            noun = self.heads[first]
            is_after = at == noun + 1 and self.relations[at] is Relation.DETERMINER
            if self.relations[first] in _MODIFYING and (
                0 < noun - at <= _LONGEST_PHRASE or is_after
            ):
                modifiers.setdefault(noun, []).append(at)
        return [Phrase(*pair) for pair in sorted(modifiers.items())]

    def _ancestry(self, at: int) -> Iterator[int]:
        """A token, its head, and so on."""
        seen = set()
        while at not in seen:
            yield at
            seen.add(at)
            at = self.heads[at]
