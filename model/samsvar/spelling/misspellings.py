"""The explanations by which an unlisted word is a slip for another word, or for a name."""

import math
from itertools import accumulate

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.spelling.explanations import LONG_NAME, NAME_SLIP, SLIP, Explanation
from samsvar.spelling.habits import Habits
from samsvar.spelling.judgement import Case
from samsvar.spelling.near_words import Suggestion
from samsvar.spelling.usage import RAREST, Usage, Usages


class Misspellings:
    def __init__(self, analyser: Analyser, language: Language, usages: Usages) -> None:
        self._analyser, self._usages = analyser, usages
        self._lexicon = analyser.vocabulary.lexicon
        self._habits = Habits(language)
        self._edited = language.edited_text.count
        self._labelled = language.labelled
        self._link = language.formation.compound_link
        self._stem_ending = language.formation.stem_ending
        self._endings = language.spelling.loan_endings

    def slip(self, key: str, usage: Usage, rival: Suggestion, as_formed: float) -> Explanation:
        """`as_formed` is how common the word itself would be, by its parts."""
        text, level = rival.text, math.log(rival.frequency / RAREST)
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
        theirs, sound_key = self._usages.in_lists(other), lexicon.candidates.sound_key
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
            "length": min(len(key), LONG_NAME),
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
