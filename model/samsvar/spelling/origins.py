"""The explanations by which an unlisted word was meant as it stands, and that it is a garble."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.spelling.cognates import Cognates
from samsvar.spelling.explanations import GARBLE, LONG_NAME, Explanation
from samsvar.spelling.judgement import Case, Origin
from samsvar.spelling.usage import JUNK, RAREST, Usage, Usages, level_of

_COMMON_ENGLISH = 6.5
_SHORTEST_PART, _LONG_PART, _SHORTEST_TERM = 3, 7, 8
_MOST_LOANS = 3


class _Part(NamedTuple):
    """An unlisted word's foreign part, and the cost of the native rest."""

    text: str
    rest: float
    role: str


class Origins:
    def __init__(self, analyser: Analyser, language: Language, usages: Usages) -> None:
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._cognates = Cognates(language)
        self._usages = usages
        self._edited = language.edited_text.count
        self._labelled = language.labelled
        self._vowels = frozenset(language.letters.vowels)
        self._perfect = language.slots.perfect
        self._link = language.formation.compound_link
        self._stem_ending = language.formation.stem_ending
        self._endings = language.spelling.loan_endings
        self._longest_ending = max(map(len, self._endings))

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
        weight = math.log(sum([reading.weight for reading in readings]) / RAREST)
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
            here, english, is_attested, is_name, _ = self._usages.in_lists(text)
            is_right = bool(labelled and labelled.is_right)
            is_listed = self._lexicon.has(text)
            english = (
                english
                if english > JUNK and (not is_listed or self._lexicon.is_english(text))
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
                "cognate english": level_of(frequency),
                "cognate length": min(len(key), LONG_NAME),
                "cognate ending": is_marked,
                "cognate junk": level_of(frequency) < JUNK,
            }
            yield Explanation(Origin.LOAN, evidence)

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
