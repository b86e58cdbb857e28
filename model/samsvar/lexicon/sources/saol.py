"""Swedish words from SAOL, whose entries give their inflection in a dictionary's shorthand.

"+n -pinnar" adds an ending, and replaces the last part. Entries are cut off at 50 characters, and
regular forms are left out, so a Hunspell list confirms what is guessed. It also gives the names.
"""

import ast
import re
from collections.abc import Container, Iterator, Mapping

from rapidfuzz.distance.Levenshtein import normalized_similarity

from samsvar.lexicon.recipe import Irregular
from samsvar.lexicon.sources.articles import Cells, Headword, WordList, filled
from samsvar.lexicon.sources.hunspell import Hunspell
from samsvar.paradigms.paradigm import BASE_SLOT

#: The package is Python, and is read as text so that none of it runs.
_ROW = re.compile(r"SaolEntry\(word=(.*), upos='(\w+)', conj=(.*)\),?$", re.MULTILINE)
_CUT, _NONE = 50, "(null)"
#: Pronunciations, archaic forms, and remarks on use.
_REMARK = re.compile(
    r" ?\[[^]]*\]?|(?:el\. )?(?:åld|prov)\. [^\s,;]+|konjunktiv: [^\s,;]*|n\. sing\. obest\. \S+"
    r"|\b(?:vard|högt|äv|oböjl|obrukl|sms)\.|\S+:(?= |$)"
)
_ALTERNATIVE = ("el.", "H", "ibl.")
#: The slots that an entry gives without a label, in their order.
_ORDER = {
    "noun": ("sg.def", "pl.ind"),
    "verb": ("past", "part", "part.mf", "part.n", "part.pl"),
    "adjective": ("pos.n", "pos.pl", "cmp", "sup.ind"),
}
_LABELS = {
    "noun": {"best.": "sg.def", "pl.": "pl.ind", "best.pl.": "pl.def"},
    "verb": {"pres.": "pres", "imper.": "imp", "n.": "part.n"},
    "adjective": {
        "n.": "pos.n", "pl.": "pos.pl", "best.": "pos.pl", "best.pl.": "pos.pl", "komp.": "cmp",
        "superl.": "sup.ind",
    },
}  # fmt: skip
_CLASSES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adjective"}
#: Hunspell's flags for a wrong word, and for one that is only a stem or a first element.
_NO_WORD = frozenset("%¤Z")
_VOWELS = "aeiouyåäöé"


def read(files: Mapping[str, bytes], irregular: Irregular) -> WordList:
    found = WordList([], {}, [], [], set(), {})
    hunspell = Hunspell(files["affixes"], files["words"])
    for entry in (entry for entry in hunspell.entries() if _NO_WORD.isdisjoint(entry.flags)):
        if entry.word.endswith("."):
            found.entries.append(_uninflected(entry.word, "abbreviation"))
        elif entry.word[0].isupper():
            found.names.append(entry.word)
        else:
            found.attested.add(entry.word)
            forms = (pair for flag in entry.flags for pair in hunspell.suffixed(entry.word, flag))
            found.attested.update(f for f, suffix in forms if _NO_WORD.isdisjoint(suffix.flags))
    rows = [map(_unquoted, row) for row in _ROW.findall(files["entries"].decode())]
    entries = list(dict.fromkeys((word, kind, text) for word, kind, text in rows))
    inflecting = {word for word, kind, _ in entries if kind in _CLASSES}
    verbs = {word for word, kind, _ in entries if kind == "VERB"}
    reader = _Reader(found.attested, irregular)
    for word, kind, text in entries:
        first = word.split()[0]
        if kind == "VERB" and first not in verbs and text != _NONE:
            verbs.add(word := first)  # It is listed only with its particle: dabba sig.
        if " " in word:
            found.expressions.extend([word] * (kind != "VERB"))
        elif kind in _CLASSES:
            found.entries.extend(reader.entries(word, _CLASSES[kind], text))
        elif word[0].isupper():
            found.names.append(word)
        # Every phrase that a word is in repeats it, with no class.
        elif word not in inflecting:
            kind = "prefix" if word[-1] == "-" else "pronoun" if kind == "PRON" else "adverb"
            found.entries.append(_uninflected(word, kind))
    return found


def _unquoted(text: str) -> str:
    return str(ast.literal_eval(text)) if "\\" in text else text.strip("'\"")


def _uninflected(word: str, word_class: str) -> tuple[Headword, Cells]:
    return Headword(word, word_class), {BASE_SLOT: [word]}


