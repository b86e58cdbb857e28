"""Train the tagger: python -m training.tagger OWN... --other OTHER... [--language nn]

The other standard's sentences are put into the language's own, word by word.

The context's weights serve two tasks at once: to choose among a word's readings, and to guess a
token's tag without seeing it. The second lets every token teach, and not the homographs alone.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from samsvar.languages.language import DEFAULT_LANGUAGE, load_language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.syntax.tagger.features import ContextFeatures
from samsvar.syntax.tagger.tagset import NAME, UNKNOWN, kind_of
from samsvar.syntax.tagger.weights import STEPS_PER_NAT, ZERO, pack_weights
from samsvar.syntax.tagger.words import Candidate, Words
from training.augmenting import Augmenter
from training.treebank import Sentence, Word, read_treebank, tokens_of

Floats = NDArray[np.float32]
_EPOCHS, _BATCH, _RATE, _DROPOUT = 6, 500, 0.06, 0.35
_GUESSING_WEIGHT = 0.4
_LEXEME_RATE = 0.35
#: How often a feature of the context, a feature of the word, and a tag must occur to be kept.
_LEAST_CONTEXT, _LEAST_OWN, _LEAST_TAG = 15, 3, 8
_MOST_CANDIDATES = 16
#: The treebank's classes that the dictionary may call something else: ut, mange, noen.
_ALSO = {
    "preposition": ("adverb", "subjunction"),
    "adverb": ("adjective", "preposition"),
    "adjective": ("adverb", "determiner"),
    "determiner": ("adjective", "pronoun"),
    "pronoun": ("determiner",),
}
_FUNCTION_WORDS = ("determiner", "pronoun")


class Example(NamedTuple):
    context: list[str]
    own: list[str]
    candidates: list[Candidate]
    right: list[bool]
    #: A translated word tells what its context permits, but not how common it is.
    is_translated: bool = False


def examples(words: Words, features: ContextFeatures, sentence: Sentence) -> Iterator[Example]:
    tokens = tokens_of(sentence)
    sketches = words.sketches(tokens)
    for at, word in (pair for pair in enumerate(sentence) if tokens.words[pair[0]]):
        every = words.candidates(
            word.form, guessing=all(map(is_far_fetched, words.analyser.readings(word.form)))
        )
        candidates = sorted(every, key=lambda c: (c.reading is not None, -c.of_lexeme - c.of_slot))[
            :_MOST_CANDIDATES
        ]
        fits = [_fit(candidate, word) for candidate in candidates]
        if any(fits):
            own = words.own_features(word.form, tokens.starts_sentence(at), every)
            yield Example(
                features(sketches, at, at), own, candidates, [f == max(fits) for f in fits]
            )


def _fit(candidate: Candidate, word: Word) -> int:
    """How well a reading matches the treebank's; 0 if not at all."""
    reading = candidate.reading
    if reading is None or word.word_class == NAME:
        return int(reading is None and word.word_class == NAME)
    is_participle = candidate.tag.startswith("participle")
    word_class = "adjective" if is_participle else reading.word_class
    if word_class != word.word_class:
        is_akin = word_class in _ALSO.get(word.word_class, ()) and not is_participle
        # The adverb litt is a better match for the treebank's adjective than liten is.
        is_same = reading.lemma == word.lemma and word.word_class not in _FUNCTION_WORDS
        return is_akin * (15 if is_same else 1)
    is_neuter = {paradigm.gender == "n" for paradigm in reading.paradigms}
    return (
        2
        + 8 * ((reading.feature == "genitive") == word.is_genitive)
        + 4 * (reading.slot.replace("part.", "pos.") == word.slot.replace("part.", "pos."))
        + 2 * (reading.lemma.lower() == word.lemma.lower())
        + (word_class == "noun" and (word.gender == "n") in is_neuter)
    )


