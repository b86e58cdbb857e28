"""Looking things up in a compiled lexicon."""

import json
import os
import struct
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from typing import Any, NamedTuple

from samsvar.errors import LexiconError
from samsvar.lexicon.candidates import CandidateIndex, SoundKey
from samsvar.lexicon.container import Section, open_sections
from samsvar.lexicon.letters import Letters
from samsvar.lexicon.sources.articles import Source
from samsvar.lexicon.tables import (
    PROBABILITIES,
    FrequencyTable,
    PackedList,
    PackedMap,
    cost_of,
    unpack_number,
)
from samsvar.memo import memo
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm

#: Group, place among the word's spellings, number of spellings, frequency, head cost.
LEXEME_RECORD = struct.Struct("<HBBBB")
#: Stands for the lexeme of a first element that is no word by itself.
NO_LEXEME = (1 << 21) - 1
OPENING = 4
LONGEST_TAIL = 4
RAREST_FOREIGN = 2e-6
_SINCE_FORMAT_2 = (
    "english",
    "foreign",
    "languages",
    "attested",
    "proper",
    "letters",
    "english letters",
)
#: It takes a third of the time of calling a named tuple's class.
_new = tuple.__new__
_decode = json.JSONDecoder().raw_decode
_COMMON, _ENGLISH_ODDS = 4e-6, 3.0


class Trait:
    """Bits that tell the most that a check needs to know of most forms, without their readings."""

    LISTED = 1
    #: Some reading has no capital.
    LOWER_CASE = 2
    #: Some reading that is not too unlikely has a variant.
    VARIES = 4
    #: It is now and then a noun, at least.
    NOUN = 8
    #: It is a first element of compounds.
    ELEMENT = 16


class Element(NamedTuple):
    """A first element of compounds, linking form included: arbeids, barne."""

    cost: float
    lexeme: int | None


def divide(
    group: InflectionGroup, change: FormChange, shares: Mapping[str, Mapping[str, float]]
) -> list[tuple[str, float]]:
    """The slots that a form fills, each with its share of the form's use."""
    slots, usual = group.cells[change], shares[group.word_class]
    total = sum([usual[slot] for slot in slots])
    return [(slot, usual[slot] / total) for slot in slots]


def slot_readings(
    lexeme: Lexeme, change: FormChange, frequency: float, shares: Mapping[str, Mapping[str, float]]
) -> list[Reading]:
    """One reading for each slot that a form fills, sharing the form's frequency."""
    divided = divide(lexeme.group, change, shares)
    return [Reading(lexeme, slot, change, frequency * share) for slot, share in divided]


def ending_key(word_class: str, slot: str, change: FormChange, lemma: str) -> str:
    """Names an ending in a slot, for words that end like `lemma`, or without one for all."""
    return f"{word_class} {slot} {change.add[-1:]} {lemma[-3:]}"


def counterpart_key(lemma: str, word_class: str) -> str:
    """Dictionaries differ on the classes of function words, so those count as one."""
    return f"{lemma} {word_class}" if word_class in ("noun", "verb", "adjective") else lemma


