"""The context model: a hidden Markov model over word classes, slots and function words."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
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
        word_class = reading.word_class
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

    @classmethod
    def unpack(cls, tagset: Tagset, tags: Mapping[str, float], packed: bytes) -> "ContextModel":
        scale = [math.exp(-step / _STEPS_PER_NAT) for step in range(256)]
        rows = (packed[at : at + len(tags)] for at in range(0, len(packed), len(tags)))
        return cls(tagset, tags, [[scale[step] for step in row] for row in rows])

    def pack(self) -> bytes:
        steps = (-math.log(p) * _STEPS_PER_NAT for row in self.transitions for p in row)
        return bytes(min(255, round(step)) for step in steps)

    def certain(self, tag: str) -> Options:
        return ((self.numbers[tag], 1.0),)

    def options(self, weighted_tags: Iterable[tuple[str, float]]) -> Options:
        likelihoods: dict[int, float] = {}
        for tag, weight in weighted_tags:
            number = self.numbers[tag]
            likelihoods[number] = likelihoods.get(number, 0.0) + weight / self.shares[tag]
        best = max(likelihoods.values())
        return tuple((n, p / best) for n, p in likelihoods.items() if p > best * 1e-4)

    def forward(self, tokens: Sequence[Options]) -> list[list[float]]:
        """For each token, how likely each option is given the tokens up to and including it."""
        transitions = self.transitions
        beliefs = [[likelihood for _, likelihood in tokens[0]]]
        for before, options in pairwise(tokens):
            belief = [0.0] * len(options)
            for (earlier, _), chance in zip(before, beliefs[-1], strict=True):
                row = transitions[earlier]
                for at, (tag, likelihood) in enumerate(options):
                    belief[at] += chance * row[tag] * likelihood
            total = sum(belief)
            beliefs.append([chance / total for chance in belief])
        return beliefs

    def backward(self, tokens: Sequence[Options]) -> list[list[float]]:
        """For each token, how well each option leads on to the tokens after it."""
        transitions = self.transitions
        beliefs = [[1.0] * len(tokens[-1])]
        for at in range(len(tokens) - 2, -1, -1):
            after = list(zip(tokens[at + 1], beliefs[-1], strict=True))
            belief = []
            for tag, _ in tokens[at]:
                row = transitions[tag]
                chance = 0.0
                for (later, likelihood), onward in after:
                    chance += row[later] * likelihood * onward
                belief.append(chance)
            total = sum(belief)
            beliefs.append([chance / total for chance in belief])
        beliefs.reverse()
        return beliefs

    def posterior(self, tokens: Sequence[Options], at: int) -> dict[int, float]:
        """The probability of each tag for one token, given those around it."""
        before, after = self.forward(tokens[: at + 1])[-1], self.backward(tokens[at:])[0]
        joint = [a * b for a, b in zip(before, after, strict=True)]
        total = sum(joint)
        return {tag: chance / total for (tag, _), chance in zip(tokens[at], joint, strict=True)}
