"""An adjective that does not agree with the subject: huset er stor, de er trist."""

from collections.abc import Iterator

from samsvar.morphology.features import Cells
from samsvar.rules.agreement.construction import SURELY, Construction
from samsvar.rules.rule import Match
from samsvar.syntax.passage import Passage


class Predicates(Construction):
    section = "predicates"

    def matches(self, passage: Passage) -> Iterator[Match]:
        for verb in passage.where(self.words["copulas"].spellings.__contains__):
            at = verb + 1
            is_inverted = self._pronoun(passage, at) != 0
            at += is_inverted
            while self.tools.clauses.adverbs.has(passage, at) or self.words["degree"].has(
                passage, at
            ):
                at += 1
            if not self._is_predicate(passage, at):
                continue
            subject = verb + 1 if is_inverted else self._before(passage, verb)
            cells = self._subject(passage, subject, is_inverted)
            role = self.phrases.roles(passage.texts[at]).modifier
            if cells and role.cells and not self._agrees(role.cells, cells):
                wanted = self.features.open_in("definiteness", cells) & self.cells("ind")
                yield from self.clash(passage, at, subject, self.inflected(role, wanted)[:1])

    def _before(self, passage: Passage, verb: int) -> int:
        """Where the subject ends: de kan ikke være, at de ikke er."""
        at = self.tools.clauses.past_adverbs(passage, verb - 1, -1)
        if self.words["auxiliaries"].has(passage, at):
            at = self.tools.clauses.past_adverbs(passage, at - 1, -1)
        return at

    def _is_predicate(self, passage: Passage, at: int) -> bool:
        """An adjective that ends its clause. With a complement it need not agree: klar over."""
        if (
            not passage.is_plain_word(at)
            or passage.share(at, "pos.mf", "pos.n", "pos.pl", "pos.def") < 0.5
        ):
            return False
        if self.words["invariable"].has(passage, at) or passage.share(at, "part") > 0.02:
            return False
        if not self.words["followers"].has(passage, at + 1):
            return False
        # It may begin a phrase: er god og varm mat.
        is_joined = passage.share(at + 2, "adjective") > 0.3 and passage.text_at(at + 1) != "."
        return not (is_joined and passage.share(at + 3, "noun", "adjective") > 0.3)

    def _pronoun(self, passage: Passage, at: int) -> Cells:
        if self.words["plural"].has(passage, at):
            return self.cells("pl")
        return self.cells("m f sg") if self.words["singular"].has(passage, at) else 0

    def _subject(self, passage: Passage, at: int, is_inverted: bool) -> Cells:
        """What the predicate may be. After an indefinite noun it may be neuter: fisk er godt."""
        if is_inverted:
            is_object = passage.text_at(at - 2).lower() in self.words["expletives"].words
            return 0 if is_object else self._pronoun(passage, at)
        start = at - 1
        if not (cells := self._pronoun(passage, at)):
            is_possessed = self.phrases.is_possessive(passage.text_at(at))
            start -= is_possessed
            cells = self.noun_at(passage, at - is_possessed)
            while passage.share(start, "adjective") > SURELY or self.words["determiners"].has(
                passage, start
            ):
                start -= 1
            if cells & self.cells("sg ind") or self.words["collective"].has(passage, at):
                return 0
            cells |= self.cells("n sg") if cells & self.cells("ind") else 0
        if passage.text_at(start) == ",":
            return cells if self._pronoun(passage, at) else 0
        is_joined = self.words["joiners"].has(passage, start) and passage.text_at(start - 1) == ","
        return cells if is_joined or self.words["clause_starts"].has(passage, start) else 0

    def _agrees(self, adjective: Cells, subject: Cells) -> bool:
        """A predicate is indefinite, whatever its subject is."""
        return bool(adjective & self.cells("ind") & self.features.open_in("definiteness", subject))
