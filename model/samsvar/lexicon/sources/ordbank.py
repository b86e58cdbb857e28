"""Norsk Ordbank: lemmas, and their links to numbered paradigms."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from samsvar.errors import LexiconError
from samsvar.lexicon.sources.articles import Article, Source, Table
from samsvar.lexicon.sources.ordbank_tables import Row, TableFile

SOURCE = Source("Norsk Ordbank", "Språkrådet and the University of Bergen", "CC BY 4.0")
_WORD_CLASSES = {
    "subst": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb", "det": "determiner",
    "pron": "pronoun", "prep": "preposition", "konj": "conjunction", "CLB": "conjunction",
    "sbu": "subjunction", "inf-merke": "subjunction", "interj": "interjection",
    "fork": "abbreviation", "symb": "symbol", "pref": "prefix", "i": "prefix",
}  # fmt: skip
_GENDERS = {"mask": "m", "fem": "f", "nøyt": "n"}
_SLOTS = {
    "": "base", "fork": "base", "pref": "base", "i sms": "base", "symb": "base",
    "ent ub": "sg.ind", "ent be": "sg.def", "fl ub": "pl.ind", "fl be": "pl.def",
    "inf pres pass": "inf.pass pres.pass", "pret": "past", "perf-part": "part",
    "adj <perf-part> nøyt ub ent": "part.n", "adj <perf-part> m/f ub ent": "part.mf",
    "adj <perf-part> be ent": "part.def", "adj <perf-part> fl": "part.pl",
    "adj <pres-part>": "prespart", "pos m/f ub ent": "pos.mf", "pos fem ub ent": "pos.f",
    "pos nøyt ub ent": "pos.n", "pos be ent": "pos.def", "pos fl": "pos.pl", "komp": "cmp",
    "sup ub": "sup.ind", "sup be": "sup.def", "akk": "acc", "mask ent": "m", "fem ent": "f",
    "nøyt ent": "n", "mask ub ent": "m", "fem ub ent": "f", "nøyt ub ent": "n", "be ent": "def",
    "fl": "pl", "pos mask ub ent": "pos.mf", "adj <perf-part> fem ub ent": "part.f",
}  # fmt: skip
#: Nynorsk's tags, and those that add nothing to the slot.
_OTHER_TAGS = {"eint": "ent", "bu": "be", "<s-verb>": "", "<st-verb>": ""}
_NO_FORM, _VARIABLES = "-", "+%"
_STANDARD, _STILL_CURRENT = "normert", "4000"
_DATE = re.compile(r"(\d{4})(\.\d\d\.\d\d)?")
_LONGEST_LEMMA = 200


class Ordbank(NamedTuple):
    #: One for each lemma that has a current link.
    articles: list[Article]
    #: The forms of expired and non-standard links, each with the lemma's current ones in its slot.
    retired: dict[str, list[str]]
    #: A line for each link that was left out because the lemma does not fit the paradigm.
    warnings: list[str]


class _Pattern:
    """A paradigm whose endings may hold variables: e++e and a+te give rekke and rakte."""

    def __init__(self, name: str, description: str) -> None:
        tags = description.split() or [""]
        self.name = name
        self.word_class = "name" if "prop" in tags else _WORD_CLASSES.get(tags[0], "symbol")
        genders = [_GENDERS[tag] for tag in tags if tag in _GENDERS]
        self.gender = genders[0] if genders and self.word_class == "noun" else ""
        self.endings: dict[tuple[int, str], str] = {}

    def tables(self, lemma: str) -> list[Table]:
        """One for each infinitive, where it has two. None, if the lemma does not fit."""
        match = self._end_of_lemma.search(lemma)
        if match is None:
            return []
        stem = lemma[: match.start()]
        letters = {
            ord(_VARIABLES[int(name[1])]): value for name, value in match.groupdict().items()
        }
        forms = {slot: stem + ending.translate(letters) for slot, ending in self._in_order}
        infinitives = [stem + e.translate(letters) for slot, e in self._in_order if slot == "inf"]
        if len(infinitives) > 1 and "imp" in forms:
            # The others are the infinitives again.
            forms["imp"] = stem + next(e for s, e in self._in_order if s == "imp").translate(
                letters
            )
        variants = [forms | {"inf": form} for form in dict.fromkeys(infinitives)] or [forms]
        # Whichever of them is listed, the lemma is the one that the other sources have.
        lemma = next((form for form in infinitives[:2] if form.endswith("e")), lemma)
        return [
            Table(lemma, self.word_class, self.gender, own, self.name)
            for own in variants
            if all(own.values())
        ]

    @cached_property
    def _in_order(self) -> list[tuple[str, str]]:
        return [(slot, self.endings[n, slot]) for n, slot in sorted(self.endings)] or [("base", "")]

    @cached_property
    def _end_of_lemma(self) -> re.Pattern[str]:
        """The first form that exists is the lemma, so its ending is what to strip."""
        ending, pattern = self._in_order[0][1], ""
        for at, letter in enumerate(ending):
            name = f"v{_VARIABLES.find(letter)}"
            variable = f"(?P={name})" if letter in ending[:at] else f"(?P<{name}>.)"
            pattern += variable if letter in _VARIABLES else re.escape(letter)
        return re.compile(pattern + r"\Z")


def read_ordbank(tables: Mapping[str, TableFile]) -> Ordbank:
    patterns, lemmas = _patterns(tables), dict(_lemmas(tables["lemma"]))
    current: dict[str, list[Table]] = defaultdict(list)
    others: list[tuple[str, Table]] = []
    warnings = []
    columns = ["LEMMA_ID", "PARADIGME_ID", "NORMERING", "TILDATO"]
    for place, (lemma, name, norm, until) in tables["lemma_paradigme"].rows(columns):
        date = _DATE.fullmatch(until.strip())
        _require(lemma in lemmas, place, f"there is no lemma {lemma}")
        _require(name in patterns, place, f"there is no paradigm {name}")
        _require(bool(date), place, f"'{until}' is not a date")
        found = patterns[name].tables(lemmas[lemma])
        if not found:
            warnings.append(f"{place}: '{lemmas[lemma]}' does not fit paradigm {name}")
        elif norm.strip() == _STANDARD and date and date[1] == _STILL_CURRENT:
            current[lemma] += found
        else:
            others += [(lemma, table) for table in found]
    _require(bool(current), tables["lemma_paradigme"].name, "holds no current link")
    retired: dict[str, list[str]] = defaultdict(list)
    for lemma, table in others:
        for slot, form in table.forms.items():
            retired[form.lower()] += [
                t.forms[slot] for t in current.get(lemma, ()) if slot in t.forms
            ]
    return Ordbank([Article(found) for found in current.values()], dict(retired), warnings)


def _lemmas(table: TableFile) -> Iterator[tuple[str, str]]:
    seen = set()
    for place, (number, lemma) in table.rows(["LEMMA_ID", "GRUNNFORM"]):
        _require(0 < len(lemma.strip()) < _LONGEST_LEMMA, place, "the lemma is empty or too long")
        _require(number not in seen, place, f"lemma {number} is there already")
        seen.add(number)
        yield number, unicodedata.normalize("NFC", lemma.strip())


def _patterns(tables: Mapping[str, TableFile]) -> dict[str, _Pattern]:
    slots = {}
    for _, (group, number, text) in tables["boying"].rows(
        ["BOY_GRUPPE", "BOY_NUMMER", "BOY_TEKST"]
    ):
        tags = " ".join(_OTHER_TAGS.get(tag, tag) for tag in text.split()).strip()
        slots[group, number] = _SLOTS.get(tags, tags.replace(" ", ".")).split()
    rows = tables["paradigme"].rows(["PARADIGME_ID", "ORDKLASSE"])
    patterns = {name: _Pattern(name, description) for _, (name, description) in rows}
    columns = ["PARADIGME_ID", "BOY_GRUPPE", "BOY_NUMMER", "BOY_UTTRYKK"]
    for row in tables["paradigme_boying"].rows(columns):
        _add_ending(row, patterns, slots)
    return patterns


def _add_ending(
    row: Row, patterns: Mapping[str, _Pattern], slots: Mapping[tuple[str, str], list[str]]
) -> None:
    name, group, number, ending = row.cells
    is_known = (group, number) in slots and number.isdecimal() and len(number) < 5
    _require(name in patterns, row.place, f"there is no paradigm {name}")
    _require(is_known, row.place, f"'{group}' has no form number {number}")
    if ending != _NO_FORM:
        patterns[name].endings.update(
            {(int(number), slot): ending for slot in slots[group, number]}
        )


def _require(holds: bool, place: str, complaint: str) -> None:
    if not holds:
        raise LexiconError(f"{place}: {complaint}")
