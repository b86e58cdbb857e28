"""The passive, where its ending needs a modal and its participle must agree."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.languages.schema.syntax import Passive
from samsvar.memo import memo
from samsvar.morphology.capitals import with_capitals_of
from samsvar.paradigms.lexeme import Reading
from samsvar.rules.common.rule import Match
from samsvar.rules.common.tools import LanguageTools
from samsvar.syntax.categories import Category
from samsvar.syntax.labels import Relation
from samsvar.syntax.passage import Passage
from samsvar.syntax.word import Word

_SELDOM, _HARDLY = 0.05, 0.001


class Passives:
    def __init__(self, tools: LanguageTools, table: Passive) -> None:
        self._tools, self._table, self._slots = tools, table, tools.language.slots
        self._licensers = table.licensers.union(
            *(of.words for of in tools.language.verbs.governors)
        )
        self._auxiliaries = table.auxiliaries.split()
        self._is_passive = memo(self._find_is_passive, 10_000)
        self._strong = memo(self._find_strong, 10_000)

    @classmethod
    def of(cls, tools: LanguageTools) -> "Passives | None":
        table = tools.language.verbs.passive
        return cls(tools, table) if table else None

    def without_modal(self, passage: Passage) -> Iterator[Match]:
        """Søknaden sendast i dag."""
        for word in passage.find(self._is_passive):
            if word.is_lower_case and (fixes := self.rewritten(word, word.text)) is not None:
                message = Message("'{text}' is a passive that needs a modal verb", text=word.text)
                yield Match(word.start, word.end, message, fixes)

    def rewritten(self, word: Word, form: str) -> tuple[str, ...] | None:
        """What may stand for a passive form in a word's place. None, if the form itself may."""
        if not (self._is_passive(form) and self._is_finite_place(word)):
            return None
        subject = next(iter(word.dependents(Relation.SUBJECT)), None)
        if subject and subject > word:
            return ()  # The subject would have to go between the two words.
        forms = self._participles(self._tools.analyser.readings(form.lower())[0], word, subject)
        return tuple(f"{self._auxiliaries[0]} {participle}" for participle in forms)

    def disagreeing(self, passage: Passage) -> Iterator[Match]:
        """Breva er skrive."""
        for word in passage.find(self._strong):
            reading = self._strong(word.text)
            subject = self._subject_of(word) if word.is_lower_case else None
            if not (reading and subject) or self._agrees(word.text, subject) is not False:
                continue
            if forms := self._agreeing(reading, subject):
                fixes = tuple(with_capitals_of(word.text, form) for form in forms)
                message = Message(
                    "'{text}' does not agree with '{other}'", text=word.text, other=subject.text
                )
                yield Match(word.start, word.end, message, fixes)

    def _find_is_passive(self, form: str) -> bool:
        """A verb that always has the ending is none: møtast."""
        key, table = form.lower(), self._table
        if not (key.endswith(table.ending) and form.isalpha()) or key in table.presents:
            return False
        readings = self._tools.analyser.readings(key)
        others = (r for r in readings if r.slot != table.slot)
        return bool(readings) and all(
            r.weight < (_HARDLY if r.word_class == "verb" else _SELDOM) * readings[0].weight
            for r in others
        )

    def _is_finite_place(self, word: Word) -> bool:
        """Nothing in its clause has a tense, and nothing before it could govern it."""
        earlier = word.sentence.first.up_to(word)
        if not earlier or not word.sentence.is_whole or word.is_quoted:
            return False
        if any(w.text.lower() in self._licensers for w in earlier):
            return False
        for other in reversed(earlier):
            if other.here(Category.SUBJUNCTION) > 0.5:
                return True
            if other.here(Category.FINITE) > 0.5:
                return False
        return True

    def _participles(self, reading: Reading, word: Word, subject: Word | None) -> list[str]:
        (perfect,) = self._slots.perfect
        # One that looks like the infinitive may belong to another verb: føra, ført.
        alike = {f for slot in self._slots.infinitive for f in reading.lexeme.forms(slot)}
        forms = sorted(reading.lexeme.forms(perfect), key=alike.__contains__)
        plain = list(map(reading.with_form, forms))
        weak = [form for form in plain if not self._strong(form)]
        if subject and subject.usually(Category.SUBJUNCTION) > 0.5:
            subject = word.head
        return weak[:1] or (self._agreeing(reading, subject) if subject else [])

    def _find_strong(self, form: str) -> Reading | None:
        """The reading of a strong participle without an ending."""
        slots, ending = self._slots, self._table.strong_ending
        if not form.endswith(ending[0]):
            return None
        for reading in self._tools.lexicon.readings(form):
            inflected = (f for slot in slots.participle for f in reading.lexeme.forms(slot))
            if reading.slot in slots.perfect and form[:-1] + ending in inflected:
                return reading
        return None

    def _agreeing(self, reading: Reading, subject: Word) -> list[str]:
        slots = (s for s in self._slots.participle if s in self._slots.agreeing)
        forms = (reading.with_form(f) for slot in slots for f in reading.lexeme.forms(slot))
        return [form for form in dict.fromkeys(forms) if self._agrees(form, subject)][:2]

    def _agrees(self, form: str, subject: Word) -> bool | None:
        return self._tools.concord.predicate_agrees(form, subject, is_relative=False)

    def _subject_of(self, word: Word) -> Word | None:
        """Where it stands just by the verbs, so that the tree can be trusted."""
        clause = word.clause
        subject = clause.subject if clause else None
        if not (clause and subject and subject.is_word and subject < word):
            return None
        between = clause.before(word)
        verbs = [w for w in between if w.here(Category.VERB) > 0.5]
        is_bare = all(w in verbs or w.here(Category.ADVERB) > 0.5 for w in between)
        is_passive = bool(verbs) and verbs[-1].text.lower() in self._auxiliaries
        is_plain = subject.is_listed and not subject.is_name
        return subject if is_bare and is_passive and is_plain else None
