"""The ways to explain an unlisted word, each with the evidence for it.

A score is a weighted sum of the evidence, and the logarithm of a probability on one scale for all.
The language's explanation_weights.toml has the weights, and model/training/speller.py fits them.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.spelling.cognates import Cognates
from samsvar.spelling.counterparts import Counterparts
from samsvar.spelling.habits import Habits
from samsvar.spelling.judgement import Case, Origin
from samsvar.spelling.near_words import Suggestion

#: A slip for a word that was found, for a name, and for something that was not found.
SLIP, NAME_SLIP, GARBLE = MISSPELT = "slip", "name_slip", "garble"
#: The frequency lists stop here.
_RAREST = 1e-8
#: Below this level, the English list holds as many misspellings as words.
_JUNK, _COMMON_ENGLISH = 3.0, 6.5
_SHORTEST_PART, _SHORTEST_TERM, _LONG_NAME = 3, 8, 14
_MOST_LOANS, _LONG_PART = 3, 7


class Explanation(NamedTuple):
    #: An origin, or one of `MISSPELT`.
    kind: str
    evidence: Mapping[str, float]
    #: For a slip, the word that was meant.
    meant: str = ""


class Usage(NamedTuple):
    """What the lists say of a string. Each number is a logarithm above the rarest; 0 if absent."""

    here: float
    english: float
    is_attested: bool
    is_name: bool
    #: The logarithm of how many edited documents have it, and one more.
    edited: float

    @property
    def is_english(self) -> bool:
        """Whether it is well known there, and rarer here."""
        return self.english > max(self.here + 1, _JUNK)


class _Part(NamedTuple):
    """An unlisted word's foreign part, and the cost of the native rest."""

    text: str
    rest: float
    role: str


