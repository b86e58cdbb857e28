"""Making one word of two."""

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser


def joined(first: str, second: str) -> str:
    """Three equal consonants are written as two: topp + politiker."""
    return first[:-1] + second if first[-2:] == second[0] * 2 else first + second


class Joiner:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._cost = analyser.compounder.element_cost
        self._lexicon = analyser.vocabulary.lexicon
        self._language, self._link = language, language.formation.compound_link
        self._is_listed = analyser.vocabulary.has

    def is_in_use(self, word: str) -> bool:
        return bool(self._lexicon.use(word) or self._language.edited_text.count(word))

    def may_be_listed(self, first: str, second: str) -> bool:
        """Whether the vocabulary has their compound, with the linking letter or without."""
        return any(self._is_listed(joined(part, second)) for part in (first, first + self._link))

    def compound(self, first: str, second: str) -> str:
        """With the linking letter that the first part takes, if the writer has left it out."""
        costs = {joined(part, second): self._cost(part) for part in (first, first + self._link)}

        def rank(word: str) -> tuple[float, int, bool, float]:
            edited = self._language.edited_text.count(word)
            return -self._lexicon.use(word), -edited, costs[word] is None, costs[word] or 0.0

        return min(costs, key=rank)
