"""Giving sentences to the network, and keeping what it says of each."""

import math
from array import array
from collections.abc import Container, Iterable, Sequence
from functools import cached_property
from itertools import accumulate, chain, compress, repeat

import numpy as np

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.syntax.labels import Juncture, Relation
from samsvar.syntax.network.features import BATCH, MOST_FEATURES, Forms, WordFeatures, is_word
from samsvar.syntax.network.inference import States, load_network
from samsvar.syntax.network.weights import Floats
from samsvar.syntax.readings import Candidate

#: An editor asks for the same paragraph again at each keystroke, with one sentence changed.
_RECENT_TOKENS = 2_000
_RELATIONS, _JUNCTURES = list(Relation), list(Juncture)


class Reader:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self.network = load_network(language.file("trained/network.weights"))
        self.features = WordFeatures(analyser, language)
        self._analyser = analyser
        self.rows = memo(self._find_rows, 40_000)
        self._recent: dict[Forms, States] = {}
        #: How many tokens the network has been run on.
        self.tokens_read = 0
        self.vector = memo(self._find_vector, 1_000)

    def read(self, sentences: Sequence[Forms]) -> list["Answers"]:
        """Where they are more than two batches, most is forgotten, and read again if asked for."""
        is_kept = sum(map(len, sentences)) <= 2 * BATCH
        answers: list[Answers] = []
        first = size = 0
        for stop, forms in enumerate(sentences, start=1):
            size += len(forms)
            if stop == len(sentences) or (size >= BATCH and not is_kept):
                batch = sentences[first:stop]
                pairs = zip(batch, self.states(batch), strict=True)
                answers += [Answers(self, forms, states, is_kept) for forms, states in pairs]
                first, size = stop, 0
        return answers

    def states(self, sentences: Sequence[Forms]) -> list[States]:
        found = {forms: self._recent[forms] for forms in sentences if forms in self._recent}
        if new := [forms for forms in dict.fromkeys(sentences) if forms not in found]:
            lengths = list(map(len, new))
            tokens = list(chain.from_iterable(new))
            rows = {form: row for row, form in enumerate(dict.fromkeys(tokens))}
            states = self.network.read(
                self._inputs(rows), [*map(rows.__getitem__, tokens)], lengths
            )
            ends = zip(new, accumulate(lengths), strict=True)
            found |= {forms: states.cut(end - len(forms), end) for forms, end in ends}
            self.tokens_read += sum(lengths)
            if sum(lengths) + sum(map(len, self._recent)) > _RECENT_TOKENS:
                self._recent = {}
            if sum(lengths) <= _RECENT_TOKENS:
                self._recent |= found
        return [found[forms] for forms in sentences]

    def rarity(self, word: str, use: float) -> float:
        """How much rarer a word was in training than its `use` in general, as a logarithm."""
        return math.log(use) - self.network.frequency(f"word {word}") if use else 0.0

    def _inputs(self, forms: Iterable[str]) -> Floats:
        rows = np.frombuffer(b"".join(map(self.rows, forms)), np.uint16)
        return self.network.inputs(rows.reshape(-1, MOST_FEATURES))

    def _find_vector(self, form: str) -> Floats:
        vector: Floats = self._inputs([form])[0]
        return vector

    def _find_rows(self, form: str) -> bytes:
        names = self.features.of(form, self._analyser.readings(form) if is_word(form) else ())
        rows = map(self.network.rows.get, names, repeat(0))
        return array("H", rows).tobytes().ljust(2 * MOST_FEATURES, b"\0")


class Answers:
    """What the network says of one sentence, by the numbers of its tokens in that sentence."""

    def __init__(self, reader: Reader, forms: Forms, states: States, is_kept: bool) -> None:
        self._reader, self._network, self._forms = reader, reader.network, forms
        self._kept = states if is_kept else None
        self._fillers: dict[int, Floats] = {}
        self._tags, self._relations, self.remedies = states.tags, states.relations, states.edits
        #: The log odds that each token is wrong, and those that its comma is.
        self.faults: list[float]
        self.comma_faults: list[float]
        self.faults, self.comma_faults = states.faults.T.tolist()

    def doubts(self, first: int) -> list[tuple[int, float]]:
        """The `faults` that any rule could report, by tokens counted from `first`."""
        return list(compress(enumerate(self.faults, first), self.remedies))

    def relation(self, at: int) -> Relation:
        return _RELATIONS[self._relations[at]]

    def with_relation(self, relations: Container[Relation]) -> list[int]:
        return [at for at, number in enumerate(self._relations) if _RELATIONS[number] in relations]

    @property
    def _states(self) -> States:
        return self._kept or self._reader.states([self._forms])[0]

    @cached_property
    def heads(self) -> list[int]:
        return self._network.heads(self._states)

    def scores(self, at: int, candidates: Sequence[Candidate]) -> list[float]:
        """A lexicon from other tables may give a tag that the treebank has not."""
        scores, numbers = self._tags[at].tolist(), self._network.tags
        return [(scores[numbers[t]] if t in numbers else 0.0) + prior for t, prior, _ in candidates]

    def junctures(self, at: int) -> dict[Juncture, float]:
        chances = self._network.juncture_chances(self._states, at).tolist()
        return dict(zip(_JUNCTURES, chances, strict=True))

    def fit(self, form: str, at: int) -> float:
        """A phrase fits as well as its best word does."""
        if at not in self._fillers:
            self._fillers[at] = self._network.filler(self._states, at, at)
        filler, fit, vector = self._fillers[at], self._network.fit, self._reader.vector
        return max([fit(filler, vector(word)) for word in form.split()])
