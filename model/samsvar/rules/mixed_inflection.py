"""One lexeme in two paradigms: boka … boken, håpet … har håpt."""

from collections.abc import Hashable, Iterator, Mapping

from samsvar.paradigms.lexeme import Reading
from samsvar.paradigms.paradigm import Paradigm
from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally, Vote, commonest_first, majority
from samsvar.text.choices import Choice


class MixedInflection(VariantRule):
    name = "mixed-inflection"
    summary = "One word inflected in two ways"

    def objections(self, tally: Tally) -> Mapping[Choice, Objection]:
        return dict(o for votes in tally.grouped(self._word) for o in self._settle(votes, tally))

    def _word(self, reading: Reading) -> Hashable | None:
        """The same for every form of a word, however a compound happened to be cut."""
        if not self.engine.variants.shows_paradigm(reading):
            return None
        first = self.engine.lexicon.lexeme(reading.lexeme.spellings[0])
        # Spellings that inflect alike share one vote: melka … mjølken.
        lexeme = first if first.group is reading.lexeme.group else reading.lexeme
        return reading._replace(lexeme=lexeme).lemma, lexeme.group

    def _settle(self, votes: list[Vote], tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        """A text is consistent when some paradigm gives all its forms of the word."""
        ballots = {v: v.reading.lexeme.group.witnessed_by(v.reading.change) for v in votes}
        winners = majority(ballots)
        for vote, paradigms in ballots.items():
            if not paradigms.isdisjoint(winners):
                continue
            replacement = self._commonest_form(vote.reading, winners)
            if replacement:
                agreeing = [other for other in votes if not ballots[other].isdisjoint(winners)]
                against = [v for v in agreeing if ballots[v].isdisjoint(paradigms)] or agreeing
                against = [v for v in against if v.reading.form == replacement] or against
                reason = f"differs from {tally.usage(against)}"
                yield vote.choice, Objection(reason, replacement, commonest_first(against))

    def _commonest_form(self, reading: Reading, paradigms: list[Paradigm]) -> str | None:
        lexeme = reading.lexeme
        forms = sorted({form for p in paradigms if (form := lexeme.form(p, reading.slot))})
        if not forms:
            return None
        frequency = self.engine.lexicon.form_frequency
        return reading.with_form(max(forms, key=lambda form: frequency(lexeme, form)))
