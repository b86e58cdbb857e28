"""The context model: a hidden Markov model over word classes, slots and function words."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from samsvar.paradigms.lexeme import Reading

BOUNDARY, COMMA, NAME, NUMBER, UNKNOWN = "<.>", "<,>", "<name>", "<number>", "<unknown>"
_STEPS_PER_NAT = 12

#: The tags that a token may have, each with the likelihood of the token given the tag.
Options = Sequence[tuple[int, float]]


class Tagset(NamedTuple):
    """Which readings the model tells apart."""

    #: Word class → slot → tag. A class that is not here is a tag by itself.
    slots: Mapping[str, Mapping[str, str]]
    #: Endings outside the paradigms, such as the genitive → tag.
    features: Mapping[str, str]
    #: Tags that are split by whether the noun is neuter.
    gendered: Sequence[str]
    #: Function words and auxiliary verbs, each of which has its own tag.
    words: Mapping[str, str]
    verbs: Mapping[str, str]
    #: Adverbs that stand between words that belong together, and that the model looks past.
    transparent: Sequence[str]

    @classmethod
    def read(cls, table: Mapping[str, Any]) -> "Tagset":
        def tags(groups: Iterable[str]) -> dict[str, str]:
            return {word: group.split()[0] for group in groups for word in group.split()}

        return cls(
            table["slots"],
            table["features"],
            table["gendered"],
            tags(table["words"]),
            tags(table["verbs"]),
            table["transparent"],
        )

    def tag(self, reading: Reading) -> str:
        if reading.feature:
            return self.features[reading.feature]
        word_class = reading.lexeme.group.word_class
        if not reading.parts and word_class not in ("noun", "verb"):
            own = self.words.get(reading.form)
            if own:
                return f"'{own}'"
        tag = self.slots[word_class].get(reading.slot) if word_class in self.slots else None
        if tag is None:
            return word_class
        if word_class == "verb" and not reading.parts and tag.startswith("verb"):
            return tag.replace("verb", self.verbs.get(reading.lexeme.lemma, "verb"))
        if tag in self.gendered and all(p.gender == "n" for p in reading.paradigms):
            return tag + ".n"
        return tag


class ContextModel:
    def __init__(
        self, tagset: Tagset, tags: Mapping[str, float], transitions: Sequence[Sequence[float]]
    ) -> None:
        """`tags` gives each tag's share of running text, in the order of `transitions`."""
        self.tagset = tagset
        self.shares = tags
        self.numbers = {tag: number for number, tag in enumerate(tags)}
        self.transitions = transitions
        self._columns = list(zip(*transitions, strict=True))
        self._certain = {tag: ((number, 1.0),) for tag, number in self.numbers.items()}
        self.tag = tagset.tag

    @classmethod
    def unpack(cls, tagset: Tagset, tags: Mapping[str, float], packed: bytes) -> "ContextModel":
        scale = [math.exp(-step / _STEPS_PER_NAT) for step in range(256)]
        rows = (packed[at : at + len(tags)] for at in range(0, len(packed), len(tags)))
        return cls(tagset, tags, [list(map(scale.__getitem__, row)) for row in rows])

    def pack(self) -> bytes:
        steps = (-math.log(p) * _STEPS_PER_NAT for row in self.transitions for p in row)
        return bytes(min(255, round(step)) for step in steps)

    def certain(self, tag: str) -> Options:
        return self._certain[tag]

    def options(self, weights: Mapping[str, float]) -> Options:
        """From how common a word is with each tag."""
        if len(weights) == 1:
            return self.certain(*weights)
        likelihoods = {
            self.numbers[tag]: weight / self.shares[tag] for tag, weight in weights.items()
        }
        best = max(likelihoods.values())
        return tuple([(n, p / best) for n, p in likelihoods.items() if p > best * 1e-4])

    def posterior(
        self, before: Sequence[Options], options: Options, after: Sequence[Options]
    ) -> dict[int, float]:
        """The probability of each option, given the tokens on each side, the nearest first."""
        left, right = _inward(before, self._columns), _inward(after, self.transitions)
        join = {}
        for tag, likelihood in options:
            into, out_of = self._columns[tag], self.transitions[tag]
            reaching = leaving = 0.0
            for other, chance in left:
                reaching += into[other] * chance
            for other, chance in right:
                leaving += out_of[other] * chance
            join[tag] = reaching * likelihood * leaving
        total = sum(join.values())
        return {tag: chance / total for tag, chance in join.items()}


def _inward(side: Sequence[Options], links: Sequence[Sequence[float]]) -> Options:
    """The nearest token's options, each weighted by how well it fits those beyond it."""
    beliefs = side[-1]
    for at in range(len(side) - 2, -1, -1):
        nearer = []
        for tag, likelihood in side[at]:
            row, fit = links[tag], 0.0
            for other, chance in beliefs:
                fit += row[other] * chance
            nearer.append((tag, fit * likelihood))
        beliefs = nearer
    return beliefs
