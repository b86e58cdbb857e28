"""One word in two spellings: fram … frem."""

from collections.abc import Hashable, Iterator, Mapping

from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally, Vote, commonest_first, majority
from samsvar.text.choices import Choice


class MixedSpelling(VariantRule):
    name = "mixed-spelling"
    summary = "One word or stem spelled in two ways"

    def objections(self, tally: Tally) -> Mapping[Choice, Objection]:
        return dict(o for votes in tally.grouped(self._word) for o in self._settle(votes, tally))

    def _word(self, reading: Reading) -> Hashable | None:
        # By lemmas, so that the adverb and the preposition "framfor" are one word.
        spellings = self.engine.variants.spellings(reading.lexeme)
        return frozenset(reading._replace(lexeme=x).lemma for x in spellings) or None

    def _settle(self, votes: list[Vote], tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        ballots = {vote: self._spellings_giving(vote.reading) for vote in votes}
        winner = majority(ballots)[0]
        for vote, lemmas in ballots.items():
            if winner in lemmas:
                continue
            reading = vote.reading
            spellings = self.engine.variants.spellings(reading.lexeme)
            lexeme = next(x for x in spellings if reading._replace(lexeme=x).lemma == winner)
            replacement = self._respelled(reading, lexeme)
            if replacement:
                against = [v for v in votes if winner in ballots[v]]
                against = [v for v in against if not set(ballots[v]) & set(lemmas)] or against
                reason = f"differs from {tally.usage(against)}"
                yield vote.choice, Objection(reason, replacement, commonest_first(against))

    def _spellings_giving(self, reading: Reading) -> list[str]:
        """Two spellings may share a form: ble belongs to both bli and blive."""
        form = reading.change.apply(reading.lexeme.lemma)
        spellings = [reading.lexeme, *self.engine.variants.spellings(reading.lexeme)]
        giving = (x for x in spellings if any(c.apply(x.lemma) == form for c in x.group.cells))
        return list(dict.fromkeys(reading._replace(lexeme=x).lemma for x in giving))

    def _respelled(self, reading: Reading, lexeme: Lexeme) -> str | None:
        """The same slot in another spelling, with the same ending if possible: mjølka → melka."""
        form = reading.change.apply(reading.lexeme.lemma)
        frequency = self.engine.lexicon.form_frequency
        forms = lexeme.forms(reading.slot)
        if not forms:
            return None
        best = max(
            forms, key=lambda f: (f[-2:] == form[-2:], f[-1] == form[-1], frequency(lexeme, f))
        )
        return reading.with_form(best)
