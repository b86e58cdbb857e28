"""Which forms go together in a noun phrase, by the lexicon alone."""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.morphology.features import Cells, Features, Underspecified
from samsvar.paradigms.lexeme import Reading
from samsvar.syntax.categories import Category
from samsvar.syntax.labels import Relation
from samsvar.syntax.sentence import Phrase
from samsvar.syntax.word import Word

#: A reading with less of a word's weight than this is not worth a thought.
_NEGLIGIBLE = 0.004
_RARE_NOUN, _COMMON_NOUN = 3e-7, 2e-5
_UNCHANGED: Mapping[Word, str] = MappingProxyType({})


class Options(NamedTuple):
    """What a word can be in one place of a phrase."""

    readings: Sequence[Underspecified]
    cells: Cells
    #: Its share of the word's use.
    share: float


class Places(NamedTuple):
    noun: Options
    modifier: Options


class Concord:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._table = table = language.agreement
        self._analyser, self._lexicon = analyser, analyser.vocabulary.lexicon
        self._slots = language.slots
        self.features = features = Features(table.features, table.slots, table.also)
        self.determiners = {form: entry for entry in table.determiners for form in entry.forms}
        self.possessives = {form for form, of in self.determiners.items() if of.is_possessive}
        self._subjects = {
            word: features.cells(of)
            for of, words in table.subjects.items()
            for word in words.split()
        }
        self._plural, self._indefinite, self._neutral = map(
            features.cells, (table.plural, table.indefinite, table.neutral)
        )
        self._invariable, self._any_number = map(re.compile, (table.invariable, table.any_number))
        self.uses = memo(self._uses, 1_000)

    def is_article(self, word: str) -> bool:
        """Whether it begins an indefinite phrase: en, et."""
        return word.lower() in self._table.articles

    def is_determiner(self, word: str) -> bool:
        return word.lower() in self.determiners or word.lower() in self._table.counting

    def is_attribute(self, word: Word) -> bool:
        """An adjective, or a determiner that stands where one does: en annen bok."""
        is_adjective = word.usually(Category.AGREEING) > 0.5
        return is_adjective or any(r.lemma in self._table.modifying for r in word.possible[:1])

    def is_owner(self, word: str) -> bool:
        return word.lower() in self._table.owners

    def may_be_subject(self, determiner: str) -> bool:
        return determiner.lower() in self._subjects

    def may_be_plural(self, adjective: str) -> bool:
        return bool(self.uses(adjective).modifier.cells & self._plural)

    def forms_of(self, determiner: str) -> Mapping[str, str]:
        entry = self.determiners.get(determiner)
        return entry.forms if entry else {}

    def agree(self, adjective: str, noun: str) -> bool:
        return bool(self.uses(adjective).modifier.cells & self.uses(noun).noun.cells)

    def inflected(self, readings: Sequence[Reading], slot: str) -> list[str]:
        """A noun's or an adjective's forms in a slot, commonest first."""
        for reading in (r for r in readings if self.features.of(r) and not r.ending):
            lexeme = reading.lexeme
            if slot in self._table.slots.get(reading.word_class, ()) and lexeme.forms(slot):
                use = {f: self._lexicon.form_frequency(lexeme, f) for f in lexeme.forms(slot)}
                return [
                    reading.with_form(f) for f in sorted(use, key=use.__getitem__, reverse=True)
                ]
        return []

    def cells_of(self, noun: Reading) -> Cells:
        found = self.features.underspecified([noun])
        return found[0].cells if found else self.features.any

    def any_form(self, cells: Cells) -> Cells:
        """All of the same genders."""
        return self.features.open_in("number", self.features.open_in("definiteness", cells))

    def is_gendered(self, word: str) -> bool:
        """Whether it is a determiner that can stand for a noun by itself: den, dette."""
        return word.lower() in self._subjects and word.lower() in self.determiners

    def may_refer_to(self, word: str, noun: Cells) -> bool:
        """Whether a pronoun or a predicate fits a noun's gender."""
        cells = self._subjects.get(word.lower()) or self._usual_cells(word.lower())
        return not cells or bool(cells & self.any_form(noun))

    def form_for(self, determiner: str, noun: Cells) -> str:
        forms = self.forms_of(determiner)
        return next((form for form in forms if self.features.cells(forms[form]) & noun), "")

    def settle(self, phrase: Phrase, changes: Mapping[Word, str] = _UNCHANGED) -> Cells:
        """What the whole phrase can be, with some of its words changed. 0 if they clash."""
        noun = self.uses(changes.get(phrase.noun, phrase.noun.text)).noun.cells
        cells = self._as_head(phrase, noun)
        for word in phrase.modifiers:
            cells &= self._as_modifier(changes.get(word, word.text), word, phrase)
        return cells

    def repair(self, phrase: Phrase) -> dict[Word, str]:
        """The noun is taken as right, and as few words as possible are changed to suit it."""
        cells = {word: self._as_modifier(word.text, word, phrase) for word in phrase.modifiers}
        return self._fewest_changes(phrase, self.uses(phrase.noun.text).noun.cells, cells) or {}

    def for_noun(self, phrase: Phrase, noun: Cells) -> dict[Word, str] | None:
        """The changes that suit another noun, if any do. A rare homograph is no excuse here."""
        cells = {word: self._as_modifier(word.text, word, phrase) for word in phrase.modifiers}
        for word in cells:
            if not (self.is_determiner(word.text) or word.is_name):
                cells[word] = self._usual_cells(word.text.lower()) or cells[word]
        return self._fewest_changes(phrase, noun, cells)

    def _fewest_changes(
        self, phrase: Phrase, noun: Cells, modifiers: Mapping[Word, Cells]
    ) -> dict[Word, str] | None:
        possible, repairs = self._as_head(phrase, noun), []
        for cell in (1 << bit for bit in range(possible.bit_length()) if possible >> bit & 1):
            wrong = [word for word, cells in modifiers.items() if not cells & cell]
            forms = [self._form_in(word, cell) for word in wrong]
            if all(forms):
                repairs.append(dict(zip(wrong, forms, strict=True)))
        return min(repairs, key=len, default=None)

    def _usual_cells(self, modifier: str) -> Cells:
        """Those of its likeliest lemma."""
        readings, cells = self.uses(modifier).modifier.readings, 0
        for found in readings:
            cells |= found.cells if found.reading.lexeme == readings[0].reading.lexeme else 0
        return cells

    def predicate_agrees(self, adjective: str, subject: Word, is_relative: bool) -> bool | None:
        """None where the subject's form does not tell. Fisk er godt has an indefinite one."""
        cells = self._subjects.get(subject.text.lower(), 0)
        if not cells and subject.here(Category.NOUN) > 0.5:
            cells = self.uses(subject.text).noun.cells
            cells |= self._neutral if cells & self._indefinite and not is_relative else 0
        if not cells or subject.dependents(Relation.CONJUNCT):
            return None
        as_predicate = self.uses(adjective).modifier.cells & self._indefinite
        return bool(as_predicate & self.features.open_in("definiteness", cells))

    def is_gender_in_doubt(self, text: str) -> bool:
        """A loan, or a rare noun that is as often given another gender's ending: skriptet."""
        lexicon, readings = self._lexicon, self.uses(text).noun.readings
        if not readings:
            return True
        noun = readings[0].reading.lexeme
        definite = [form for slot in self._slots.definite_singular for form in noun.forms(slot)]
        usual = sum(map(lexicon.frequency, definite))
        others = {noun.lemma + ending for ending in self._table.definite_endings} - set(definite)
        uses = [lexicon.use(form) for form in others]
        is_rivalled = bool(definite) and max(uses, default=0.0) > usual
        if usual >= _RARE_NOUN:
            return False
        return (
            is_rivalled or lexicon.is_loan(noun.lemma) or self._has_other_head(noun.lemma, definite)
        )

    def _has_other_head(self, lemma: str, definite: Sequence[str]) -> bool:
        """Whether its last part has another gender than the dictionary gives it: råderum."""
        cuts = [
            r
            for r in self._analyser.compounder.readings(lemma)
            if r.parts and r.word_class == "noun"
        ]
        longest = min((len("".join(r.parts)) for r in cuts), default=0)
        forms = {
            reading.with_form(form)
            for reading in cuts
            if len("".join(reading.parts)) == longest and not is_far_fetched(reading)
            for slot in self._slots.definite_singular
            for form in reading.lexeme.forms(slot)
        }
        return bool(definite and forms) and forms.isdisjoint(definite)

    def _as_head(self, phrase: Phrase, cells: Cells) -> Cells:
        """After a possessive or a genitive the noun is indefinite, and its adjectives are not."""
        for word in (w for w in phrase.modifiers if w < phrase.noun):
            entry = self.determiners.get(word.text.lower())
            is_genitive = word.text.endswith(self._analyser.genitives.letters) and (
                word.is_name or word.usually(Category.GENITIVE) > 0.5
            )
            is_owner = is_genitive or self.is_owner(word.text)
            if is_owner or (entry and entry.noun):
                permitted = self.features.cells(" ".join(entry.noun)) if entry else self._indefinite
                return self.features.open_in("definiteness", cells & permitted)
        return cells

    def _as_modifier(self, text: str, word: Word, phrase: Phrase) -> Cells:
        key = text.lower()
        if entry := self.determiners.get(key):
            cells = self.features.cells(entry.forms[key])
            is_after = word > phrase.noun
            return self.features.open_in("definiteness", cells) if is_after else cells
        if key in self._table.counting:
            return self._plural
        return (0 if word.is_name else self.uses(key).modifier.cells) or self.features.any

    def _form_in(self, word: Word, cell: Cells) -> str:
        if named := self.forms_of(word.text.lower()):
            return next((form for form in named if self.features.cells(named[form]) & cell), "")
        readings = [found.reading for found in self.uses(word.text.lower()).modifier.readings[:1]]
        for reading in readings:
            degree = reading.slot.partition(".")[0] if "." in reading.slot else ""
            for slot, values in self._table.slots[reading.word_class].items():
                if slot.startswith(degree) and self.features.cells(values) & cell:
                    return "".join(self.inflected(readings, slot)[:1])
        return ""

    def _uses(self, text: str) -> Places:
        readings = self._analyser.readings(text)
        total = sum(reading.weight for reading in readings)
        nouns, modifiers = [], []
        for found in self.features.underspecified(readings):
            reading = found.reading
            is_noun = reading.word_class == "noun"
            # An ending hides the slot.
            is_open = (
                self._any_number.search(text)
                if is_noun
                else reading.ending or self._invariable.search(text)
            )
            found = found._replace(cells=self.features.any) if is_open else found
            if is_noun:
                nouns.append(found)
            elif reading.word_class != "determiner" or reading.lemma in self._table.modifying:
                modifiers.append(found)
        return Places(_options(self._in_use(nouns), total), _options(modifiers, total))

    def _in_use(self, nouns: list[Underspecified]) -> list[Underspecified]:
        """Its definite form shows a homonym that nobody uses: løysingen beside løysinga."""
        lexemes = {found.reading.lexeme for found in nouns}
        if len(lexemes) < 2:
            return nouns
        slots, frequency = self._slots.definite_singular, self._lexicon.frequency
        use = {x: sum([frequency(f) for slot in slots for f in x.forms(slot)]) for x in lexemes}
        most = max(use.values())
        unused = [x for x in lexemes if most > _COMMON_NOUN and 0 < use[x] < most * _NEGLIGIBLE]
        return [found for found in nouns if found.reading.lexeme not in unused]


def _options(readings: Sequence[Underspecified], total: float) -> Options:
    weight = sum(found.weight for found in readings)
    lemmas = {found.reading.lemma for found in readings if found.weight > weight * _NEGLIGIBLE}
    # The frequencies cannot tell homonyms apart where they have the same form: en pust, et pust.
    likely = [found for found in readings if found.reading.lemma in lemmas]
    cells = 0
    if weight > total * _NEGLIGIBLE / 20:
        for found in likely:
            cells |= found.cells
    return Options(likely, cells, weight / total if total else 0.0)
