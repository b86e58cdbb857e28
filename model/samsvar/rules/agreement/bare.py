"""An adjective and its noun, with no determiner: i stor byer, av økonomiske press."""

from collections.abc import Iterator

from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.features import Cells
from samsvar.rules.agreement.construction import SURELY, Construction
from samsvar.rules.rule import Match
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage

_POSITIVE = ("pos.mf", "pos.f", "pos.n", "pos.def", "pos.pl")


class BarePhrases(Construction):
    section = "bare"

    def __init__(self, tools: LanguageTools) -> None:
        super().__init__(tools)
        self._is_adjective = memo(self._is_mostly_adjective, 40_000)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for at in passage.where(self._is_adjective):
            if passage.share(at + 1, "sg.ind", "pl.ind") < 0.3 or passage.is_name(at):
                continue
            role = self.phrases.roles(passage.texts[at]).modifier
            noun = self.phrases.roles(passage.texts[at + 1]).noun.cells
            if role.cells & noun or not noun & self.cells("ind"):
                continue
            if self._is_phrase(passage, at, role.cells) and self.noun_at(passage, at + 1):
                wanted = noun & self.cells("ind")
                is_plural = wanted & self.cells("pl") and wanted & self.cells("sg")
                forms = self.inflected(role, wanted & self.cells("pl") if is_plural else wanted)
                yield from self.clash(passage, at, at + 1, forms[:1])

    def _is_mostly_adjective(self, word: str) -> bool:
        # One that is now and then a noun is not nearly always an adjective.
        traits = self.tools.lexicon.traits(word.lower())
        is_plain = word.islower() and not word.endswith(self.tools.analyser.genitives.letters)
        if not traits or (traits & Trait.NOUN and is_plain):
            return False
        if word.lower() in self.words["invariable"].words:
            return False
        shares = self.tools.parser.shares(word)
        return sum([shares.get(slot, 0.0) for slot in _POSITIVE]) > SURELY

    def _is_phrase(self, passage: Passage, at: int, cells: Cells) -> bool:
        """Whether it begins a phrase, and is no adverb or predicate: spesielt barn."""
        start = at - 1
        while self.words["degree"].has(passage, start):
            start -= 1
        if (
            passage.share(at + 2, "noun") > 0.5
            or passage.text_at(at + 2).endswith("-")
            or self.words["nouns"].has(passage, at + 1)
        ):
            return False
        is_governed = self.words["before"].has(passage, start)
        if cells & self.cells("n sg ind"):
            # Neuter is the adverb's form too, unless it is the common gender's as well.
            is_adverb = not cells & self.cells("m sg ind") or passage.share(at, "adverb") > 0.02
            if is_adverb or self.words["adverbial"].has(passage, at):
                return (
                    is_governed
                    and not self.words["adverbial"].has(passage, at)
                    and passage.share(start, "preposition") < 0.5
                )
        if cells & self.cells("sg def"):
            # Formal prose leaves out the article: i angitte periode. Not before a mass noun.
            return is_governed and passage.share(at, "verb") < 0.01
        if passage.starts_sentence(at) and passage.chance(at, "imp") > 0.1:
            return False
        is_joined = passage.text_at(start) == "," and passage.share(start - 1, "noun") > SURELY
        return (
            is_governed
            or is_joined
            or passage.starts_sentence(at)
            or self.words["counting"].has(passage, start)
        )
