"""Danish words from Stavekontrolden, a Hunspell dictionary whose flags tell class and gender.

Many of its labels on suffixes are wrong, so a form's slot is told by its flag and its ending. An
irregular form has no label at all, and irregular.toml says what it is.
"""

import re
from collections.abc import Iterator, Mapping

from samsvar.lexicon.recipe import Irregular
from samsvar.lexicon.sources.articles import Cells, Headword, WordList, filled
from samsvar.lexicon.sources.hunspell import Entry, Hunspell
from samsvar.paradigms.paradigm import BASE_SLOT


def _flags(text: str) -> frozenset[str]:
    return frozenset(text.split())


_COMMON, _NEUTER = _flags("2 14 44 58 65 75"), _flags("4 15 45 57 66 70 76 84")
_PLURAL, _BARE_PLURAL, _ONLY_PLURAL = _flags("5 11 13 43 64 71 85"), "46", "74"
_VERB = _flags("1 20 21")
_ADJECTIVE = _flags("12 23 24 25 26 27 28 38 40 41 42 49 59 77 78 82")
#: These double a consonant or add an apostrophe, and pass the stem on to other flags.
_STEMS = _flags("3 7 18 19 42 47 48 50 51")
_LINKS = _flags("29 30 31 55 56 60 61 62 63 67 68 69")
_FORBIDDEN, _NAME, _PREFIX, _GENITIVE, _SHORT_FORM = "6", "9", "81", "10", "72"
_VERB_SLOTS = {
    "+NUTID": "pres", "+DATID": "past", "+PERF_PART": "part", "+IMPERATIV": "imp",
    "+PRÆSENS_PART": "prespart",
}  # fmt: skip
#: The slot of a form by its ending. The first that fits holds.
_ADJECTIVE_SLOTS = {"sup.def": "ste", "sup.ind": "st", "cmp": "re", "pos.n": "t", "pos.pl": "e"}
_NOUN_SLOTS = {"pl.def": "(er|e|r)ne", "c": "en", "n": "et", "pl.ind": "er?|s"}


def read(files: Mapping[str, bytes], irregular: Irregular) -> WordList:
    return _Reader(Hunspell(files["affixes"], files["words"]), irregular).read()


