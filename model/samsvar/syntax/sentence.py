"""A sentence, and the clauses and noun phrases that the network finds in it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from samsvar.syntax.categories import Category
from samsvar.syntax.labels import Relation
from samsvar.syntax.word import Word

if TYPE_CHECKING:
    from samsvar.syntax.passage import Passage

_FINITE = (Relation.MAIN, Relation.SUBORDINATE)
_MODIFYING = (Relation.DETERMINER, Relation.ATTRIBUTE)
#: How far from its noun a phrase may begin.
_LONGEST_PHRASE = 7


class Clause(NamedTuple):
    #: The finite one.
    verb: Word

    @property
    def is_main(self) -> bool:
        return self.verb.relation is Relation.MAIN

    @property
    def subject(self) -> Word | None:
        subjects = self.verb.dependents(Relation.SUBJECT)
        return subjects[-1] if subjects else None

    def before(self, word: Word) -> list[Word]:
        """From its subject or its verb, whichever is first, up to a word. Without the subject."""
        subject = self.subject
        return [w for w in min(self.verb, subject or self.verb).up_to(word) if w != subject]


class Phrase(NamedTuple):
    noun: Word
    #: Its determiners and adjectives, in order. Only a possessive comes after the noun.
    modifiers: list[Word]


class Sentence(NamedTuple):
    passage: "Passage"
    indexes: range

    @property
    def words(self) -> list[Word]:
        return [Word(self.passage, index) for index in self.indexes]

    @property
    def first(self) -> Word:
        return Word(self.passage, self.indexes[0])

    @property
    def last(self) -> Word:
        return Word(self.passage, self.indexes[-1])

    @property
    def word_count(self) -> int:
        """Of the words to check."""
        return len(self.indexes) - self._checked.count("")

    @property
    def is_closed(self) -> bool:
        """Whether it ends in a stop, unlike a heading or a label."""
        return self.passage._parser.tokenizer.splitter.is_closed(self.passage._texts, self.indexes)

    @property
    def is_whole(self) -> bool:
        """Whether it begins and ends as a sentence does. A colon may end it too."""
        opening = self.first
        while opening.is_punctuation and not opening.is_edge:
            opening = opening.next_in_sentence
        return (self.is_closed or self.last.text == ":") and not opening.text[:1].islower()

    @property
    def leans_to_other_standard(self) -> bool:
        """Whether it is more like the language's other standard, if not clearly so."""
        return self.passage._parser.detector.leans_to_other_standard(self._checked)

    @property
    def may_be_other_standard(self) -> bool:
        """Whether none of its words speaks against that, and it is more than a label."""
        return self.passage._parser.detector.may_be_other_standard(self._checked)

    @property
    def clauses(self) -> list[Clause]:
        return list(map(Clause, self._with_relation(*_FINITE)))

    def clause_of(self, word: Word) -> Clause | None:
        return next((Clause(w) for w in _ancestry(word) if w.relation in _FINITE), None)

    @property
    def phrases(self) -> list[Phrase]:
        """The nouns that have determiners or adjectives."""
        modifiers: dict[Word, list[Word]] = {}
        for word in self._with_relation(*_MODIFYING, Relation.CONJUNCT):
            if (noun := _modified_by(word)) and noun.usually(Category.NOUN):
                modifiers.setdefault(noun, []).append(word)
        phrases = []
        for noun in sorted(modifiers):
            # What stands before a genitive goes with that: en dags arbeid.
            owners = [
                w for w in modifiers[noun][0].up_to(noun) if w.usually(Category.GENITIVE) > 0.5
            ]
            if rest := [w for w in modifiers[noun] if not owners or not w < owners[-1]]:
                phrases.append(Phrase(noun, rest))
        return phrases

    def _with_relation(self, *relations: Relation) -> list[Word]:
        first = self.indexes.start
        places = self.passage._answers_at(first)[0].with_relation(relations)
        return [Word(self.passage, first + place) for place in places]

    @property
    def _checked(self) -> tuple[str, ...]:
        return self.passage._checked[self.indexes.start : self.indexes.stop]


def _modified_by(word: Word) -> Word | None:
    # In "stor og rød", the second depends on the first.
    first = next((w for w in _ancestry(word) if w.relation is not Relation.CONJUNCT), word)
    if first.relation not in _MODIFYING:
        return None
    noun = first.head
    is_after = word.prev == noun and word.relation is Relation.DETERMINER
    return noun if is_after or 0 < noun.index - word.index <= _LONGEST_PHRASE else None


def _ancestry(word: Word) -> Iterator[Word]:
    """A word, its head, and so on. Each head is chosen by itself, so some may form a circle."""
    seen = set()
    while word not in seen:
        yield word
        seen.add(word)
        word = word.head
