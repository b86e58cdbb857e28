"""What a writer may have meant by a word."""

import math
import re
from collections.abc import Iterator, Sequence

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.spelling.in_use import WordsInUse
from samsvar.spelling.near_words import LEAST_LISTED, NearWords, Suggestion
from samsvar.spelling.slips import slips_in

#: A slip that costs no more is made from not knowing better.
_HABIT = 6.0
_SHORTEST_REPAIRED, _LONGEST_PART = 8, 16
_PLAIN_HEAD = 4
_MOST_GAPS = 8
_MOST_REPAIRS = 4
#: What a likely slip and a common part cost together.
_LEAST_REPAIR = 13.0
_REPAIR_SPREAD = 5.0
_TWICE = re.compile(r"(?=(..{1,3})\1)")
#: A word that is this common may be run together with one that only its parts explain.
_SMALL_WORD = 1e-3


class Suggester:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._vocabulary = analyser.vocabulary
        self._lexicon = analyser.vocabulary.lexicon
        self.slips = slips_in(language)
        self._edited = language.edited_text.count
        self._regular = language.spelling.regular_endings
        self._genitive_endings = analyser.genitives.endings
        self._link = language.formation.compound_link
        self._stem_ending = language.formation.stem_ending
        self.near_words = NearWords(analyser.vocabulary, self.slips)
        self._labelled = language.labelled
        self._in_use = WordsInUse(analyser, language, self.near_words)
        # A word is judged again for each way that it is capitalised.
        self.in_use = memo(self._find_in_use, 2_500)
        self._repairs = memo(self._find_repairs, 1_000)

    def _find_in_use(self, word: str) -> Sequence[Suggestion]:
        """The few that even a plain compound may be a slip for. It is the quickest search."""
        found = self._with_parts_put_right(word)
        for text in self._in_use.near(word):
            found += self._if_word(text, self.slips.cost(word, text))
        if not self._edited(word):
            for text in self._in_use.labelled_near(word):
                use = max(self._lexicon.use(text), LEAST_LISTED)
                found.append(Suggestion(text, self.slips.cost(word, text), use, listed=False))
            found += self._relinked(word)
        return found

    def _with_parts_put_right(self, word: str) -> list[Suggestion]:
        return [
            found._replace(mends_part=True)
            for text in self._in_use.with_parts_put_right(word)
            for found in self._if_word(text, min(self.slips.cost(word, text), _HABIT))
        ]

    def near(self, word: str, may_split: bool) -> list[Suggestion]:
        """For a lower-case word: what else one slip leads to."""
        found = [*self.near_words.nearest(word), *self._unstuttered(word)]
        found += self._relinked(word) if self._edited(word) else ()
        # A long last part that is listed has its right ending.
        readings = self._analyser.readings(word)
        if (
            not readings
            or len(readings[0].lexeme.lemma) < _PLAIN_HEAD
            or is_far_fetched(readings[0])
        ):
            found += self.reinflections(word)
        found += self.splits(word) if may_split else ()
        if name := self._lexicon.name(word):
            usual = self._lexicon.unlisted.get(word) + LEAST_LISTED
            found.append(Suggestion(name, self.slips.costs.capital, usual))
        return found

    def far(self, word: str, near: list[Suggestion]) -> list[Suggestion]:
        """The rest, unless one of the near ones is hard to beat."""
        found: list[Suggestion] = []
        if (
            min((s.slip for s in near if s.listed and " " not in s.text), default=99) > _HABIT
            or len(word) < 6
        ):
            found += self.near_words.near(word)
        # An English word has no native parts to put right.
        is_explained = (
            min((s.slip for s in near + found if " " not in s.text), default=99) <= _HABIT
        )
        if not is_explained and self._lexicon.english.get(word) < 1e-7:
            found += self._repairs(word)
            if not self._analyser.readings(word):
                found += [*self._far_splits(word), *self._genitives(word)]
        return found

    def _genitives(self, word: str) -> Iterator[Suggestion]:
        """They are not listed, so the slip is sought in what stands before the ending."""
        for ending in self._genitive_endings(word):
            for near in self.near_words.nearest(word.removesuffix(ending))[:_MOST_REPAIRS]:
                yield from self._if_word(near.text + ending, near.slip)

    def _relinked(self, word: str) -> Iterator[Suggestion]:
        """A compound with another link between its parts, or a part with a consonant doubled."""
        compounder = self._analyser.compounder
        readings = self._analyser.readings(word)
        for cut in range(_PLAIN_HEAD, len(word) - _PLAIN_HEAD + 1) if not readings else ():
            if compounder.heads(word[cut:]) and compounder.element_cost(word[:cut] + self._link):
                text = word[:cut] + self._link + word[cut:]
                yield from self._if_word(text, self.slips.cost(word, text))
        for reading in readings[:1]:
            start = 0
            for part in reading.parts:
                usual = compounder.element_cost(part) or math.inf
                others = {part + self._link, part + self._stem_ending, part + part[-1], part[:-1]}
                rest = word[start + len(part) :]
                for other in sorted(others):
                    # Two last parts may be one word that lacks a consonant: rap-orten.
                    is_one = start and other == part + part[-1] and self._lexicon.has(other + rest)
                    if is_one or (compounder.element_cost(other) or math.inf) < usual:
                        text = word[:start] + other + rest
                        yield from self._if_word(text, self.slips.cost(word, text))
                start += len(part)

    def _unstuttered(self, word: str) -> Iterator[Suggestion]:
        """Without letters that were typed twice: illustustrasjon."""
        for twice in _TWICE.finditer(word):
            text = word[: twice.start()] + word[twice.end(1) :]
            if self._vocabulary.has(text) or self._edited(text):
                yield from self._if_word(text, self.slips.costs.syllable)

    def reinflections(self, word: str) -> Iterator[Suggestion]:
        """The right form of a lemma that was given a regular ending: moduset → modusen."""
        for ending in ("", *self._genitive_endings(word)):
            for lemma, word_class, slot in self._regular_readings(word.removesuffix(ending)):
                for reading in self._analyser.stems(lemma)[:6]:
                    is_lemma = reading.word_class == word_class and reading.lemma == lemma
                    if is_lemma and not is_far_fetched(reading):
                        for form in reading.lexeme.forms(slot):
                            text = reading.with_form(form) + ending
                            yield from self._if_word(text, self.slips.costs.inflection)

    def _regular_readings(self, word: str) -> Iterator[tuple[str, str, str]]:
        """Each lemma, class and slot that would give the word if the lemma were regular."""
        for word_class, slots in self._regular.items():
            for slot, endings in slots.items():
                for ending in endings:
                    if word.endswith(ending) and len(word) - len(ending) > 2:
                        stem = word.removesuffix(ending)
                        yield from (
                            (lemma, word_class, slot) for lemma in (stem, stem + self._stem_ending)
                        )

    def splits(self, word: str) -> Iterator[Suggestion]:
        """Two words run together: idag."""
        for cut in range(1, len(word) - 1):
            first = self._vocabulary.frequency(word[:cut])
            if first > 1e-6:
                pair = f"{word[:cut]} {word[cut:]}"
                by_chance = first * self._vocabulary.frequency(word[cut:])
                if cut > 2 and len(word) - cut > 2 and first < 1e-4:
                    by_chance /= 100  # Two content words would rather be a compound.
                frequency = self._lexicon.pairs.get(pair) or by_chance / 30
                # Words are run together when one of them is short and common.
                is_likely = self._lexicon.pairs.get(pair) or max(first, by_chance / first) > 1e-4
                if frequency > 1e-10 and is_likely and (cut > 1 or first > 5e-3):
                    yield Suggestion(pair, self.slips.costs.space, frequency)

    def _far_splits(self, word: str) -> Iterator[Suggestion]:
        """A small word beside a rare one, or beside a compound: denstillfarne, golfballenehans."""
        for cut in {*range(2, _PLAIN_HEAD + 1), *range(len(word) - _PLAIN_HEAD, len(word) - 1)}:
            small, other = sorted((word[:cut], word[cut:]), key=len)
            use = self._vocabulary.frequency(small) if len(other) > _PLAIN_HEAD else 0.0
            for rest in self._if_word(other, 0.0) if use > _SMALL_WORD else ():
                pair, frequency = f"{word[:cut]} {word[cut:]}", use * rest.frequency
                yield Suggestion(pair, self.slips.costs.space, max(frequency, 1e-11), rest.listed)

    def _find_repairs(self, word: str) -> Sequence[Suggestion]:
        """Corrections to one part of a compound."""
        if len(word) < _SHORTEST_REPAIRED:
            return ()
        compounder, ceiling = self._analyser.compounder, math.inf
        lefts = {at: cost for at, (cost, _) in compounder.starts(word).items() if at != 2}
        lefts[0] = 0.0
        rights = {len(word): 0.0}
        rights.update((len(word) - len(ending), 5.0) for ending in self._genitive_endings(word))
        for at in range(3, len(word) - 2):
            if heads := compounder.heads(word[at:]):
                rights[at] = heads.cost
        for end in [end for end in rights if 6 < end < len(word) - 2]:
            for at in range(3, end - 2):
                if at not in rights and (cost := compounder.element_cost(word[at:end])):
                    rights[at] = rights[end] + cost
        # The more that the sound parts explain, the likelier it is that the fault lies between.
        gaps = sorted(
            (left_cost + right_cost + 2.2 * (end - start), start, end)
            for start, left_cost in lefts.items()
            for end, right_cost in rights.items()
            if 3 <= end - start < len(word)
        )
        guesses = {}
        for _, start, end in gaps[:_MOST_GAPS]:
            if lefts[start] + rights[end] + _LEAST_REPAIR > ceiling:
                continue
            for part, cost in self._other_parts(word[start:end], is_last=end >= len(word) - 1):
                if (total := lefts[start] + cost + rights[end]) < ceiling:
                    guesses[word[:start] + part + word[end:]] = total
                    ceiling = min(ceiling, total + _REPAIR_SPREAD)
        # Analysing a word is dear, so only the best guesses are.
        best = sorted(guesses, key=guesses.__getitem__)[:_MOST_REPAIRS]
        return [s for text in best for s in self._if_word(text, self.slips.cost(word, text))]

    def _other_parts(self, part: str, is_last: bool) -> list[tuple[str, float]]:
        """What a part may have been, each with the cost of the slip and of the part itself."""
        compounder = self._analyser.compounder
        nearest = self.near_words.nearest(part)
        if not nearest and is_last and _SHORTEST_REPAIRED <= len(part) <= _LONGEST_PART:
            nearest = [] if compounder.heads(part) else self.near_words.near(part)
        near = {s.text: s.slip for s in sorted(nearest, key=lambda s: s.rank)[:4]}
        if is_last:
            heads = {text: compounder.heads(text) for text in near}
            return [(text, near[text] + found.cost) for text, found in heads.items() if found]
        relinking = self.slips.costs.omission
        parts = (
            dict.fromkeys([part + self._link, part + self._stem_ending, part[:-1]], relinking)
            | near
        )
        parts |= {text + self._link: slip + relinking for text, slip in near.items()}
        if part[-1] in (self._link, self._stem_ending):
            parts |= {s.text + part[-1]: s.slip for s in self.near_words.nearest(part[:-1])}
        costs = {text: compounder.element_cost(text) for text in parts}
        return [(text, parts[text] + cost) for text, cost in costs.items() if cost is not None]

    def _if_word(self, text: str, slip: float) -> Iterator[Suggestion]:
        readings = self._analyser.analyse(text)
        weight = sum(reading.weight for reading in readings)
        if self._vocabulary.has(text):
            yield Suggestion(text, slip, max(weight, LEAST_LISTED))
        elif readings:
            is_attested = bool(self._lexicon.attested.get(text) or self._edited(text))
            in_use = self._lexicon.unlisted.get(text) or LEAST_LISTED * is_attested
            is_plausible = in_use or not is_far_fetched(readings[0])
            if is_plausible and not self._is_misspelled(text, in_use):
                yield Suggestion(text, slip, math.sqrt(weight * max(weight, in_use)), listed=False)

    def _is_misspelled(self, text: str, in_use: float) -> bool:
        """One misspelling is no suggestion for another."""
        if self._lexicon.phrase(text) or self._lexicon.replacements(text) is not None:
            return True
        if labelled := self._labelled.get(text):
            return bool(labelled.meant)
        return any(rival.frequency > in_use for rival in self.near_words.doublings(text))
