"""Sifting a corpus for new words, after Berg and Cederholm."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from samsvar.document import Document
from samsvar.engine import Engine
from samsvar.paradigms.lexeme import Lexeme
from samsvar.rules.unknown_word import UnknownWord
from samsvar.words.additions import Additions
from samsvar.words.guesser import Guesser

#: Slips up to the first cost are made again and again by those who know no better. Up to the
#: second they are slips of the finger, and up to the third two of those in one word.
_HABIT, _TYPO, _TWO_TYPOS = 6.0, 9.5, 14.0
_RECURRING = 3
#: A shorter word is near some rare word by chance.
_LONG, _IN_USE = 10, 1e-6
_LONGEST_ABBREVIATION = 3
_LEAST_GUESS = 1e-4


class Candidate(NamedTuple):
    lemma: str
    word_class: str
    #: With the number of times that each occurs, commonest first.
    forms: dict[str, int]
    #: For a likely misspelling, the right form of the commonest.
    correction: str | None

    @property
    def times(self) -> int:
        return sum(self.forms.values())


class Sifted(NamedTuple):
    #: Those with most forms first, and then the commonest.
    candidates: list[Candidate]
    names: list[str]
    abbreviations: list[str]
    foreign: list[str]


def unknown_words(engine: Engine, document: Document) -> Counter[str]:
    """What would be reported as unknown, and the names that are no known words."""
    found: Counter[str] = Counter()
    for block, notes in document.blocks:
        remarks = (remark for rule, remark in notes.remarks if rule == UnknownWord.name)
        for remark in remarks:
            start = block.source_range(remark.start, remark.end)[0]
            if not document.directives.disables(UnknownWord.name, start):
                text = block.text[remark.start : remark.end]
                found[text if text in document.names else text.lower()] += 1
        found.update(name for name in notes.names if not engine.reader.readings(name))
    return Counter({word: n for word, n in found.items() if word not in document.directives.words})


def sift(engine: Engine, counts: Mapping[str, int]) -> Sifted:
    sifted, words = Sifted([], [], [], []), {}
    vowels, lexicon = set(engine.language.table("slips")["vowels"]), engine.lexicon
    for word in sorted(counts, key=lambda word: (-counts[word], word)):
        is_short = len(word) <= _LONGEST_ABBREVIATION or not vowels.intersection(word.lower())
        if word.isupper() or "." in word or (word.islower() and is_short):
            sifted.abbreviations.append(word)
        elif not word.islower():
            sifted.names.append(word)
        elif lexicon.english.get(word) and _slip(engine, word) > _HABIT:
            sifted.foreign.append(word)
        else:
            words[word] = counts[word]
    groups = _by_lemma(Guesser(lexicon), words)
    sifted.candidates.extend(_candidate(engine, lexeme, forms) for lexeme, forms in groups)
    sifted.candidates.sort(key=lambda c: (-len(c.forms), -c.times, c.lemma))
    return sifted


def entries_for(engine: Engine, candidates: Iterable[Candidate]) -> Iterator[str]:
    """Word-list entries: each lemma, and any form of it that the lemma would not cover."""
    for candidate in candidates:
        covered = Additions(engine.lexicon, [candidate.lemma]).starting_like(candidate.lemma)
        if covered.keys() & candidate.forms.keys():
            yield candidate.lemma
        yield from (form for form in candidate.forms if form not in covered)


def _by_lemma(
    guesser: Guesser, words: Mapping[str, int]
) -> Iterator[tuple[Lexeme, dict[str, int]]]:
    """The lexeme that accounts for most forms takes them, and so on with the rest."""
    support: dict[Lexeme, dict[str, float]] = {}
    for word in words:
        for reading in guesser.readings(word):
            if reading.weight > _LEAST_GUESS:
                forms = support.setdefault(reading.lexeme, {})
                forms[word] = forms.get(word, 0.0) + reading.weight
    left = set(words)
    for lexeme in sorted(support, key=lambda x: (-len(support[x]), -sum(support[x].values()))):
        if taken := {word: words[word] for word in support[lexeme] if word in left}:
            left.difference_update(taken)
            yield lexeme, taken


def _candidate(engine: Engine, lexeme: Lexeme, forms: dict[str, int]) -> Candidate:
    commonest = next(iter(forms))
    recurs = len(forms) > 1 or sum(forms.values()) >= _RECURRING
    most = (
        _HABIT
        if recurs
        else _TYPO
        if len(commonest) < _LONG or forms[commonest] > 1
        else _TWO_TYPOS
    )
    is_loan = lexeme.lemma not in forms and engine.lexicon.english.get(lexeme.lemma)
    is_slip = not is_loan and all(_slip(engine, form) <= most for form in forms)
    correction = engine.speller.suggest(commonest)[0].text if is_slip else None
    return Candidate(lexeme.lemma, lexeme.word_class, forms, correction)


def _slip(engine: Engine, word: str) -> float:
    """What it costs to take the word for its best suggestion, if that is a word that is used."""
    for best in engine.speller.suggest(word)[:1]:
        if len(word) >= _LONG or best.frequency > _IN_USE:
            return best.slip
    return math.inf
