"""A determiner or an adjective that does not agree with its noun: en hus, et stor hus."""

from collections.abc import Iterator

from samsvar.morphology.capitals import with_capitals_of
from samsvar.morphology.features import Cells
from samsvar.rules.agreement.construction import Construction, disagreement
from samsvar.rules.rule import Match
from samsvar.syntax.passage import Passage
from samsvar.syntax.phrases import Phrase

#: How much of a word's use must be as a noun, or as a modifier, to build an alarm on it.
_MOSTLY = 0.75
_OFTEN = 0.2


class DeterminedPhrases(Construction):
    def matches(self, passage: Passage) -> Iterator[Match]:
        for start in passage.where(self.phrases.is_determiner):
            phrase = self._clash(passage, start)
            if (
                phrase
                and self.phrases.is_certain(passage, phrase)
                and self._is_noun(passage, phrase)
            ):
                yield from self._match(passage, phrase)

    def _clash(self, passage: Passage, start: int) -> Phrase | None:
        """The longest phrase, unless some likely way to read the words agrees."""
        longest = None
        for longest in self.phrases.parses(passage, start):
            noun, modifier, _ = self.phrases.roles(passage.text_at(longest.noun))
            if noun.share > modifier.share / 4 and self.phrases.settle(passage, longest):
                return None
        return longest if longest and not self.phrases.settle(passage, longest) else None

    def _is_noun(self, passage: Passage, phrase: Phrase) -> bool:
        """Whether the last word is a noun here, and the head of the phrase."""
        text, after = passage.text_at(phrase.noun), passage.text_at(phrase.noun + 1)
        noun, modifier, is_genitive = self.phrases.roles(text)
        if is_genitive or not self.tools.speller.knows(text) or not passage.is_whole(phrase.noun):
            return False
        if text != text.lower() and text[0].islower():
            return False  # Words that have run together.
        if passage.share(phrase.noun, "pres", "past") > 0.1 and self.phrases.may_stand_alone(
            passage, phrase
        ):
            return False
        # A loan's gender is seldom settled, and "en nummer to" is no number.
        if self.is_gender_in_doubt(noun.readings[0].reading.lexeme):
            return False
        if after.isdecimal() or self.tools.analyser.numerals.of(after):
            return False
        if passage.is_plain_word(phrase.noun + 1):
            following = self.phrases.roles(after)
            # The phrase may go on: et rock band, en utrolig stor, et ti minutters.
            if modifier.cells and (following.noun.cells or following.modifier.cells):
                return False
            if following.noun.share > _MOSTLY and self.phrases.settle(
                passage, phrase._replace(noun=phrase.noun + 1)
            ):
                return False
        # A word that is often a verb may follow a pronoun or an adjective that stands alone.
        chance = passage.chance(phrase.noun, "noun")
        return modifier.share < _OFTEN and chance > (0.3 if noun.share >= _MOSTLY else 0.9)

    def _match(self, passage: Passage, phrase: Phrase) -> Iterator[Match]:
        """The noun is taken as right, and as few words as possible are changed to suit it."""
        text = passage.text_at(phrase.noun)
        word = passage.text_at(phrase.determiner).lower()
        noun = self.phrases.roles(text).noun
        if wanted := self._as_indefinite(passage, phrase):
            forms = self.inflected(noun, wanted)
            yield from self.clash(passage, phrase.noun, phrase.determiner, forms[:1])
            return
        possible = self.phrases.noun_cells(word, noun.cells)
        cells = [1 << bit for bit in range(possible.bit_length()) if possible >> bit & 1]
        repairs = [changes for cell in cells if (changes := self._repair(passage, phrase, cell))]
        if not repairs:
            return
        changes = min(repairs, key=len)
        start, end = passage.starts[min(changes)], passage.end(max(changes))
        fixed = passage.text[start:end]
        for at in sorted(changes, reverse=True):
            new = with_capitals_of(passage.texts[at], changes[at])
            fixed = fixed[: passage.starts[at] - start] + new + fixed[passage.end(at) - start :]
        shown = " ".join(passage.text[start:end].split())
        yield Match(start, end, disagreement(shown, text), (fixed,))

    def _as_indefinite(self, passage: Passage, phrase: Phrase) -> Cells:
        """What a definite noun should be after a word that takes none: et bildet, min kona."""
        word = passage.texts[phrase.determiner].lower()
        cells = self.phrases.roles(passage.texts[phrase.noun]).noun.cells
        if cells & self.cells("ind") or not self.phrases.takes_indefinite(word):
            return 0
        own = self.features.open_in("definiteness", self.cells(self.phrases.forms_of(word)[word]))
        return own & self.features.open_in("definiteness", cells) & self.cells("ind")

    def _repair(self, passage: Passage, phrase: Phrase, cell: Cells) -> dict[int, str]:
        """The words that must change for the phrase to be in a cell; none if it cannot be."""
        changes = {}
        for at in (phrase.determiner, *phrase.modifiers):
            text = passage.text_at(at).lower()
            if at == phrase.determiner:
                named = self.phrases.forms_of(text)
                forms = [form for form in named if self.features.cells(named[form]) & cell]
            else:
                role = self.phrases.roles(text).modifier
                forms = [text] if role.cells & cell else self.inflected(role, cell)
            if not forms:
                return {}
            if text not in forms:
                changes[at] = forms[0]
        return changes