class Lexicon:
    """A compiled lexicon. Paradigms and lexemes are decoded when first used."""

    def __init__(
        self,
        path: str | os.PathLike[str],
        verify: bool = True,
        fallback: "Lexicon | None" = None,
        mark: str = "",
    ) -> None:
        """A lexicon in format 1 lacks some tables from running text, and takes those of `fallback`.

        `mark` is put before the name of each paradigm.
        """
        self._mark = mark
        self._sections: dict[str, Section] = open_sections(path, verify)
        if fallback and "letters" not in self._sections:
            self._sections |= {name: fallback._sections[name] for name in _SINCE_FORMAT_2}
        try:
            self._open(self._sections)
        except (KeyError, ValueError, struct.error) as error:
            raise LexiconError(
                f"{path}: the lexicon is damaged: a section is unreadable"
            ) from error

    def _open(self, sections: Mapping[str, Section]) -> None:
        self._forms = PackedMap(sections["forms"])
        self._elements = PackedMap(sections["elements"])
        self._openings = PackedMap(sections["openings"])
        self._lexemes = PackedList(sections["lexemes"])
        self._packed_groups = PackedList(sections["groups"])
        self._packed_paradigms = PackedList(sections["paradigms"])
        self._changes = PackedList(sections["changes"])
        self._groups: dict[int, InflectionGroup] = {}
        self._paradigms: dict[int, Paradigm] = {}
        #: Words in use that the dictionary lacks: compounds, names and misspellings alike.
        self.unlisted = FrequencyTable(sections["unlisted"])
        self.english = FrequencyTable(sections["english"])
        #: How often two words stand side by side in the dictionary's phrases.
        self.pairs = FrequencyTable(sections["pairs"])
        #: The forms that only a larger and older word list has, right and wrong alike.
        self.attested = FrequencyTable(sections["attested"])
        self._foreign = PackedMap(sections["foreign"])
        self._proper = PackedMap(sections["proper"])
        self._names = PackedMap(sections["names"])
        self._joined = PackedMap(sections["joined"])
        self._retired = PackedMap(sections["retired"])
        self._tails = PackedMap(sections["tails"])
        self._bound = PackedMap(sections["bound"])
        self.slot_shares: dict[str, dict[str, float]] = self._json("slots")
        self._record = memo(self._forms.get, 20_000)
        self._short_openings = cache(lambda letters: self._openings.get(letters) or b"")
        self._change = cache(lambda n: FormChange(*self._changes[n].decode().split("\t")))
        self._cells = cache(self._read_cells)
        self.lexeme = memo(self._read_lexeme, 10_000)

    def __len__(self) -> int:
        return len(self._lexemes)

    def __iter__(self) -> Iterator[Lexeme]:
        return map(self._read_lexeme, range(len(self)))

    def traits(self, key: str) -> int:
        """Of the forms that are `key` when written in lower case; 0 if there is none."""
        record = self._record(key)
        return record[0] if record else 0

    def has(self, key: str) -> bool:
        return self._record(key) is not None

    def frequency(self, key: str) -> float:
        """The share of running text that a lower-case form makes up; 0 if it is not listed."""
        record = self._record(key)
        if record is None:
            return 0.0
        if len(record) == 6:
            return PROBABILITIES[record[4]]
        return sum([PROBABILITIES[byte] for byte in record[4::5]])

    def use(self, word: str) -> float:
        """Its frequency in general text, whether it is listed or not."""
        return self.frequency(word) or self.unlisted.get(word)

    def readings(self, key: str) -> list[Reading]:
        """The readings of every form that is `key` when written in lower case."""
        record = self._record(key) or b""
        readings = []
        # After the traits, for each lexeme: its number, the form's frequency, and which form it is.
        for at in range(1, len(record), 5):
            high, middle, low, frequency, cell = record[at : at + 5]
            lexeme = self.lexeme(high << 14 | middle << 7 | low)
            use = PROBABILITIES[frequency]
            for slot, change, share in self._cells(lexeme.group)[cell]:
                readings.append(_new(Reading, (lexeme, slot, change, use * share, (), "", "")))
        return readings

    def form_frequency(self, lexeme: Lexeme, form: str) -> float:
        """A form's frequency as a form of this lexeme, its homographs left out."""
        record = self._record(form.lower()) or b""
        for at in range(1, len(record), 5):
            if unpack_number(record, at) == lexeme.number:
                return PROBABILITIES[record[at + 3]]
        return 0.0

    def is_english(self, key: str) -> bool:
        """Whether a word is far commoner in English than here."""
        english = self.english.get(key)
        return bool(english) and english > _ENGLISH_ODDS * self.use(key)

    def is_loan(self, key: str) -> bool:
        """An English word, unless it is a common one here too: sending."""
        return self.frequency(key) < _COMMON and self.is_english(key)

    def slot_share(self, word_class: str, slot: str) -> float:
        return self.slot_shares[word_class][slot]

    def ending_share(self, lexeme: Lexeme, slot: str, change: FormChange) -> float:
        """An ending's usual share of a slot in words that end like this one, or in its class."""
        keys = (ending_key(lexeme.word_class, slot, change, lemma) for lemma in (lexeme.lemma, ""))
        return next((self._endings[key] for key in keys if key in self._endings), 0.5)

    def element(self, text: str) -> Element | None:
        value = self._elements.get(text)
        if value is None:
            return None
        number = unpack_number(value, 0)
        return Element(cost_of(value[3]), None if number == NO_LEXEME else number)

    def element_lengths(self, opening: str) -> bytes:
        """The lengths that a word's first element may have, by its first `OPENING` letters."""
        return self._openings.get(opening) or self._short_openings(opening[:2])

    def name(self, key: str) -> str | None:
        """The name that is `key` when written in lower case: norge → Norge."""
        value = self._names.get(key)
        return None if value is None else value.decode()

    def proper(self, key: str) -> str | None:
        """As `name`, from a longer list, whose names may be common words too: Berg."""
        value = self._proper.get(key)
        return self.name(key) if value is None else value.decode()

    def foreign(self, key: str) -> dict[str, float]:
        """A word's frequency in each of the `languages` in which it is not rare."""
        value = self._foreign.get(key) or b""
        return {
            self.languages[n]: PROBABILITIES[p]
            for n, p in zip(value[::2], value[1::2], strict=True)
        }

    @property
    def names(self) -> list[str]:
        return sorted(value.decode() for value in self._names.values())

    @property
    def sources(self) -> list[Source]:
        return [Source(*source) for source in self._json("sources")]

    def replacements(self, key: str) -> list[str] | None:
        """For a form that has left the norm, those that are in it, if it has any."""
        value = self._retired.get(key)
        return None if value is None else [form for form in value.decode().split("\t") if form]

    def meant_by(self, key: str) -> list[str]:
        """For a misspelling that the dictionary itself warns of."""
        section = self._sections.get("misspellings")
        value = PackedMap(section).get(key) if section else None
        return value.decode().split("\t") if value else []

    def counterparts(self, lemma: str, word_class: str) -> list[str]:
        """The lemmas for one of the parent language's, likeliest first."""
        table = PackedMap(self._sections["counterparts"])
        return (
            (table.get(counterpart_key(lemma, word_class)) or lemma.encode()).decode().split("\t")
        )

    @property
    def language(self) -> str:
        """Its code; "" for the default language."""
        return str(self._json("language")) if "language" in self._sections else ""

    @property
    def edition(self) -> int:
        """That of its language's data when it was installed."""
        return int(self._json("edition")) if "edition" in self._sections else 0

    def phrase(self, key: str) -> str | None:
        """The set phrase that is `key` without its spaces: ombord → om bord."""
        value = self._joined.get(key)
        return None if value is None else value.decode()

    def beside_in_phrases(self, key: str) -> list[str]:
        """For a word that lives in set phrases only, the words beside it there: tide → i, på."""
        return (self._bound.get(key) or b"").decode().split()

    def groups_by_tail(self, tail: str) -> list[tuple[InflectionGroup, float]]:
        """The usual groups of lemmas that end in some letters, with their shares of all lexemes."""
        value = self._tails.get(tail) or b""
        places = range(0, len(value), 4)
        return [
            (self.group(unpack_number(value, at)), PROBABILITIES[value[at + 3]]) for at in places
        ]

    def group(self, number: int) -> InflectionGroup:
        if number not in self._groups:
            members = _decode(self._packed_groups[number].decode())[0]
            self._groups[number] = InflectionGroup(map(self.paradigm, members))
        return self._groups[number]

    def paradigm(self, number: int) -> Paradigm:
        if number not in self._paradigms:
            record = _decode(self._packed_paradigms[number].decode())[0]
            name, word_class, gender, slots, *further = record
            changes = dict(zip(slots, map(self._change, slots.values()), strict=True))
            others = tuple([(slot, self._change(change)) for slot, change in further])
            paradigm = Paradigm(self._mark + name, word_class, gender, changes, others)
            self._paradigms[number] = paradigm
        return self._paradigms[number]

    @cached_property
    def _endings(self) -> dict[str, float]:
        return dict(self._json("endings"))

    @cached_property
    def candidates(self) -> CandidateIndex:
        blocks = PackedList(self._sections["candidates"])
        return CandidateIndex(self.section("shelves"), blocks, SoundKey(self._json("sounds")))

    @cached_property
    def letters(self) -> Letters:
        return Letters(self.section("letters"))

    @cached_property
    def english_letters(self) -> Letters:
        return Letters(self.section("english letters"))

    @cached_property
    def languages(self) -> list[str]:
        """The codes of the languages that `foreign` knows."""
        return list(self._json("languages"))

    def section(self, name: str) -> bytes:
        return self._sections[name].read()

    def _json(self, section: str) -> Any:
        return json.loads(self.section(section))

    def _read_cells(self, group: InflectionGroup) -> list[list[tuple[str, FormChange, float]]]:
        """For each of a group's forms, its slots with their shares of it."""
        return [
            [(slot, change, share) for slot, share in divide(group, change, self.slot_shares)]
            for change in group.cells
        ]

    def _read_lexeme(self, number: int) -> Lexeme:
        record = self._lexemes[number]
        group, place, count, frequency, head = LEXEME_RECORD.unpack_from(record)
        spellings = range(number - place, number - place + count)
        lemma = record[LEXEME_RECORD.size :].decode()
        return Lexeme(
            lemma, self.group(group), number, spellings, PROBABILITIES[frequency], cost_of(head)
        )
