"""The lemma and paradigms of a word outside the dictionary, from its endings."""

import math
from collections.abc import Iterator
from functools import cached_property

from samsvar.lexicon.store import LONGEST_TAIL, Lexicon, slot_readings
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import UNLISTED, Lexeme, Reading
from samsvar.paradigms.paradigm import InflectionGroup

#: The chance of each letter that the known tail does not account for.
_PER_LETTER = 0.1
#: The share of all lemmas that a tail can have and still be too rare to be recorded.
_FEW_LEMMAS = 2e-5
_IN_USE = 20.0
_SHORTEST_LEMMA = 3
_SHORTEST_HEAD = 4
#: How many of the words that end in a listed word are compounds with it.
_COMPOUNDS = 0.3


class Guesser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def readings(self, word: str) -> list[Reading]:
        """The guesses for a lower-case word, likeliest first. Their weights sum to 1."""
        found = [
            reading._replace(weight=reading.weight * _IN_USE)
            if self._is_in_use(reading)
            else reading
            for reading in (*self._by_tail(word), *self._by_head(word))
        ]
        total = sum(reading.weight for reading in found)
        found.sort(key=lambda reading: -reading.weight)
        return [reading._replace(weight=reading.weight / total) for reading in found]

    def _is_in_use(self, reading: Reading) -> bool:
        """Whether the lemma is known from elsewhere: notebook, of notebooken."""
        lemma, lexicon = reading.lemma, self._lexicon
        return lemma != reading.form and bool(
            lexicon.unlisted.get(lemma) or lexicon.english.get(lemma)
        )

    def _by_tail(self, word: str) -> Iterator[Reading]:
        """Each ending is stripped in turn, and what is left is compared with the listed lemmas."""
        for change in self._changes:
            lemma = word.removesuffix(change.add) + change.strip
            if not word.endswith(change.add) or len(lemma) < _SHORTEST_LEMMA:
                continue
            tails = (lemma[-length:] for length in range(LONGEST_TAIL, 0, -1))
            tail = next(filter(self._lexicon.groups_by_tail, tails), "")
            groups = self._lexicon.groups_by_tail(tail)
            rest = _PER_LETTER ** (len(lemma) - len(tail))
            if len(tail) < min(LONGEST_TAIL, len(lemma)):
                # The more lemmas that end so, the more it says that none has the letter before.
                rest *= min(1.0, _FEW_LEMMAS / sum(share for _, share in groups) / _PER_LETTER)
            for group, share in groups:
                if change in group.cells and _fits(lemma, group):
                    slots = group.cells[change]
                    usual = sum(self._lexicon.slot_share(group.word_class, s) for s in slots)
                    weight = usual * share * rest
                    lexeme = new_lexeme(lemma, group)
                    yield from slot_readings(lexeme, change, weight, self._lexicon.slot_shares)

    def _by_head(self, word: str) -> Iterator[Reading]:
        """Kubernetesklyngen inflects as klyngen does."""
        for cut in range(_SHORTEST_LEMMA, len(word) - _SHORTEST_HEAD + 1):
            for reading in self._lexicon.readings(word[cut:]):
                head = reading.lexeme
                if len(head.lemma) >= _SHORTEST_HEAD and head.lemma.islower():
                    as_head = math.exp(-head.head_cost) * reading.weight / head.frequency
                    yield reading._replace(
                        lexeme=new_lexeme(word[:cut] + head.lemma, head.group),
                        weight=_COMPOUNDS * as_head * _PER_LETTER**cut,
                    )

    @cached_property
    def _changes(self) -> list[FormChange]:
        groups = self._lexicon.groups_by_tail("")
        return list(dict.fromkeys(change for group, _ in groups for change in group.cells))


def new_lexeme(lemma: str, group: InflectionGroup) -> Lexeme:
    """A word that somebody has reason to use: fairly common, and ready to make compounds."""
    return Lexeme(lemma, group, UNLISTED, range(0), frequency=1e-5, head_cost=8.0)


def _fits(lemma: str, group: InflectionGroup) -> bool:
    return all(lemma.endswith(change.strip) for change in group.cells)