class _Reader:
    def __init__(self, hunspell: Hunspell, irregular: Irregular) -> None:
        self._hunspell = hunspell
        self._entries = [e for e in hunspell.entries() if "st" not in e.fields]
        self._verbs = [row.split(":") for row in irregular.verbs.split()]
        self._verbs.sort(key=lambda row: -len(row[0]))
        self._plurals = [row.split(":") for row in irregular.plurals.split()]
        self._only_plural = {e.word for e in self._entries if _ONLY_PLURAL in e.flags}
        self._with_singular: set[str] = set()
        self._list = WordList([], {}, [], [], set(), {})

    def read(self) -> WordList:
        found = self._list
        # A plural has an entry of its own, which is left out if its singular takes it.
        for entry in sorted(self._entries, key=lambda e: _ONLY_PLURAL in e.flags):
            word = entry.word
            if _FORBIDDEN in entry.flags or word[0] == "-":
                continue
            for wrong in entry.fields.get("ph", ()):
                found.misspellings.setdefault(wrong, []).append(word)
            if " " in word:
                found.expressions.append(word)
            elif _NAME in entry.flags or (word[0].isupper() and not self._forms(entry)):
                found.names.append(word)
            elif _ONLY_PLURAL not in entry.flags or word not in self._with_singular:
                self._add(entry)
        return found

    def _add(self, entry: Entry) -> None:
        word, flags = entry.word, entry.flags
        others = _without_endings(word, entry.fields.get("al", []))
        if _PREFIX in flags:
            entries = [(Headword(word, "prefix"), {BASE_SLOT: [word]})]
        elif flags & _VERB or _is_irregular_verb(word, others):
            entries = [(Headword(word, "verb"), self._verb(entry, others))]
        elif flags & _ADJECTIVE or {word + "t", word + "e"} <= {*others}:
            entries = [(Headword(word, "adjective"), self._adjective(entry, others))]
        else:
            entries = list(self._nouns(entry, others))
        if not entries:
            # Nothing tells the class of a word that does not inflect, but a noun has a genitive.
            kind = "abbreviation" if "." in word else "noun" if _GENITIVE in flags else "adverb"
            entries = [(Headword(word, kind), {BASE_SLOT: [word]})]
        self._list.entries.extend(entries)
        self._list.attested.update(others)
        links = [form for form, _ in self._suffixed(word, flags & _LINKS) if form.isalpha()]
        self._list.links.setdefault(word, []).extend(links)

    def _suffixed(self, word: str, flags: frozenset[str]) -> Iterator[tuple[str, str]]:
        for flag in sorted(flags):
            yield from (
                (form, suffix.label) for form, suffix in self._hunspell.suffixed(word, flag)
            )

    def _forms(self, entry: Entry) -> dict[str, list[str]]:
        """By the flag that gives them, and without genitives."""
        inflecting = _COMMON | _NEUTER | _PLURAL | _ADJECTIVE | {_BARE_PLURAL, _ONLY_PLURAL}
        stems = [(entry.word, entry.flags - _STEMS)]
        for flag in sorted(entry.flags & _STEMS):
            stems += [(stem, own.flags) for stem, own in self._hunspell.suffixed(entry.word, flag)]
        return {
            flag: [form for form, _ in self._hunspell.suffixed(stem, flag) if form[-1] != "s"]
            for stem, flags in stems
            for flag in sorted(flags & inflecting)
        }

    def _nouns(self, entry: Entry, others: list[str]) -> Iterator[tuple[Headword, Cells]]:
        word = entry.word
        cells: Cells = {slot: [] for slot in _NOUN_SLOTS}
        for flag, forms in self._forms(entry).items():
            if flag in _COMMON | _NEUTER:
                cells["c" if flag in _COMMON else "n"] += forms
            else:
                *shorter, long = sorted(forms, key=len) or [word]
                cells["pl.ind"] += shorter or [word]
                cells["pl.def"] += [long]
        own_forms = [f for f in others if f.startswith(word[:-2]) and _GENITIVE in entry.flags]
        for form in (form.removesuffix("'") for form in own_forms):
            slots = (slot for slot, end in _NOUN_SLOTS.items() if re.search(f"(?:{end})$", form))
            if (slot := next(slots, "")) and form != word and not re.search("(ae|is|us)$", form):
                cells[slot].append(form)
        for singular, plural in self._plurals if not cells["pl.ind"] else ():
            form = word.removesuffix(singular) + plural
            if word.endswith(singular) and form in self._only_plural:
                self._with_singular.add(form)
                cells["pl.ind"].append(form)
                cells["pl.def"] += self._forms(Entry(form, _flags(_ONLY_PLURAL), {}))[_ONLY_PLURAL]
        short = [f for f, _ in self._suffixed(word, entry.flags & {_SHORT_FORM}) if f[-1] != "s"]
        plural_cells = {slot: cells[slot] for slot in ("pl.ind", "pl.def")}
        for gender in (gender for gender in "cn" if cells[gender]):
            own = {"sg.ind": [word, *short], "sg.def": cells[gender], **plural_cells}
            yield Headword(word, "noun", gender), filled(own)
        if _ONLY_PLURAL in entry.flags and not (cells["c"] or cells["n"]):
            yield Headword(word, "noun"), filled(plural_cells)
        elif cells["pl.ind"] + cells["pl.def"] and not (cells["c"] or cells["n"]):
            yield Headword(word, "noun"), filled({"sg.ind": [word], **plural_cells})

    def _adjective(self, entry: Entry, others: list[str]) -> Cells:
        word = entry.word
        cells: Cells = {slot: [] for slot in _ADJECTIVE_SLOTS}
        by_flag = self._forms(entry)
        for flag, forms in [*by_flag.items(), ("", others)]:
            for form in forms:
                slot = next((s for s, end in _ADJECTIVE_SLOTS.items() if form.endswith(end)), "")
                # The stem itself may end like a comparative or a superlative: lækre, løst.
                if form == word + "e" or flag in ("41", "59"):
                    slot = "pos.pl"
                if form == word + "t":
                    slot = "pos.n"
                if slot:
                    cells[slot].append(form)
        neuter = cells["pos.n"] or [word]
        # After a vowel, the -e may be left out: den ny bil.
        plural = cells["pos.pl"] + [word] * (not cells["pos.pl"] or word[-1] in "iy")
        return filled(
            {
                "pos.mf": [word],
                # An adjective in -sk may do without its -t.
                "pos.n": [word, *neuter] if word.endswith("sk") else neuter,
                "pos.def": plural,
                "pos.pl": plural,
                **{slot: cells[slot] for slot in ("cmp", "sup.ind", "sup.def")},
            }
        )

    def _verb(self, entry: Entry, others: list[str]) -> Cells:
        word, listed = entry.word, entry.fields.get("al", [])
        cells: Cells = {slot: [] for slot in _VERB_SLOTS.values()}
        for form, label in self._suffixed(word, entry.flags & _VERB):
            cells[_VERB_SLOTS.get(label, "imp")].append(form)
        for infinitive, *row in self._verbs if listed else ():
            prefix = word.removesuffix(infinitive)
            forms = [[prefix + form for form in cell.split("/")] for cell in row]
            if word.endswith(infinitive) and not {*forms[0], *forms[1]}.isdisjoint(listed):
                for slot, found in zip(("past", "part", "pres"), forms, strict=False):
                    cells[slot] += [form for form in found if form in listed]
                break
        stem = re.sub(r"(?<=([^aeiouyæøå]))\1$", "", word.removesuffix("e"))
        regular = {
            "pres": [word + "r"],
            "past": [word + "de", word + "ede", word + "te", stem + "te"],
            "part": [word + "t", word + "et", stem + "t"],
            "imp": [stem, word[:-1]],
            "prespart": [form for form in others if form.endswith("ende")],
        }
        for slot, found in regular.items():
            if not cells[slot] or (slot in ("imp", "prespart")):
                cells[slot] += [form for form in found if form in listed]
        if not cells["imp"] and not word.endswith("e"):
            cells["imp"] = [word]
        strong = [form[:-1] + "n" for form in cells["part"] if form[:-1] + "n" in listed]
        plural = [
            form[:-1] + "de" if form in (word + "t", word + "et") else form + "e"
            for form in cells["part"]
        ]
        plural = [form for form in plural if form in listed or form in cells["past"]]
        plural += [form for form in others if strong and form.endswith("ne")]
        passive = [word + "s"]
        return filled(
            {
                "inf": [word],
                **cells,
                "inf.pass": passive,
                "pres.pass": passive,
                "past.pass": [f for p in cells["past"] for f in _passives(p, listed)],
                "part.mf": cells["part"] + strong,
                "part.n": cells["part"],
                "part.def": plural,
                "part.pl": plural,
            }
        )


def _is_irregular_verb(word: str, others: list[str]) -> bool:
    has_present = word + "r" in others and word + "rne" not in others and len(others) > 2
    return has_present or (word[-1] != "t" and any(form.endswith("ende") for form in others))


def _passives(past: str, listed: list[str]) -> list[str]:
    return [past + "s"] if past[-1] in "eå" else [past + "es"] * (past + "es" in listed)


def _without_endings(word: str, forms: list[str]) -> list[str]:
    """Those that are no other form's genitive or passive."""
    return [f for f in forms if not (f.endswith("s") and f[:-1] in (word, *forms))]