class _Adagrad:
    def __init__(self, *shape: int) -> None:
        self.values: Floats = np.zeros(shape, np.float32)
        self._squares: Floats = np.full(shape, 0.3, np.float32)

    def step(self, rows: NDArray[np.int32] | slice, gradient: Floats, rate: float) -> None:
        squares = self._squares[rows] + gradient * gradient
        self._squares[rows] = squares
        self.values[rows] -= rate * gradient / np.sqrt(squares)


class Model:
    def __init__(self, data: Sequence[Example]) -> None:
        counts = Counter(
            next(c.tag for c, r in zip(e.candidates, e.right, strict=True) if r) for e in data
        )
        self.tags = sorted({UNKNOWN, *(tag for tag, n in counts.items() if n >= _LEAST_TAG)})
        self.shares = [round((counts[tag] + 1) / len(data), 6) for tag in self.tags]
        ambiguous = [e for e in data if not all(e.right) and not e.is_translated]
        self.features = _numbered(Counter(f for e in data for f in e.context), _LEAST_CONTEXT)
        own = _numbered(Counter(f for e in ambiguous for f in e.own), _LEAST_OWN)
        self.features |= {name: len(self.features) + number for name, number in own.items()}
        lexemes = Counter(f for e in ambiguous for f in {c.lexeme_feature for c in e.candidates})
        self.lexemes = _numbered(lexemes, 1)
        # A tag shares weights with its kin: verb.past:ha with verb.past, and with all finite verbs.
        kin = [_kin(tag) for tag in self.tags]
        names = sorted(set().union(*kin))
        self._kin = np.array([[name in of for of in kin] for name in names], np.float32)
        self._weights = _Adagrad(len(self.features), len(names))
        self._biases, self._trust = _Adagrad(len(self.lexemes) + 1), _Adagrad(2)
        self._trust.values += 0.7
        self._encode(data)

    def fit(self) -> None:
        random = np.random.default_rng(0)
        size = len(self._tags)
        for epoch in range(_EPOCHS):
            batches = np.array_split(random.permutation(size), size // _BATCH)
            loss = sum(self._step(batch, random) for batch in batches)
            print(f"Epoch {epoch + 1}: loss {loss / size:.4f}")

    def packed(self) -> bytes:
        vectors = {}
        for name, row in zip(self.features, self._weights.values @ self._kin, strict=True):
            vectors[name] = _as_bytes(row - (row.max() + row.min()) / 2)
        biases = zip(self.lexemes, self._biases.values[:-1], strict=True)
        vectors |= {name: _as_bytes(np.array([b])) for name, b in biases if abs(b) > 0.05}
        facts = {"trust": [round(float(t), 3) for t in self._trust.values], "shares": self.shares}
        return pack_weights(self.tags, facts, vectors)

    def _encode(self, data: Sequence[Example]) -> None:
        self._context = self._matrix([e.context for e in data])
        self._own = self._matrix([e.own for e in data])
        self._is_real = np.array([[not e.is_translated] for e in data], np.float32)
        shape, numbers = (len(data), _MOST_CANDIDATES), {t: n for n, t in enumerate(self.tags)}
        self._tags, self._lexemes = np.zeros(shape, np.int32), np.zeros(shape, np.int32)
        self._priors = np.zeros((*shape, 2), np.float32)
        self._present, self._right = np.zeros(shape, bool), np.zeros(shape, bool)
        for row, example in enumerate(data):
            for at, (c, is_right) in enumerate(zip(example.candidates, example.right, strict=True)):
                plain = numbers.get(c.tag.partition(":")[0], numbers[UNKNOWN])
                self._tags[row, at] = numbers.get(c.tag, plain)
                self._lexemes[row, at] = self.lexemes.get(c.lexeme_feature, len(self.lexemes))
                self._priors[row, at] = c.of_lexeme, c.of_slot
                self._present[row, at], self._right[row, at] = True, is_right

    def _matrix(self, rows: Sequence[Sequence[str]]) -> csr_matrix:
        columns = [[self.features[f] for f in row if f in self.features] for row in rows]
        ends = np.cumsum([0, *map(len, columns)])
        flat = np.fromiter((column for row in columns for column in row), np.int32)
        shape = len(rows), len(self.features)
        return csr_matrix((np.ones(len(flat), np.float32), flat, ends), shape)

    def _step(self, batch: NDArray[np.int64], random: np.random.Generator) -> float:
        context, own = self._context[batch], self._own[batch]
        context.data *= (random.random(context.nnz) > _DROPOUT) / np.float32(1 - _DROPOUT)
        used = np.unique(np.concatenate([context.indices, own.indices]))
        context, own, weights = context[:, used], own[:, used], self._weights.values[used]
        by_context = (context @ weights) @ self._kin
        by_both = by_context + (own @ weights) @ self._kin
        tags, lexemes, priors = self._tags[batch], self._lexemes[batch], self._priors[batch]
        scores = np.take_along_axis(by_both, tags, 1) + self._biases.values[lexemes]
        scores += priors @ self._trust.values
        chances = _softmax(np.where(self._present[batch], scores, -1e4))
        wanted = _softmax(np.where(self._right[batch], scores, -1e4))
        error, rows = (chances - wanted) * self._is_real[batch], np.arange(len(batch))[:, None]
        choosing, guessing = np.zeros_like(by_both), _softmax(by_context)
        np.add.at(choosing, (rows, tags), error)
        np.add.at(guessing, (rows, tags), -wanted)
        both = (choosing + _GUESSING_WEIGHT * guessing) @ self._kin.T
        self._weights.step(used, context.T @ both + own.T @ (choosing @ self._kin.T), _RATE)
        by_lexeme = np.bincount(lexemes.ravel(), error.ravel(), len(self.lexemes) + 1)
        self._biases.step(slice(None), by_lexeme.astype(np.float32), _LEXEME_RATE)
        self._trust.step(slice(None), (error[:, :, None] * priors).sum((0, 1)), _RATE)
        return float(-np.log((chances * self._right[batch]).sum(1) + 1e-9).sum())


def _kin(tag: str) -> set[str]:
    plain = tag.partition(":")[0].replace("participle", "adjective")
    return {tag, f"={plain.removesuffix('.n') if 'noun' in tag else plain}", f"={kind_of(tag)}"}


def _numbered(counts: Counter[str], least: int) -> dict[str, int]:
    return {name: n for n, name in enumerate(sorted(f for f, n in counts.items() if n >= least))}


def _softmax(scores: Floats) -> Floats:
    odds = np.exp(scores - scores.max(1, keepdims=True))
    chances: Floats = (odds / odds.sum(1, keepdims=True)).astype(np.float32)
    return chances


def _as_bytes(weights: Floats) -> bytes:
    return bytes(np.clip(np.rint(weights * STEPS_PER_NAT) + ZERO, 0, 2 * ZERO).astype(np.uint8))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="+", type=Path)
    parser.add_argument("--other", nargs="*", type=Path, default=[])
    parser.add_argument("--language", default=DEFAULT_LANGUAGE)
    options = parser.parse_args()
    language = load_language(options.language)
    analyser = Analyser(Vocabulary(language.lexicon()), language)
    sentences = [s for path in options.treebanks for s in read_treebank(path)]
    augmenter = Augmenter(analyser, language, sentences)
    translated = [augmenter.translated(s) for path in options.other for s in read_treebank(path)]
    sentences += list(augmenter.imperatives(sentences))
    translated += augmenter.with_other_infinitives(sentences)
    words, features = Words(analyser, language), ContextFeatures(language)
    data = [example for s in sentences for example in examples(words, features, s)]
    data += [
        e._replace(is_translated=True) for s in translated for e in examples(words, features, s)
    ]
    model = Model(data)
    model.fit()
    (language.folder / "trained/tagger.weights").write_bytes(model.packed())
    print(f"Wrote {len(model.features):,} features for {len(model.tags)} tags.")


if __name__ == "__main__":
    main()
