"""A determiner or an adjective that does not agree with its noun: en hus, et stor hus."""

from collections.abc import Iterator

from samsvar.morphology.capitals import with_capitals_of
from samsvar.morphology.features import Cells
from samsvar.paradigms.lexeme import Lexeme
from samsvar.rules.base import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.text.passage import Passage
from samsvar.text.phrases import Phrase, Role
from samsvar.variation.house_style import HouseStyle

#: How much of a word's use must be as a noun, or as a modifier, to build an alarm on it.
_MOSTLY = 0.75
_OFTEN = 0.2
_RARE = 3e-7


class AgreementRule(PassageRule):
    summary = "A determiner or adjective that does not agree with its noun"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        self._phrases = tools.phrases
        self._features = tools.phrases.features
        self._endings: list[str] = tools.language.table("agreement")["definite"]["endings"]

    def matches(self, passage: Passage) -> Iterator[Match]:
        for start in passage.where(self._phrases.is_determiner):
            phrase = self._clash(passage, start)
            if (
                phrase
                and self._phrases.is_certain(passage, phrase)
                and self._is_noun(passage, phrase)
            ):
                yield from self._match(passage, phrase)

    def _clash(self, passage: Passage, start: int) -> Phrase | None:
        """The longest phrase, unless some likely way to read the words agrees."""
        longest = None
        for longest in self._phrases.parses(passage, start):
            noun, modifier, _ = self._phrases.roles(passage.text_at(longest.noun))
            if noun.share > modifier.share / 4 and self._phrases.settle(passage, longest):
                return None
        return longest if longest and not self._phrases.settle(passage, longest) else None

    def _is_noun(self, passage: Passage, phrase: Phrase) -> bool:
        """Whether the last word is a noun here, and the head of the phrase."""
        text, after = passage.text_at(phrase.noun), passage.text_at(phrase.noun + 1)
        noun, modifier, is_genitive = self._phrases.roles(text)
        if is_genitive or not self.tools.speller.knows(text) or not passage.is_whole(phrase.noun):
            return False
        # A loan's gender is seldom settled, and "en nummer to" is no number.
        if self._is_gender_in_doubt(noun.readings[0].reading.lexeme):
            return False
        if after.isdecimal() or self.tools.analyser.numerals.of(after):
            return False
        if passage.is_plain_word(phrase.noun + 1):
            following = self._phrases.roles(after)
            # The phrase may go on: et rock band, en utrolig stor, et ti minutters.
            if modifier.cells and (following.noun.cells or following.modifier.cells):
                return False
            if following.noun.share > _MOSTLY and self._phrases.settle(
                passage, phrase._replace(noun=phrase.noun + 1)
            ):
                return False
        # A word that is often a verb may follow a pronoun or an adjective that stands alone.
        chance = passage.chance(phrase.noun, "noun")
        return modifier.share < _OFTEN and chance > (0.3 if noun.share >= _MOSTLY else 0.9)

    def _is_gender_in_doubt(self, noun: Lexeme) -> bool:
        """A loan, or a rare noun that is as often given another gender's ending: skriptet."""
        lexicon, own = self.tools.lexicon, noun.forms("sg.def")
        if lexicon.is_loan(noun.lemma):
            return True
        usual = sum(map(lexicon.frequency, own))
        others = [noun.lemma + ending for ending in self._endings if noun.lemma + ending not in own]
        uses = [lexicon.frequency(form) or lexicon.unlisted.get(form) for form in others]
        return bool(own) and usual < _RARE and max(uses, default=0.0) > usual

    def _match(self, passage: Passage, phrase: Phrase) -> Iterator[Match]:
        """The noun is taken as right, and as few words as possible are changed to suit it."""
        text = passage.text_at(phrase.noun)
        word = passage.text_at(phrase.determiner).lower()
        possible = self._phrases.noun_cells(word, self._phrases.roles(text).noun.cells)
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
        yield Match(start, end, f"'{shown}' does not agree with '{text}'", (fixed,))

    def _repair(self, passage: Passage, phrase: Phrase, cell: Cells) -> dict[int, str]:
        """The words that must change for the phrase to be in a cell; none if it cannot be."""
        changes = {}
        for at in (phrase.determiner, *phrase.modifiers):
            text = passage.text_at(at).lower()
            if at == phrase.determiner:
                named = self._phrases.forms_of(text)
                forms = [form for form in named if self._features.cells(named[form]) & cell]
            else:
                role = self._phrases.roles(text).modifier
                forms = [text] if role.cells & cell else self._inflected(role, cell)
            if not forms:
                return {}
            if text not in forms:
                changes[at] = forms[0]
        return changes

    def _inflected(self, role: Role, cell: Cells) -> list[str]:
        reading = role.readings[0].reading
        degree = reading.slot.partition(".")[0] if "." in reading.slot else ""
        others = [
            reading._replace(slot=slot, change=change)
            for change, slots in reading.lexeme.group.cells.items()
            for slot in slots
            if slot.startswith(degree)
        ]
        fitting = [other for other in others if self._features.of(other) & cell]
        return [other.form for other in sorted(fitting, key=self.tools.variants.share)[::-1]]