class _Reader:
    def __init__(self, known: Container[str], irregular: Irregular) -> None:
        self._known = known
        self._presents = [row.split(":") for row in irregular.verbs.split()]

    def entries(self, word: str, word_class: str, text: str) -> Iterator[tuple[Headword, Cells]]:
        whole = text.rpartition(" ")[0] if len(text) >= _CUT else text
        # What follows an underscore belongs to a second spelling, which the data has lost.
        own = _REMARK.sub("", whole.partition(" _ ")[0]) if text != _NONE else ""
        cells = self._given(word, word_class, own)
        if not cells:
            yield _uninflected(word, word_class)
        elif word_class == "noun":
            yield from self._nouns(word, cells)
        else:
            complete = self._verb if word_class == "verb" else self._adjective
            yield Headword(word, word_class), filled(complete(word, cells))

    def _given(self, word: str, word_class: str, text: str) -> Cells:
        cells: Cells = {}
        label, slot, is_alternative = "", "", False
        for piece in text.replace(",", " ").replace(";", " ").split():
            if piece in _ALTERNATIVE:
                is_alternative = True
            elif piece.endswith("."):
                label += piece
            else:
                if label:
                    slot = _LABELS[word_class].get(label, "")
                elif not is_alternative:
                    slot = next((s for s in _ORDER[word_class] if s not in cells), "")
                if slot:
                    cells.setdefault(slot, []).append(self._attached(word, piece))
                label, is_alternative = "", False
        return cells

    def _attached(self, word: str, piece: str) -> str:
        if piece[0] == "+":
            return word + piece[1:]
        if piece[0] != "-" or len(piece) < 3:
            return piece if piece[0] != "-" else word + piece[1:]
        tail = piece[1:]

        def fit(cut: int) -> tuple[bool, bool, float]:
            starts_alike = word[cut] == tail[0] or {word[cut], tail[0]} <= set(_VOWELS)
            is_known = starts_alike and word[:cut] + tail in self._known
            return is_known, starts_alike, normalized_similarity(word[cut:], tail)

        return word[: max(range(len(word)), key=fit)] + tail

    def _nouns(self, word: str, cells: Cells) -> Iterator[tuple[Headword, Cells]]:
        by_gender: dict[str, list[str]] = {}
        for form in cells.get("sg.def", ()):
            is_neuter = form.endswith("t") and form != word
            by_gender.setdefault("n" if is_neuter else "c", []).append(form)
        plural = cells.get("pl.ind", [])
        for gender, definite in by_gender.items() or [("", [])]:
            regular = [self._definite_plural(word, form, definite) for form in plural]
            own = {"sg.ind": [word], "sg.def": definite, "pl.ind": plural}
            own["pl.def"] = cells.get("pl.def") or list(filter(None, regular))
            yield Headword(word, "noun", gender), filled(own)

    def _definite_plural(self, word: str, plural: str, definite: list[str]) -> str:
        if plural == word and definite and definite[0].endswith("et") and word[-1] != "e":
            return definite[0][:-1] + "n"
        if plural.endswith("n") and plural != word:
            return plural + "a"
        is_regular = plural.endswith(("r", "e")) or plural + "na" in self._known
        return plural + "na" if is_regular else (plural + "en") * (plural + "en" in self._known)

    def _adjective(self, word: str, cells: Cells) -> Cells:
        plural = cells.get("pos.pl", [])
        # An entry that has no neuter begins with the plural.
        if not plural and cells.get("pos.n", [""])[0].endswith("a"):
            plural = cells.pop("pos.n")
        if plural and plural[0].endswith("re"):  # And one may leave a regular plural out.
            cells |= {"cmp": plural, "sup.ind": cells.get("cmp", [])}
            plural = [word + "a"]
        stems = [form[:-1] for form in plural if form.endswith("a")]
        superlative = cells.get("sup.ind") or self._confirmed(stems, "ast")
        return {
            "pos.mf": [word],
            "pos.n": cells.get("pos.n", []),
            "pos.def": plural + self._confirmed(stems, "e"),
            "pos.pl": plural,
            "cmp": cells.get("cmp") or self._confirmed(stems, "are"),
            "sup.ind": superlative,
            "sup.def": [f + e for f in superlative for e in ("e" if f.endswith("ast") else "ae")],
        }

    def _verb(self, word: str, cells: Cells) -> Cells:
        past, supine = cells.get("past", []), cells.get("part", [])
        # A verb such as hoppas has the passive's ending in every form.
        end = "s" * word.endswith("s")
        infinitive = word.removesuffix(end)
        is_short = not any(letter in _VOWELS for letter in infinitive[:-1]) or infinitive[-1] != "a"
        is_short = is_short or any(form.endswith(("tog", "drog", "hade")) for form in past)
        stems = [
            infinitive if is_short or form == infinitive + "de" + end else infinitive[:-1]
            for form in past
        ]
        present = cells.get("pres") or [self._present(infinitive, stem, end) for stem in stems]
        present = [form for form in present if len(form) >= len(infinitive) - 3]
        own = {"inf": [word], "pres": present, "past": past, "part": supine}
        own["imp"] = cells.get("imp") or [_single(stem) + end for stem in stems]
        if end:
            return own
        common = cells.get("part.mf") or [f[:-1] for f in past if f.endswith(("de", "te"))]
        neuter = cells.get("part.n") or [f for f in supine if not f.endswith("it")]
        plural = cells.get("part.pl") or list(map(_plural_participle, common))
        passive = [_single(stem) + "s" for stem in stems if not stem.endswith("s")]
        passive += [stem + "es" for stem in stems if stem != word]
        return own | {
            "inf.pass": [word + "s"],
            "pres.pass": passive,
            "past.pass": [form + "s" for form in past if not form.endswith("s")],
            "part.pass": [form + "s" for form in supine],
            "part.mf": common,
            "part.n": neuter if common else [],
            "part.def": plural + self._confirmed([f[:-1] for f in plural if f[-1] == "a"], "e"),
            "part.pl": plural,
            "prespart": self._confirmed([word], "gande")
            or [word + "e" * (word[-1] != "a") + "nde"],
        }

    def _present(self, infinitive: str, stem: str, end: str) -> str:
        if end:
            return _single(stem) + end
        if stem == infinitive:
            return stem + "r"
        for verb, present in self._presents:
            if infinitive.endswith(verb):
                return infinitive.removesuffix(verb) + present
        return stem if stem.endswith("r") else stem + "er"

    def _confirmed(self, stems: list[str], *endings: str) -> list[str]:
        return [stem + end for stem in stems for end in endings if stem + end in self._known]


def _single(stem: str) -> str:
    """A word does not end in two m's: glöm, glöms."""
    return stem.removesuffix("m") if stem.endswith("mm") else stem


def _plural_participle(common: str) -> str:
    if common.endswith("en"):
        return _single(common[:-2]) + "na"
    return common + ("e" if common.endswith("ad") else "a")
