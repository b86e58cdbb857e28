"""A possessive after its noun: huset sin, barna min."""

from collections.abc import Iterator

from samsvar.rules.agreement.construction import Construction
from samsvar.rules.rule import Match
from samsvar.syntax.passage import Passage


class Possessives(Construction):
    section = "possessives"

    def matches(self, passage: Passage) -> Iterator[Match]:
        for at in passage.where(self.phrases.is_possessive):
            forms = self.phrases.forms_of(passage.texts[at])
            if passage.share(at - 1, "sg.def", "pl.def") < 0.5 or not self._ends_phrase(
                passage, at
            ):
                continue
            cells = self.noun_at(passage, at - 1)
            if cells and not cells & (self.cells("ind") | self.cells(forms[passage.texts[at]])):
                fitting = [form for form, names in forms.items() if self.cells(names) & cells]
                yield from self.clash(passage, at, at - 1, fitting[:1])

    def _ends_phrase(self, passage: Passage, at: int) -> bool:
        """It may begin the next one, or stand alone: ga boka sitt preg, så gjør tiden sitt."""
        if self.words["alone"].has(passage, at) and any(
            self.words["takes_alone"].has(passage, at - n) for n in (2, 3)
        ):
            return False
        if passage.share(at + 1, "noun", "adjective", "determiner") > 0.3:
            return passage.chance(at + 1, "verb", "preposition", "adverb") > 0.9
        return self.words["followers"].has(passage, at + 1)
