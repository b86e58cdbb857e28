"""Noun phrases that begin with a determiner, where the words leave little doubt about them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.features import Cells, Features, Underspecified
from samsvar.syntax.passage import Passage

_LONGEST = 7
#: A reading with less of a word's weight than this is not worth a thought.
_NEGLIGIBLE = 0.004
_OFTEN = 0.2


class Role(NamedTuple):
    """What a word can be in one place of a phrase."""

    readings: Sequence[Underspecified]
    cells: Cells
    #: Its share of the word's use.
    share: float


class Roles(NamedTuple):
    noun: Role
    modifier: Role
    is_genitive: bool


class Phrase(NamedTuple):
    """By token numbers. The noun may be a word that is as often something else."""

    determiner: int
    modifiers: Sequence[int]
    noun: int


class Phrases:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        table = language.agreement
        self._analyser = analyser
        self.features = Features(table.features, table.slots, table.also)
        entries = table.determiners
        self._determiners = {form: entry for entry in entries for form in entry.forms}
        self._spellings = frozenset(s for f in self._determiners for s in (f, f.capitalize()))
        self._modifying = frozenset(table.modifiers.determiners)
        self._other = frozenset(table.modifiers.other)
        self._joiners = frozenset(table.modifiers.joiners)
        self._degree = frozenset(table.modifiers.degree)
        self._adverbial = self.features.cells(table.modifiers.adverbial)
        self._invariable = re.compile(table.modifiers.invariable)
        self._any_number = re.compile(table.nouns.any_number)
        self._prepositions = frozenset(table.context.prepositions)
        self._after_phrase = frozenset(table.context.after_phrase)
        self._idioms = frozenset(table.context.idioms)
        self._standing_alone = frozenset(table.modifiers.standing_alone)
        self.is_determiner = self._spellings.__contains__
        possessives = (form for entry in entries if entry.follows_noun for form in entry.forms)
        self.is_possessive = frozenset(possessives).__contains__
        self.roles = memo(self._roles, 5_000)
        self.noun_cells = cache(self._noun_cells)

    def is_article(self, word: str) -> bool:
        """Whether it begins an indefinite phrase, and is no pronoun: en, et."""
        entry = self._determiners.get(word)
        return entry is not None and not entry.noun and not entry.pronouns

    def takes_indefinite(self, determiner: str) -> bool:
        return self.is_article(determiner) or "def" not in self._determiners[determiner].noun

    def may_stand_alone(self, passage: Passage, phrase: Phrase) -> bool:
        """Whether the words before the noun can be a subject: innholdet i disse formidler."""
        return self._determiners[passage.texts[phrase.determiner].lower()].alone

    def forms_of(self, determiner: str) -> Mapping[str, str]:
        return self._determiners[determiner].forms

    def parses(self, passage: Passage, start: int) -> Iterator[Phrase]:
        """Each place where a phrase from a determiner could end, shortest first."""
        modifiers: list[int] = []
        for at in range(start + 1, min(len(passage.texts), start + _LONGEST)):
            text = passage.text_at(at)
            if text in self._joiners and modifiers and modifiers[-1] == at - 1:
                continue
            if text in self._joiners and at == start + 1 and passage.text_at(at + 1) in self._other:
                continue  # En eller annen.
            if not passage.is_plain_word(at):
                return
            noun, modifier, _ = self.roles(text)
            is_adjacent = at - 1 == (modifiers[-1] if modifiers else start)
            if noun.cells and is_adjacent:
                yield Phrase(start, tuple(modifiers), at)
            if text in self._degree and not modifier.cells:
                continue
            if not modifier.cells:
                return
            if modifiers and is_adjacent and self._may_be_adverb(passage.text_at(at - 1)):
                modifiers.pop()
            modifiers.append(at)

    def settle(self, passage: Passage, phrase: Phrase) -> Cells:
        """What the whole phrase is, as its determiner and modifiers show it. 0 if they clash."""
        word = passage.text_at(phrase.determiner).lower()
        cells = self.features.cells(self._determiners[word].forms[word])
        for at in phrase.modifiers:
            cells &= self.roles(passage.text_at(at)).modifier.cells
        return cells & self.noun_cells(word, self.roles(passage.text_at(phrase.noun)).noun.cells)

    def is_certain(self, passage: Passage, phrase: Phrase) -> bool:
        """Whether the first word is a determiner here, and the next ones its modifiers."""
        start = phrase.determiner
        before, word, after = (passage.text_at(start + n).lower() for n in (-1, 0, 1))
        determiner = self._determiners[word]
        modifiers = [passage.text_at(at) for at in phrase.modifiers]
        if (
            {f"{before} {word}", f"{word} {after}"} & self._idioms
            or before in ("/", "-")
            or passage.is_name(start)
            or any(self.roles(text).modifier.share < _OFTEN for text in modifiers)
        ):
            return False
        is_governed = before in self._prepositions
        if determiner.follows_noun:
            # In "boka si" it belongs to the noun before, and in "sitt i ro" it is a verb.
            may_be_noun = self.roles(before).noun.cells or passage.is_name(start - 1)
            return is_governed or (before.isalpha() and not may_be_noun)
        if word == determiner.subject and not is_governed and _may_be_subject(passage, start):
            return False
        if not determiner.alone and word not in determiner.pronouns:
            return True
        if not modifiers:
            return is_governed and word not in determiner.pronouns
        last = self.roles(modifiers[-1]).modifier
        is_weak = bool(last.cells & self.features.cells("sg def"))
        if modifiers[-1] in self._standing_alone or _is_superlative(last):
            # The noun may be the subject of a clause: det beste regjeringen kan gjøre.
            after = passage.text_at(phrase.noun + 1)
            is_over = after in self._after_phrase or not after.isalpha()
            if not is_over or passage.share(phrase.noun, "sg.def", "pl.def") < 0.9:
                return False
        # "Er det stor forskjell" has a pronoun, but then the noun would not be definite.
        if self.roles(passage.text_at(phrase.noun)).noun.cells & self.features.cells("ind"):
            return is_governed and is_weak and word not in determiner.pronouns
        if word == determiner.people and is_weak:
            return passage.starts_sentence(start)
        return is_governed or is_weak or passage.starts_sentence(start)

    def _noun_cells(self, determiner: str, cells: Cells) -> Cells:
        """The phrases that a noun can end. After a possessive it is indefinite: mitt store hus."""
        permitted = self._determiners[determiner].noun
        if not permitted:
            return cells
        return self.features.open_in(
            "definiteness", cells & self.features.cells(" ".join(permitted))
        )

    def _may_be_adverb(self, text: str) -> bool:
        readings = self._analyser.readings(text)
        is_adverb = text in self._degree or any(r.word_class == "adverb" for r in readings)
        return is_adverb or bool(self.roles(text).modifier.cells & self._adverbial)

    def _roles(self, text: str) -> Roles:
        readings = self._analyser.readings(text)
        total = sum(reading.weight for reading in readings)
        nouns, modifiers = [], []
        for found in self.features.underspecified(readings):
            reading = found.reading
            if reading.ending and reading.word_class != "noun":
                found = found._replace(cells=self.features.any)  # The ending hides the slot.
            if reading.word_class == "noun":
                if self._any_number.search(text):
                    found = found._replace(cells=self.features.any)
                nouns.append(found)
            elif self._invariable.search(text):
                modifiers.append(found._replace(cells=self.features.any))
            elif reading.word_class != "determiner" or reading.lemma in self._modifying:
                modifiers.append(found)
        is_genitive = any(r.feature == "genitive" and r.weight > total / 20 for r in readings)
        return Roles(_role(nouns, total), _role(modifiers, total), is_genitive)


def _may_be_subject(passage: Passage, at: int) -> bool:
    """Whether it follows a finite verb that has no subject before it."""
    verb = at - 1
    while passage.share(verb, "adverb") > 0.5:
        verb -= 1
    if passage.share(verb, "pres", "past") < 0.3:
        return False
    is_named = verb > 0 and passage.is_name(verb - 1)
    is_nominal = is_named or passage.share(verb - 1, "sg.def", "pl.def") > 0.5
    is_subject = passage.share(verb - 1, "nom") > 0.3
    return not (is_subject or (is_nominal and passage.starts_sentence(verb - 1)))


def _is_superlative(role: Role) -> bool:
    return any(found.reading.slot.startswith("sup") for found in role.readings)


def _role(readings: Sequence[Underspecified], total: float) -> Role:
    weight = sum(found.weight for found in readings)
    lemmas = {found.reading.lemma for found in readings if found.weight > weight * _NEGLIGIBLE}
    # The frequencies cannot tell homonyms apart where they have the same form: en pust, et pust.
    likely = [found for found in readings if found.reading.lemma in lemmas]
    cells = 0
    for found in likely if weight > total * _NEGLIGIBLE / 20 else ():
        cells |= found.cells
    return Role(likely, cells, weight / total if total else 0.0)
