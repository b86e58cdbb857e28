"""Whether a word is right: it has a reading, and a misspelling does not explain it better."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.paradigms.lexeme import Reading
from samsvar.spelling.neighbours import LEAST_LISTED, Neighbours, Suggestion
from samsvar.spelling.suggestions import Suggester


class _Standard(NamedTuple):
    """What it takes for a slip of some cost to turn a possible word into a misspelling."""

    slip: float
    #: How much likelier than the word itself the misspelling must be.
    odds: float
    #: How common the word may be beside the right one. Only what writers believe in gets common.
    rivalry: float


# The cheapest slips are made from not knowing better, and so survive a read-through.
_STANDARDS = (_Standard(5.5, 0.01, 3.0), _Standard(7.0, 0.2, 0.5), _Standard(math.inf, 1.0, 0.02))
_ODDS_UNLISTED = 30.0
#: Slips come together in a word that the writer does not know, so the second costs less.
_FURTHER_SLIPS = 0.5
#: Under this, a reading is a string of chance parts unless the word is known to be in use.
_IMPOSSIBLE_PART = 1e-7
#: A compound that is likelier than this can only be outweighed by a word one slip away.
_UNUSUAL = 2e-12
#: An English word that is this common in Norwegian text is a loan, and written on purpose.
_COMMON_LOAN = 4e-7
_ESTABLISHED = 2e-8
_SHORTEST_TERM = 8
#: Two unlikely slips, or three likely ones.
_FAR = 17.5
#: In a short word, a dearer slip leads to some possible compound by chance.
_LIKELY_SLIP, _SHORT_WORD = 6.5, 12
#: A wrong ending can be read as a noun of at most this length: modus-et.
_LONGEST_ENDING = 4
#: A suggestion that ranks this far behind the best one is not worth a second look.
_SPREAD = 9.0


class Speller:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._lexicon = analyser.vocabulary.lexicon
        self.analyser = analyser
        self._language = language
        self.knows = memo(self._knows, 10_000)
        self.is_plain_misspelling = lru_cache(maxsize=1 << 13)(self._is_plain_misspelling)
        self.suggest = lru_cache(maxsize=1 << 12)(self._suggest)

    @cached_property
    def _suggester(self) -> Suggester:
        """A text of listed words should not wait for the tables of slips."""
        return Suggester(self.analyser, self._language)

    @property
    def _neighbours(self) -> Neighbours:
        return self._suggester.neighbours

    def _knows(self, word: str) -> bool:
        if self.analyser.vocabulary.traits(word.lower()) & Trait.LOWER_CASE:
            return True
        return self.accepts(word, self.analyser.readings(word))

    def accepts(self, word: str, readings: Sequence[Reading]) -> bool:
        """Whether to believe the readings: prosjeter is not pro + sjeter."""
        if any(not reading.parts and not reading.ending for reading in readings):
            return True
        key = word.lower()
        if self._lexicon.phrase(key) or self._lexicon.replacements(key) is not None:
            return False
        if numeral := self.analyser.numerals.of(key):
            return not numeral.is_old
        in_use = self._lexicon.unlisted.get(key)
        if any(not reading.parts for reading in readings):
            # A listed word with a regular ending. Only a doubled letter or the like outweighs that.
            weight = sum(reading.weight for reading in readings)
            doublings = self._neighbours.doublings(key)
            return not any(r.expected > max(weight, in_use, 1e-9) * 3 for r in doublings)
        if in_use > _COMMON_LOAN and self._lexicon.english.get(key):
            near = [*self._suggester.respellings(key), *self._neighbours.nearest(key)]
            return not any(_is_mistyped_loan(key, rival, in_use) for rival in near)
        return self._is_formed(word, readings, in_use) or self._is_established(key, in_use)

    def _is_established(self, key: str, in_use: float) -> bool:
        """A term that many write and that is like no listed word is no slip: identifikator."""
        if in_use < _ESTABLISHED or len(key) < _SHORTEST_TERM or self._lexicon.english.get(key):
            return False
        rivals = self.suggest(key)
        return not any(r.listed and r.slip < _FAR and r.frequency > in_use / 30 for r in rivals)

    def _is_formed(self, word: str, readings: Sequence[Reading], in_use: float) -> bool:
        key = word.lower()
        if not readings:
            return self._is_stressed(key)
        best, weight = readings[0], sum(reading.weight for reading in readings)
        if not in_use and weight < _IMPOSSIBLE_PART ** (len(best.parts) + 1.1):
            return False
        rivals = self._rivals(key, readings, in_use)
        if best.ending:
            # An ending is as right as the word that takes it, unless a letter was doubled.
            base = word[: -len(best.ending)]
            if not self.accepts(base, self.analyser.analyse(base)):
                return False
            if weight > _UNUSUAL:
                rivals = (rival for rival in rivals if rival.slip <= _STANDARDS[0].slip)
        odd = is_far_fetched(best)
        return not any(
            _outweighs(r, weight, in_use, odd and _is_alike(key, r.text)) for r in rivals
        )

    def _rivals(self, key: str, readings: Sequence[Reading], in_use: float) -> Iterator[Suggestion]:
        """The words that it could be a misspelling of, those that are quick to find first."""
        suggester, reading = self._suggester, readings[0]
        rivals: list[Callable[[str], Iterable[Suggestion]]] = [
            suggester.respellings,
            self._neighbours.nearest,
        ]
        # With a suffix, what looks like a wrong plural is a word of its own: miljøvern-er.
        is_short = len(key) - len("".join(reading.parts)) <= _LONGEST_ENDING
        may_be_ending = is_short or reading.word_class != "noun"
        if not reading.ending and not any(r.lexeme.lemma[0] == "-" for r in readings):
            rivals.append(partial(suggester.reinflections, compounds=may_be_ending))
        if is_far_fetched(reading) or reading.weight < _UNUSUAL:
            rivals.append(self._neighbours.near)
            if not in_use:
                ceiling = -math.log(reading.weight)
                rivals += [suggester.splits, partial(suggester.repairs, ceiling=ceiling)]
        # A word that takes an ending is no misspelling of the word without it.
        own = {key, key.removesuffix(reading.ending)}
        if in_use and reading.lexeme.lemma[0] == "-":
            own.add(reading.lemma)  # Nor is a derived noun's plural of the verb: utviklere.
        return (r for find in rivals for r in find(key) if r.text not in own)

    def _is_stressed(self, key: str) -> bool:
        """A function word with an accent for emphasis: akkurat dét."""
        plain = key.translate(str.maketrans(self._language.table("spelling")["stressed"]))
        return plain != key and self._lexicon.frequency(plain) > 1e-3

    def _suggest(self, word: str) -> list[Suggestion]:
        """Suggestions for a lower-case word, best first. Each is a word that would be accepted."""
        found = self._suggester.suggest(word)[:8]
        return [
            s for s in found if s.rank < found[0].rank + _SPREAD and (s.listed or self._is_sound(s))
        ]

    def _is_sound(self, suggestion: Suggestion) -> bool:
        """Whether an unlisted suggestion is more than a slip away from a listed word."""
        word = suggestion.text
        readings, in_use = self.analyser.analyse(word), self._lexicon.unlisted.get(word)
        is_long_shot = suggestion.slip > _LIKELY_SLIP + max(0, len(word) - _SHORT_WORD)
        if not in_use and readings and (is_long_shot or not _is_plain(readings[0])):
            return False
        weight = sum(reading.weight for reading in readings)
        return not any(_outweighs(r, weight, in_use, True) for r in self._neighbours.nearest(word))

    def _is_plain_misspelling(self, word: str, most_slip: float) -> bool:
        """Whether a word that could be a name is rather a slip for a common word: Desverre."""
        key = word.lower()
        if len(key) < 4 or self._lexicon.name(key) or self._lexicon.english.get(key):
            return False
        in_use = self._lexicon.unlisted.get(key)
        # A short name is near some word by chance, so it takes a commoner word and a likelier slip.
        least = 1e-11 * 10 ** max(0, 9 - len(key))
        suggester = self._suggester
        near = (
            self._neighbours.nearest
            if most_slip > _STANDARDS[0].slip
            else self._neighbours.doublings
        )
        rivals = [*suggester.respellings(key), *near(key)]
        return bool(self._lexicon.phrase(key) or self._lexicon.replacements(key)) or any(
            rival.slip <= most_slip
            and rival.text.islower()
            and rival.expected > least
            and in_use < rival.frequency * 0.15
            for rival in rivals
        )


def _outweighs(rival: Suggestion, weight: float, in_use: float, far_fetched: bool) -> bool:
    standard = next(standard for standard in _STANDARDS if rival.slip <= standard.slip)
    odds = standard.odds if rival.listed else _ODDS_UNLISTED
    if rival.frequency <= LEAST_LISTED:
        odds = max(odds, 0.3)
    if far_fetched and in_use and rival.listed:
        # Chance parts do not explain why it is in use; a misspelling that many share does.
        slip = min(rival.slip, 7.0 + _FURTHER_SLIPS * (rival.slip - 7.0))
        return rival.frequency * math.exp(-slip) > weight * odds and in_use < rival.frequency * 3
    return rival.expected > weight * odds and in_use < rival.frequency * standard.rivalry


def _is_plain(reading: Reading) -> bool:
    """Whether a compound that nobody is known to use is more than a string of short words."""
    lengths = [*map(len, reading.parts), len(reading.lexeme.lemma)]
    return len(lengths) < 2 or min(lengths) > (3 if sum(lengths) / len(lengths) < 5.5 else 2)


def _is_alike(word: str, other: str) -> bool:
    """A word that is misspelled on purpose keeps its length and its ending."""
    return abs(len(word) - len(other)) <= 1 and word[-1] == other[-1]


def _is_mistyped_loan(word: str, rival: Suggestion, in_use: float) -> bool:
    """An English spelling of a Norwegian word (address), or a slip that happens to be English."""
    likely_slip = rival.slip <= (7.0 if len(word) > 5 else 5.5)
    return (likely_slip and rival.frequency > in_use * 1.5) or rival.expected > in_use / 2
