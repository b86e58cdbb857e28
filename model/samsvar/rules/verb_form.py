"""A verb in another form than the word before it asks for: må sender, har gikk, å leser."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.morphology.capitals import with_capitals_of
from samsvar.paradigms.lexeme import UNLISTED, Reading
from samsvar.rules.rule import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.clauses import FINITE
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import WordSet
from samsvar.variation.choices import Choice
from samsvar.variation.house_style import HouseStyle

_INFINITIVE, _PARTICIPLE = ("inf", "inf.pass"), ("part",)
_NAMES = {"inf": Message("the infinitive"), "part": Message("the participle")}
_SURELY, _RARELY = 0.97, 0.002


class VerbFormRule(PassageRule):
    summary = "A verb in the wrong form after an auxiliary or the infinitive marker"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        table = tools.language.verbs
        self._clauses = tools.clauses
        self._marker = table.marker
        self._modals, self._past_modals, self._perfect = (
            frozenset(words.split()) for words in (table.modals, table.past_modals, table.perfect)
        )
        words = {self._marker, *self._modals, *self._perfect}
        self._governors = frozenset([*words, *map(str.capitalize, words)])
        self._other_subjects = WordSet(table.other_subjects)
        self._letters = WordSet(table.letters)
        self._before_marker = WordSet(table.before_marker)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for governor in passage.where(self._governors.__contains__):
            word = passage.texts[governor].lower()
            at, is_inverted = self._verb_after(passage, governor)
            wanted = _PARTICIPLE if word in self._perfect else _INFINITIVE
            is_verb = passage.is_plain_word(at) and passage.share(at, "verb")
            if not is_verb or passage.texts[at] == word:
                continue
            permitted = wanted + _PARTICIPLE * (word in self._past_modals)
            if passage.share(at, *permitted) > _RARELY * passage.share(at, "verb"):
                continue
            is_governed = (
                self._follows_marker(passage, governor, at)
                if word == self._marker
                else self._follows_auxiliary(passage, governor, at, is_inverted)
            )
            if is_governed and (options := self._options(passage, at, wanted[0])):
                message = Message(
                    "'{text}' should be {form} after '{word}'",
                    text=passage.texts[at],
                    form=_NAMES[wanted[0]],
                    word=word,
                )
                match = Match(passage.starts[at], passage.end(at), message)
                if options[0].lexeme.number == UNLISTED:
                    # An added word has no place in the lexicon, and no style.
                    forms = (with_capitals_of(passage.texts[at], r.form) for r in options)
                    yield match._replace(suggestions=tuple(forms))
                else:
                    yield match._replace(variants=[Choice.of(reading) for reading in options])

    def _verb_after(self, passage: Passage, governor: int) -> tuple[int, bool]:
        """Where the verb should stand, and whether a subject comes first: nå må vi ikke gå."""
        clauses = self._clauses
        at = clauses.past_adverbs(passage, governor + 1)
        is_inverted = (
            passage.texts[governor].lower() != self._marker
            and (clauses.subjects.has(passage, at) or passage.share(at, "sg.def", "pl.def") > 0.9)
            and not self._clauses.subjects.has(passage, governor - 1)
        )
        return clauses.past_adverbs(passage, at + 1) if is_inverted else at, is_inverted

    def _has_subject(self, passage: Passage, verb: int) -> bool:
        at = self._clauses.past_adverbs(passage, verb - 1, -1)
        is_governed = passage.share(at - 1, "preposition") > 0.5
        is_subject = self._clauses.subjects.has(passage, at) or self._other_subjects.has(
            passage, at
        )
        return is_subject and not is_governed

    def _follows_marker(self, passage: Passage, marker: int, at: int) -> bool:
        """Not the letter, nor an adverb before the verb: å raskt finne."""
        if passage.share(at, *FINITE, "imp", "part") < 0.05 or self._letters.has(
            passage, marker - 2
        ):
            return False
        following = self._clauses.past_adverbs(passage, at + 1)
        if passage.share(at, "verb", "noun") < _SURELY or (
            passage.share(at, "part") and passage.share(following, "inf") > 0.5
        ):
            return False
        return not stands_for_conjunction(self.tools, self._before_marker, passage, marker, at)

    def _follows_auxiliary(
        self, passage: Passage, governor: int, at: int, is_inverted: bool
    ) -> bool:
        is_perfect = passage.texts[governor].lower() in self._perfect
        if passage.share(at, "verb") < _SURELY:
            # It may be a noun: the object of har, or the subject in "da må bruker logge inn".
            has_subject = is_inverted or self._has_subject(passage, governor)
            following = self._clauses.past_adverbs(passage, at + 1)
            if (
                is_perfect
                or not has_subject
                or passage.share(at, "verb", "noun") < _SURELY
                or passage.share(at, *FINITE) < 0.1
                or any(passage.share(following + n, *_INFINITIVE) > 0.5 for n in (0, 1))
            ):
                return False
        if passage.share(at, *FINITE, "imp", "part", *_INFINITIVE) < 0.1:
            return False
        if (
            is_inverted
            and passage.share(at, "part")
            and passage.share(at - 1, "noun") + passage.share(at + 1, "sg.ind") > 0.5
        ):
            return False  # It may describe the subject: da må filene samlet her flyttes.
        if is_perfect and is_inverted and passage.share(at, "past") < 0.5:
            return False  # The pronoun may be the object: de som har det, vet.
        if passage.is_name(governor) or passage.chance(governor, "verb") < 0.5:
            return False
        may_be_main = passage.share(at, *FINITE) > 0 and not is_inverted
        return not (may_be_main and self._clauses.awaits_verb(passage, governor))

    def _options(self, passage: Passage, at: int, slot: str) -> tuple[Reading, ...]:
        verbs = [r for r in passage.possible(at) if r.word_class == "verb" and not r.ending]
        if not verbs or not self.tools.speller.knows(passage.texts[at]):
            return ()
        # A rare verb's commonest form can outweigh a common verb's imperative: signer.
        meant = max(verbs, key=lambda r: r.weight * r.lexeme.frequency)
        is_passive = meant.slot.endswith(".pass")
        return self.tools.variants.in_slot(meant, slot + ".pass" * is_passive)


def stands_for_conjunction(
    tools: LanguageTools, before_marker: WordSet, passage: Passage, marker: int, at: int
) -> bool:
    """Whether the finite verb after the marker goes with an earlier one: satt å leste."""
    for earlier in tools.clauses.before(passage, marker):
        for tense in ("pres", "past"):
            may_be_same = passage.share(at, tense) > 0.1 and passage.share(earlier, tense) > 0.02
            if may_be_same and passage.chance(earlier, tense) > 0.3:
                return tense == "past" or not before_marker.has(passage, marker - 1)
    return False
