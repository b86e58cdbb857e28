"""A singular after a word that counts: mange bil, to årstiden."""

from collections.abc import Iterator

from samsvar.rules.agreement.construction import Construction
from samsvar.rules.rule import Match
from samsvar.syntax.passage import Passage


class QuantifiedPhrases(Construction):
    section = "quantifiers"

    def matches(self, passage: Passage) -> Iterator[Match]:
        for start in passage.where(self.words["plural"].spellings.__contains__):
            at = start + 1
            while passage.share(at, "pos.pl", "part.pl") > 0.1 and self._only_modifies(passage, at):
                at += 1
            cells = self.noun_at(passage, at) if passage.share(at, "sg.ind", "sg.def") > 0.5 else 0
            if cells and not cells & self.cells("pl") and self._counts(passage, start, at, cells):
                noun = self.phrases.roles(passage.texts[at]).noun
                yield from self.clash(
                    passage, at, start, self.inflected(noun, self.cells("pl ind"))
                )

    def _only_modifies(self, passage: Passage, at: int) -> bool:
        return passage.share(at, "noun") < 0.3 and not passage.share(at, "past")

    def _counts(self, passage: Passage, start: int, at: int, cells: int) -> bool:
        """Whether the word counts the noun, and does not stand alone: det gir mange glede."""
        before = self.tools.clauses.past_adverbs(passage, start - 1, -1)
        if (
            passage.is_name(start)
            or self.words["measures"].has(passage, at)
            or self.words["labels"].has(passage, start - 1)
            or passage.share(at + 1, "noun") > 0.5
            or passage.text_at(at + 1).endswith("-")
            or passage.text_at(at + 2).startswith("-")
            or not self._is_counted(passage, at)
        ):
            return False
        if self.words["alone"].has(passage, start) and not self.words["before_alone"].has(
            passage, before
        ):
            return False
        if not cells & self.cells("ind"):
            # For mange er bilen viktig; de to regjeringen valgte.
            return (
                passage.share(at + 1, "pres", "past") < 0.3
                and self.words["before"].has(passage, before)
                and passage.share(start - 1, "pres", "past") < 0.3
            )
        return at > start + 1 or self.words["before"].has(passage, before)

    def _is_counted(self, passage: Passage, at: int) -> bool:
        """A noun that is seldom plural is more likely the object: da fikk mange hjelp."""
        lexeme = passage.possible(at)[0].lexeme
        lexicon = self.tools.lexicon
        plural = sum(lexicon.form_frequency(lexeme, form) for form in lexeme.forms("pl.ind"))
        return plural > 0.08 * lexeme.frequency
