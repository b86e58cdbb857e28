"""The little that rules need to know of a sentence's clauses, without a parse."""

from collections.abc import Iterator

from samsvar.languages.language import Language
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import WordSet

FINITE = ("pres", "past", "pres.pass")
_BREAKS = frozenset(".!?:;|•…")
_LONGEST = 40


class Clauses:
    def __init__(self, language: Language) -> None:
        table = language.clauses
        self.subjects = WordSet(table.subjects)
        self.adverbs = WordSet(table.adverbs)
        self.subordinators = WordSet(table.subordinators)
        self.conjunctions = WordSet(table.conjunctions)
        self._objects = WordSet(table.objects)
        self._antecedents = WordSet(table.antecedents)
        verbs = language.verbs
        #: The words that an infinitive follows.
        self.governors = frozenset([verbs.marker, *verbs.modals.split()])

    def before(self, passage: Passage, at: int) -> Iterator[int]:
        """The tokens back to the start of the sentence, nearest first."""
        for earlier in range(at - 1, max(-1, at - _LONGEST), -1):
            is_stop = passage.texts[earlier][0] in _BREAKS
            if is_stop and not passage.texts[earlier + 1].islower():
                return
            yield earlier

    def past_adverbs(self, passage: Passage, at: int, step: int = 1) -> int:
        """The first token from here that is no sentence adverb."""
        while self.adverbs.has(passage, at):
            at += step
        return at

    def lacks_infinitive(self, passage: Passage, at: int) -> bool:
        """Whether a modal or the marker has had no verb yet when this token comes."""
        for earlier in self.before(passage, at):
            if passage.texts[earlier].lower() in self.governors:
                return True
            if passage.share(earlier, "verb") and passage.chance(earlier, "verb") > 0.5:
                break
        return False

    def awaits_verb(self, passage: Passage, verb: int) -> bool:
        """Whether a verb may end a clause inside one that still lacks its own: Alt vi har er."""
        verbs = 0
        for at in self.before(passage, verb):
            if self.subordinators.has(passage, at):
                # Such a clause is seldom put first: at han kan, er klart.
                is_inner = self._objects.has(passage, at) and not passage.starts_sentence(at)
                verbs -= not (is_inner and verbs == 0 and self._has_verb(passage, at))
            elif self.subjects.has(passage, at) and self._antecedents.has(passage, at - 1):
                verbs -= passage.share(at - 1, *FINITE) < 0.5
            elif passage.share(at, *FINITE) > 0.6:
                verbs += 1
            elif verbs < 0 and self.conjunctions.has(passage, at):
                return True
        return verbs < 0

    def _has_verb(self, passage: Passage, end: int) -> bool:
        return any(passage.share(at, *FINITE) > 0.6 for at in self.before(passage, end))