class Explanations:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._habits = Habits(language)
        self._cognates = Cognates(language)
        parent = language.parent
        self._counterparts = Counterparts(analyser, language, parent) if parent else None
        self._edited = language.edited_text.count
        self._labelled = language.labelled
        self._vowels = frozenset(language.letters.vowels)
        self._perfect = language.slots.perfect
        self._link = language.formation.compound_link
        self._stem_ending = language.formation.stem_ending
        self._endings = language.spelling.loan_endings
        self._longest_ending = max(map(len, self._endings))

    def usage(self, key: str) -> Usage:
        """Of a whole word. One that the parent language lists is likely only missing here."""
        usage = self._in_lists(key)
        is_parents = self._counterparts is not None and self._counterparts.is_listed(key)
        return usage._replace(is_attested=True) if is_parents else usage

    def _in_lists(self, key: str) -> Usage:
        lexicon = self._lexicon
        here, english = lexicon.unlisted.get(key), lexicon.english.get(key)
        return Usage(
            _level(here),
            _level(english),
            bool(lexicon.attested.get(key)),
            bool(lexicon.proper(key)),
            math.log1p(self._edited(key)),
        )

    def formed(self, key: str, readings: Sequence[Reading], usage: Usage) -> Explanation:
        best = readings[0]
        head = best.lexeme.lemma
        # A real word is met in its other forms too.
        others = {
            best._replace(change=change, ending="").form.lower()
            for change in best.lexeme.group.cells
        }
        kin = sum([bool(self._lexicon.unlisted.get(form)) for form in others - {key}])
        edited_kin = math.log1p(sum(map(self._edited, others - {key})))
        # The dictionary may have the word itself, with another inflection: innstillet.
        is_listed = any(
            r.word_class == best.word_class for r in self._lexicon.readings(best.lemma.lower())
        )
        weight = math.log(sum([reading.weight for reading in readings]) / _RAREST)
        shortest = shortest_part(best)
        has_particle = (
            best.word_class == "verb"
            and bool(best.parts)
            and self._analyser.compounder.is_particle(best.parts[-1])
        )
        return Explanation(
            Origin.FORMED,
            {
                "bias": 1,
                "weight": weight,
                "parts": len(best.parts),
                "many parts": len(best.parts) > 1,
                "short part": shortest <= 3,
                "tiny part": shortest <= 2,
                "short head": len(key) - sum(map(len, best.parts)) <= 3,
                "long parts": shortest,
                "suffix": head[0] == "-",
                "no parts": not best.parts,
                "ending": bool(best.ending),
                "verb": self._analyser.compounder.is_verbal(best),
                "used": usage.here > 0,
                "use": usage.here,
                "used weight": weight * (usage.here > 0),
                "length": len(key),
                "attested": usage.is_attested,
                "kin": min(kin, 3),
                "edited": usage.edited,
                "is edited": usage.edited > 0,
                "edited kin": edited_kin,
                "has edited kin": edited_kin > 0,
                "particle": has_particle,
                "participle": has_particle
                and not is_listed
                and any(r.slot in self._perfect for r in readings),
                "listed lemma": is_listed and not best.ending,
                "used short": usage.here > 0 and len(head) <= 3,
            },
        )

    def as_whole(self, key: str, usage: Usage, case: Case) -> Iterator[Explanation]:
        """Those that need no parts."""
        here, english, is_attested, is_name, edited = usage
        own, abroad = self._lexicon.letters.cost(key), self._lexicon.english_letters.cost(key)
        letters = {"bias": 1, "letters": own, "length": len(key)}
        short = max(0, 6 - len(key))
        yield Explanation(GARBLE, letters | {"english letters": abroad, "use": here})
        is_english = english > here + 1
        if not (is_attested or usage.is_english):
            yield Explanation(Origin.TERM, letters | {"letters": min(own, abroad)})
        if is_attested or ((here or edited > 1) and not is_english):
            evidence = {"use": here, "attested": is_attested, "short": short, "name": is_name}
            evidence |= {"edited": edited, "is edited": edited > 0}
            yield Explanation(Origin.ESTABLISHED, letters | evidence | {"english": english})
        if english:
            evidence = {
                "bias": 1,
                "english": english,
                "common": max(0.0, english - _COMMON_ENGLISH),
                "common length": len(key) * (english > _COMMON_ENGLISH),
                "used": here > 0,
                "use": here,
                "short": short,
            }
            looks = max(-6.0, min(own - abroad, 6.0))
            yield Explanation(
                Origin.ENGLISH, evidence | {"name": is_name, "looks": looks, "length": len(key)}
            )
        if len(key) <= 4 and key.isascii():
            evidence = {"bias": 1, "length": len(key), "use": here, "english": english}
            yield Explanation(
                Origin.ABBREVIATION, evidence | {"no vowel": self._vowels.isdisjoint(key)}
            )
        if case is not Case.LOWER:
            evidence = {case.name.lower(): 1, "letters": min(own, abroad), "length": len(key)}
            evidence |= {"use": here, "english": english, "name": is_name}
            evidence["edited"] = math.log1p(self._edited(key.capitalize()))
            yield Explanation(Origin.NAME, evidence | {"initials": short * (case is Case.UPPER)})

    def as_loan(self, key: str, usage: Usage) -> list[Explanation]:
        """token-et, synth-partier, baker-trainee."""
        found: list[tuple[float, int, Explanation]] = []
        for text, rest, role in self._parts(key):
            labelled = self._labelled.get(text)
            if labelled and labelled.meant:
                continue
            here, english, is_attested, is_name, _ = self._in_lists(text)
            is_right = bool(labelled and labelled.is_right)
            is_listed = self._lexicon.has(text)
            english = (
                english
                if english > _JUNK and (not is_listed or self._lexicon.is_english(text))
                else 0.0
            )
            is_term = here and len(text) >= _SHORTEST_TERM
            if (
                english
                or is_attested
                or is_name
                or is_term
                or is_right
                or (role == "first" and (here or is_listed))
            ):
                evidence = {
                    role: 1,
                    f"{role} rest": rest,
                    "english": english,
                    "part use": here,
                    "part attested": is_attested,
                    "part name": is_name,
                    "part labelled": is_right,
                    f"{role} listed": is_listed,
                    "short": max(0, 5 - len(text)),
                    "length": len(text),
                    "used": usage.here > 0,
                }
                rough = (
                    english
                    + here
                    + 4 * (is_attested + is_name + is_listed + is_right)
                    + 2 * len(text)
                    - rest
                )
                found.append((-rough, len(found), Explanation(Origin.LOAN, evidence)))
        best = [explanation for *_, explanation in sorted(found)[:_MOST_LOANS]]
        return [*best, *self._as_cognate(key)]

    def _as_cognate(self, key: str) -> Iterator[Explanation]:
        english = self._lexicon.english.get
        found = [(english(word), is_marked) for word, is_marked in self._cognates.of(key)]
        frequency, is_marked = max(found, default=(0.0, False))
        if frequency:
            evidence = {
                "cognate": 1,
                "cognate english": _level(frequency),
                "cognate length": min(len(key), _LONG_NAME),
                "cognate ending": is_marked,
                "cognate junk": _level(frequency) < _JUNK,
            }
            yield Explanation(Origin.LOAN, evidence)

    def slip(self, key: str, usage: Usage, rival: Suggestion, as_formed: float) -> Explanation:
        """`as_formed` is how common the word itself would be, by its parts."""
        text, level = rival.text, math.log(rival.frequency / _RAREST)
        sound_key = self._lexicon.candidates.sound_key
        is_homophone = sound_key(key) == sound_key(text)
        habit = self._habits.level(key, text.lower())
        edited = math.log1p(self._edited(text))
        own = self._analyser.readings(key)[:1]
        cells = own[0].lexeme.group.cells if own else ()
        is_same_lemma = any(own[0]._replace(change=c, ending="").form == text for c in cells)
        is_link = any(
            text in (key[:at] + self._link + key[at:], key[:at] + self._stem_ending + key[at:])
            or (text == key[: at - 1] + key[at:] and key[at - 1] in (self._link, self._stem_ending))
            for reading in own
            for at in accumulate(map(len, reading.parts))
        )
        return Explanation(
            SLIP,
            {
                "bias": 1,
                "frequency": level,
                "gain": min(max(math.log(rival.frequency / as_formed), -3.0), 9.0) - 9
                if as_formed
                else 0.0,
                "rare": min(level, 0.0),
                "slip": rival.slip,
                "further slips": max(0.0, rival.slip - 10),
                "cheap": rival.slip <= 5.5,
                "habit": habit,
                "no habit": not habit,
                "length": len(key),
                "short": max(0, 6 - len(key)),
                "longer": len(text) > len(key),
                "same length": len(text) == len(key),
                "other end": text[-1] != key[-1],
                "unlisted": not rival.listed,
                "two words": " " in text,
                "known pair": " " in text and bool(self._lexicon.pairs.get(text)),
                "name": text != text.lower(),
                "english": usage.english > 0,
                "english spelling": usage.english > 0 and is_homophone,
                "link": is_link,
                "link listed": is_link and rival.listed,
                "doubling": abs(len(text) - len(key)) == 1 and is_homophone and rival.slip <= 4.5,
                "homophone": is_homophone,
                "attested": usage.is_attested,
                "used slip": rival.slip * (usage.here > 0),
                "used frequency": level * (usage.here > 0),
                "unused rival": not (
                    rival.listed
                    or self._lexicon.unlisted.get(text)
                    or self._lexicon.attested.get(text)
                ),
                "used": usage.here > 0,
                "used habit": habit * (usage.here > 0),
                "edited rival": edited,
                "edited unlisted rival": edited > 0 and not rival.listed,
                "edited rivalry": edited if usage.here and not usage.edited else 0.0,
                "edited": usage.edited,
                "edited share": max(usage.edited - edited, -5.0) + 5 if usage.edited else 0.0,
                "link edited": edited if is_link else 0.0,
                "link unedited": is_link and not edited,
                "same lemma": is_same_lemma,
                "rival with ending": key.startswith(text) and key[len(text) :] in self._endings,
                "mends part": rival.mends_part,
                "labelled rival": not rival.listed and self._is_labelled(text),
                "missing link": is_link and len(text) > len(key),
                "usual link": is_link and self._link_lead(own[0], text),
                "other parts": bool(own and own[0].parts) and not rival.listed and not edited,
                "rivalry": max(-4.0, min(usage.here - level, 3.0)) + 4 if usage.here else 0.0,
            },
            text,
        )

    def name_slip(
        self, name: str, case: Case, usage: Usage, meant: str, slip: float, population: int
    ) -> Explanation:
        """People spell their names as they like, but a place has one spelling."""
        key, other, lexicon = name.lower(), meant.lower(), self._lexicon
        theirs, sound_key = self._in_lists(other), lexicon.candidates.sound_key
        is_homophone = sound_key(key) == sound_key(other)
        evidence = {
            case.name.lower(): 1,
            "use": theirs.here,
            "english": theirs.english,
            "edited": math.log1p(self._edited(meant)),
            "place": bool(population),
            "population": math.log1p(population),
            "slip": slip,
            "homophone": is_homophone,
            "homophone of person": is_homophone and not population,
            "other end": key[-2:] != other[-2:],
            "longer": len(other) > len(key),
            "same length": len(other) == len(key),
            "transposed": sorted(key) == sorted(other),
            "length": min(len(key), _LONG_NAME),
            "letters": lexicon.letters.cost(key) - lexicon.letters.cost(other),
            "used": bool(usage.here or usage.english),
        }
        return Explanation(NAME_SLIP, evidence, meant)

    def _is_labelled(self, key: str) -> bool:
        labelled = self._labelled.get(key)
        return bool(labelled and labelled.is_right)

    def _link_lead(self, reading: Reading, meant: str) -> float:
        """How much more usual the first part is with the suggestion's link, as a logarithm."""
        first, cost = reading.parts[0], self._analyser.compounder.element_cost
        other = meant[: len(first) + len(meant) - len(reading.form)]
        as_typed, as_meant = cost(first), cost(other)
        return 0.0 if as_typed is None or as_meant is None else as_typed - as_meant

    def _parts(self, key: str) -> Iterator[_Part]:
        compounder = self._analyser.compounder
        for stem, cost in self._stems(key):
            yield _Part(stem, cost, "stem")
        for cut in range(_SHORTEST_PART, len(key) - _SHORTEST_PART + 1):
            first, last = key[:cut], key[cut:]
            if heads := compounder.heads(last):
                if compounder.element_cost(first) is None:
                    yield _Part(first, heads.cost, "first")
                    if first.endswith(self._link) and cut > _SHORTEST_PART:
                        yield _Part(first[:-1], heads.cost + 2, "first")
            elif cut > _SHORTEST_PART and (use := self._lexicon.english.get(first)) > 1e-6:
                for stem, cost in [(last, 0.0), *self._stems(last)]:
                    if len(stem) > _SHORTEST_PART and self._lexicon.english.get(stem) > 1e-6:
                        yield _Part(stem, cost - math.log(use), "pair")
        for cut, (before, _) in compounder.starts(key).items():
            if (
                cut >= _SHORTEST_PART
                and len(key) - cut > _SHORTEST_PART
                and not compounder.heads(key[cut:])
            ):
                for stem, cost in [(key[cut:], 0.0), *self._stems(key[cut:])]:
                    if len(stem) > _SHORTEST_PART and not self._lexicon.has(stem):
                        yield _Part(stem, before + cost, "last")

    def _stems(self, key: str) -> Iterator[tuple[str, float]]:
        """What a word is without a native ending: commit-en, releas(e)-et, chat(t)-ene."""
        for cut in range(max(_SHORTEST_PART, len(key) - self._longest_ending), len(key)):
            if cost := self._endings.get(key[cut:]):
                stem = key[:cut]
                yield stem, cost
                if stem + self._stem_ending != key:
                    yield stem + self._stem_ending, cost + 0.5
                if stem[-1] == stem[-2] and cut > _SHORTEST_PART:
                    yield stem[:-1], cost + 1


def shortest_part(reading: Reading) -> int:
    """Its length, up to that of a part which no slip makes by chance. A suffix counts as 4."""
    head = reading.lexeme.lemma
    return min(*map(len, reading.parts), len(head) if head[0] != "-" else 4, _LONG_PART)


def _level(frequency: float) -> float:
    return 1 + max(0.0, math.log(frequency / _RAREST)) if frequency else 0.0
