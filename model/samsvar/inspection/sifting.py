"""Sifting a corpus for new words, after Berg and Cederholm."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from samsvar.checking.document import Document
from samsvar.morphology.additions import Additions
from samsvar.morphology.guesser import Guesser
from samsvar.paradigms.lexeme import Lexeme
from samsvar.rules.tools import LanguageTools
from samsvar.rules.unknown_word import UnknownWordRule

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


def unknown_words(tools: LanguageTools, document: Document) -> Counter[str]:
    """What would be reported as unknown, and the names that are no known words."""
    found: Counter[str] = Counter()
    for block, analysis in document.blocks:
        matches = (match for rule, match in analysis.matches if rule == UnknownWordRule.name)
        for match in matches:
            start = block.source_range(match.start, match.end)[0]
            if not document.directives.disables(UnknownWordRule.name, start):
                text = block.text[match.start : match.end]
                found[text if text in document.names else text.lower()] += 1
        found.update(name for name in analysis.names if not tools.analyser.readings(name))
    return Counter({word: n for word, n in found.items() if word not in document.directives.words})


def sift(tools: LanguageTools, counts: Mapping[str, int]) -> Sifted:
    sifted, words = Sifted([], [], [], []), {}
    vowels, lexicon = set(tools.language.table("letters")["vowels"]), tools.lexicon
    for word in sorted(counts, key=lambda word: (-counts[word], word)):
        is_short = len(word) <= _LONGEST_ABBREVIATION or not vowels.intersection(word.lower())
        if word.isupper() or "." in word or (word.islower() and is_short):
            sifted.abbreviations.append(word)
        elif not word.islower():
            sifted.names.append(word)
        elif lexicon.english.get(word) and _slip(tools, word) > _HABIT:
            sifted.foreign.append(word)
        else:
            words[word] = counts[word]
    groups = _by_lemma(Guesser(lexicon), words)
    sifted.candidates.extend(_candidate(tools, lexeme, forms) for lexeme, forms in groups)
    sifted.candidates.sort(key=lambda c: (-len(c.forms), -c.times, c.lemma))
    return sifted


def entries_for(tools: LanguageTools, candidates: Iterable[Candidate]) -> Iterator[str]:
    """Word-list entries: each lemma, and any form of it that the lemma would not cover."""
    for candidate in candidates:
        covered = Additions(tools.lexicon, [candidate.lemma]).starting_like(candidate.lemma)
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


def _candidate(tools: LanguageTools, lexeme: Lexeme, forms: dict[str, int]) -> Candidate:
    commonest = next(iter(forms))
    recurs = len(forms) > 1 or sum(forms.values()) >= _RECURRING
    most = (
        _HABIT
        if recurs
        else _TYPO
        if len(commonest) < _LONG or forms[commonest] > 1
        else _TWO_TYPOS
    )
    is_loan = lexeme.lemma not in forms and tools.lexicon.english.get(lexeme.lemma)
    is_slip = not is_loan and all(_slip(tools, form) <= most for form in forms)
    correction = tools.speller.suggest(commonest)[0].text if is_slip else None
    return Candidate(lexeme.lemma, lexeme.word_class, forms, correction)


def _slip(tools: LanguageTools, word: str) -> float:
    """What it costs to take the word for its best suggestion, if that is a word that is used."""
    for best in tools.speller.suggest(word)[:1]:
        if len(word) >= _LONG or best.frequency > _IN_USE:
            return best.slip
    return math.inf
