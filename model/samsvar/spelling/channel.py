"""Was an unlisted word meant? Its explanations are weighed against each other: a noisy channel."""

import math
from collections.abc import Iterable, Iterator

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.spelling.explanations import GARBLE, MISSPELT, Explanation
from samsvar.spelling.judgement import Case, Judgement, Origin
from samsvar.spelling.misspellings import Misspellings
from samsvar.spelling.names import Names
from samsvar.spelling.near_words import Suggestion
from samsvar.spelling.origins import Origins, shortest_part
from samsvar.spelling.suggestions import Suggester
from samsvar.spelling.usage import Usage, Usages
from samsvar.spelling.weighing import score

#: Searching is dear. It is spared where an explanation leads a slip that was not found by these log
#: odds, which changes the outcome for under one slip in a hundred.
_BEYOND_SEARCH = 5.5
#: A compound of long parts that so many edited documents have is right, unless it is labelled.
_OFTEN_EDITED = math.log1p(5)
_LONG_PART = 4
#: A suggestion with less of the probability that the word is wrong is far-fetched. So are all, if
#: the best one has less than the second.
_LEAST_SHARE, _LEAST_BEST_SHARE = math.log(0.01), math.log(0.15)
_MOST_SUGGESTIONS = 8
#: Log odds of a slip that are worth a second look, and a search for better suggestions.
_NEGLIGIBLE, _IN_DOUBT = -3.8, -2.4


class Channel:
    def __init__(self, analyser: Analyser, language: Language, names: Names) -> None:
        self._analyser, self._names = analyser, names
        self._usages = usages = Usages(analyser, language)
        self._origins = Origins(analyser, language, usages)
        self._misspellings = Misspellings(analyser, language, usages)
        self._weights: dict[str, dict[str, float]] = vars(language.explanation_weights)
        self.suggester = Suggester(analyser, language)

    def judge(self, word: str, case: Case) -> Judgement:
        key = word.lower()
        usage = self._usages.of(key)
        readings = self._analyser.readings(word)
        shortest = shortest_part(readings[0]) if readings else 0
        if shortest >= _LONG_PART and usage.edited >= _OFTEN_EDITED:
            return Judgement(Origin.FORMED)
        scored = self._scored(self._formed(word, usage))
        scored += self._scored(self._origins.as_whole(key, usage, case))
        enough = next(value for value, found in scored if found.kind == GARBLE) + _BEYOND_SEARCH
        rivals = [*self.suggester.in_use(key)]
        if shortest + (usage.edited > 1) > _LONG_PART and _best(scored) > enough:
            return _weigh(scored + self._scored(self._slips(word, case, usage, rivals)))
        rivals += self.suggester.near(key, case is not Case.INNER)
        slips = self._scored(self._slips(word, case, usage, rivals))
        if _best(scored) < max(enough, _best(slips) - _NEGLIGIBLE):
            scored += self._scored(self._origins.as_loan(key, usage))
        # A slip easily leaves a short word behind: referat-tet.
        is_by_chance = 0 < shortest < _LONG_PART and not usage.edited
        is_unexplained = _best(scored) < enough and not usage.is_english
        is_open = is_by_chance or is_unexplained or _best(scored) < _best(slips) - _IN_DOUBT
        if is_open and case is not Case.INNER:
            rivals += self.suggester.far(key, rivals)
            slips = self._scored(self._slips(word, case, usage, rivals))
        return _weigh(scored + slips)

    def explanations(self, word: str, case: Case) -> list[Explanation]:
        """Every one, with no search spared."""
        key = word.lower()
        usage = self._usages.of(key)
        near = [*self.suggester.in_use(key), *self.suggester.near(key, case is not Case.INNER)]
        far = self.suggester.far(key, near) if case is not Case.INNER else []
        return [
            *self._formed(word, usage),
            *self._origins.as_whole(key, usage, case),
            *self._origins.as_loan(key, usage),
            *self._slips(word, case, usage, near + far),
        ]

    def _formed(self, word: str, usage: Usage) -> list[Explanation]:
        readings = self._analyser.readings(word)
        return [self._origins.formed(word.lower(), readings, usage)] if readings else []

    def _slips(
        self, word: str, case: Case, usage: Usage, rivals: list[Suggestion]
    ) -> Iterator[Explanation]:
        key, readings = word.lower(), self._analyser.readings(word)
        # A word that takes an ending is no slip for the word without it, and a name not for itself.
        same = {key, word, *(key.removesuffix(reading.ending) for reading in readings[:1])}
        same.add(key.capitalize() if key != word else key)
        ranked = sorted(rivals, key=lambda rival: (rival.mends_part, -rival.rank))
        best = {rival.text: rival for rival in ranked if rival.text not in same}
        if case is not Case.LOWER:
            name = key.capitalize()
            for meant in dict.fromkeys([*self._names.near(name), *filter(str.istitle, best)]):
                best.pop(meant, None)
                slip = self.suggester.slips.cost(key, meant.lower())
                population = self._names.population(meant)
                yield self._misspellings.name_slip(name, case, usage, meant, slip, population)
        # One made-up compound is no reason to doubt another that is as likely.
        least = 2 * sum([reading.weight for reading in readings])
        for rival in best.values():
            if rival.listed or rival.mends_part or rival.frequency > least:
                yield self._misspellings.slip(key, usage, rival, least)

    def _scored(self, explanations: Iterable[Explanation]) -> list[tuple[float, Explanation]]:
        return [(score(found.evidence, self._weights[found.kind]), found) for found in explanations]


def _best(scored: list[tuple[float, Explanation]]) -> float:
    return max([value for value, found in scored if found.kind != GARBLE], default=-math.inf)


def _weigh(scored: list[tuple[float, Explanation]]) -> Judgement:
    scored.sort(key=lambda pair: -pair[0])
    top, wrong, meant = scored[0][0], 1e-12, 1e-12
    for value, found in scored:
        if found.kind in MISSPELT:
            wrong += math.exp(value - top)
        else:
            meant += math.exp(value - top)
    origin = next(Origin(found.kind) for _, found in scored if found.kind not in MISSPELT)
    # Each suggestion's share of the probability that the word is wrong.
    shares = [(f.meant, value - top - math.log(wrong)) for value, f in scored if f.meant]
    if not shares or shares[0][1] < _LEAST_BEST_SHARE:
        shares = []
    is_wrong = math.log(wrong / (wrong + meant))
    likely = [(text, share + is_wrong) for text, share in shares if share > _LEAST_SHARE]
    return Judgement(origin, math.log(wrong / meant), likely[:_MOST_SUGGESTIONS])
