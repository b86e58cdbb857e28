"""A compound that is written as two words: ventilasjons anlegg."""

from collections.abc import Iterator

from samsvar.morphology.capitals import with_capitals_of
from samsvar.morphology.joining import First, Join, Joiner
from samsvar.rules.base import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.text.passage import Passage
from samsvar.text.phrases import Phrase
from samsvar.variation.house_style import HouseStyle

_SURELY, _MOSTLY, _OFTEN = 0.93, 0.7, 0.3
#: How far back a phrase's determiner may stand.
_REACH = 5


class SplitCompoundRule(PassageRule):
    summary = "A compound that is written as two words"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        table = tools.language.table("splits")
        self._measures = frozenset(table["measures"].split())
        self._adverbials = frozenset(table["adverbials"])
        self._genitive = {name: frozenset(words) for name, words in table["genitive"].items()}
        self._before_nouns = frozenset(table["before_nouns"])
        self._phrases = tools.phrases
        self._cells = tools.phrases.features.cells
        self._joiner = Joiner(tools.analyser, tools.analyser.readings, tools.speller.knows)

    def matches(self, passage: Passage) -> Iterator[Match]:
        firsts = set(passage.where(self._joiner.may_begin))
        for at in (at - 1 for at in passage.where(self._joiner.may_end) if at - 1 in firsts):
            text, second = passage.texts[at : at + 2]
            join = self._joiner.join(text, second)
            if join and self._is_split(passage, at, join) and self.tools.speller.knows(join.word):
                message, fix = f"'{text} {second}' is one word", with_capitals_of(text, join.word)
                yield Match(passage.starts[at], passage.end(at + 1), message, (fix,))

    def _is_split(self, passage: Passage, at: int, join: Join) -> bool:
        text, before = passage.text_at(at), passage.text_at(at - 1).lower()
        if (
            passage.text[passage.end(at) : passage.starts[at + 1]] != " "
            or passage.is_name(at)
            or not (passage.is_whole(at) and passage.is_whole(at + 1))
            or f"{before} {text}" in self._adverbials
            or (passage.starts_sentence(at) and passage.chance(at, "imp") > _OFTEN)
        ):
            return False
        if not join.is_known and join.first in (First.VERB, First.ADJECTIVE):
            return False
        noun = self._phrases.roles(passage.text_at(at + 1)).noun
        is_definite = not noun.cells & self._cells("ind")
        if join.first is First.BOUND:
            return join.is_known or join.is_usual
        if join.first is First.GENITIVE:
            return self._is_no_genitive(passage, at, join, is_definite)
        if join.first is First.NOUN:
            return self._are_one_noun(passage, at, join, is_definite)
        if noun.share < _MOSTLY:
            return False
        if join.first is First.ADJECTIVE:
            # Before a definite noun it would need an article and an ending: i stor byen.
            return is_definite and before in self._before_nouns
        return before in self._before_nouns or self._follows_adjective(passage, at)

    def _is_no_genitive(self, passage: Passage, at: int, join: Join, is_definite: bool) -> bool:
        """A genitive takes no definite noun, and in the singular it needs a determiner."""
        before, text, after = (passage.text_at(at + n).lower() for n in (-1, 0, 1))
        if (
            not (join.is_known or join.is_usual)
            or before in self._genitive["stands_alone_after"]
            or text in self._genitive["definite"]
            or not self._is_noun(passage, at + 1, _OFTEN)
        ):
            return False
        if is_definite:
            return True
        phrase = self._phrase_to(passage, at)
        may_be_counted = self._may_be_plural(before) or not join.is_known
        return not (
            join.lemma in self._measures
            or after in self._genitive["nouns"]
            or before in self._genitive["determiners"]
            or (phrase and self._phrases.settle(passage, phrase))
            or (self._may_be_plural(text) and may_be_counted and not join.is_listed)
            or (
                self._may_be_plural(text)
                and self._may_be_plural(after)
                and not (phrase or join.is_listed)
            )
            or (passage.is_name(at - 1) and self.tools.analyser.genitives.endings(before))
        )

    def _may_be_plural(self, text: str) -> bool:
        """Or to count one: ulike lands regjeringer, to lands."""
        readings = self.tools.analyser.readings(text) if text.isalpha() else []
        plural = self._cells("pl")
        return text.isdecimal() or any(self._phrases.features.of(r) & plural for r in readings)

    def _are_one_noun(self, passage: Passage, at: int, join: Join, is_definite: bool) -> bool:
        if join.lemma in self._measures and not is_definite:
            return False
        phrase = self._phrase_to(passage, at)
        fits_first = phrase is not None and bool(self._phrases.settle(passage, phrase))
        if phrase and not fits_first and self._phrases.is_certain(passage, phrase):
            # The determiner belongs to the second noun: et data spill.
            fits_second = self._phrases.settle(passage, phrase._replace(noun=at + 1))
            may_modify = self._phrases.roles(passage.text_at(at)).modifier.cells
            if fits_second and not may_modify and self._is_noun(passage, at + 1, _MOSTLY):
                return True
        # The second may be the subject of a clause about the first: en bok forlaget gav ut.
        if not join.is_known or (fits_first and is_definite and self._verb_at(passage, at + 2)):
            return False
        is_first_noun = passage.text_at(at - 1).lower() in self._before_nouns or fits_first
        return (is_first_noun or self._is_noun(passage, at, _MOSTLY)) and self._is_noun(
            passage, at + 1, _OFTEN if is_first_noun else _MOSTLY
        )

    def _verb_at(self, passage: Passage, at: int) -> bool:
        """Or an adverb, which may stand before it."""
        readings = passage.possible(at) if passage.is_plain_word(at) else []
        return any(reading.word_class in ("verb", "adverb") for reading in readings[:1])

    def _phrase_to(self, passage: Passage, at: int) -> Phrase | None:
        for start in range(at - 1, max(-1, at - _REACH), -1):
            if self._phrases.is_determiner(passage.text_at(start)):
                return next((p for p in self._phrases.parses(passage, start) if p.noun == at), None)
        return None

    def _follows_adjective(self, passage: Passage, at: int) -> bool:
        """After a determiner and an adjective no verb can come: en vill tegne serie."""
        phrase = Phrase(at - 2, (at - 1,), at + 1)
        return (
            self._phrases.is_determiner(passage.text_at(at - 2))
            and self._phrases.roles(passage.text_at(at - 1)).modifier.share > _MOSTLY
            and self._phrases.is_certain(passage, phrase)
            and bool(self._phrases.settle(passage, phrase))
        )

    def _is_noun(self, passage: Passage, at: int, least: float) -> bool:
        """The tagger has seldom seen two nouns meet, so it is asked only in doubt."""
        if self._phrases.roles(passage.text_at(at)).noun.share > _SURELY:
            return True
        return passage.chance(at, "noun") > least
