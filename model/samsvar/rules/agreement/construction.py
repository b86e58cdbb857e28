"""What the constructions that agree have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.morphology.capitals import with_capitals_of
from samsvar.morphology.features import Cells
from samsvar.paradigms.lexeme import Lexeme
from samsvar.rules.rule import Match
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.syntax.phrases import Role
from samsvar.syntax.word_sets import WordSet

SURELY = 0.9
_RARE = 3e-7


def disagreement(text: str, other: str) -> Message:
    return Message("'{text}' does not agree with '{other}'", text=text, other=other)


class Construction(ABC):
    #: Its part of the language's agreement.toml, which holds sets of words.
    section = ""

    def __init__(self, tools: LanguageTools) -> None:
        table = tools.language.agreement
        self.tools = tools
        self.phrases = tools.phrases
        self.features = tools.phrases.features
        self.cells = tools.phrases.features.cells
        sets = getattr(table, self.section) if self.section else {}
        self.words = {name: WordSet(words) for name, words in sets.items()}
        self._endings = table.definite.endings

    @abstractmethod
    def matches(self, passage: Passage) -> Iterator[Match]: ...

    def noun_at(self, passage: Passage, at: int) -> Cells:
        """What a word can be, if it is plainly a native noun that ends its phrase; else 0."""
        if not passage.is_plain_word(at) and not (
            passage.text_at(at).istitle()
            and passage.starts_sentence(at)
            and passage.lists(passage.texts[at])
        ):
            return 0
        share = passage.share(at, "noun")
        if share < 0.3 or passage.share(at, "genitive") > 0.05 or not passage.is_whole(at):
            return 0
        noun, modifier, _ = self.phrases.roles(passage.texts[at])
        if (
            not noun.cells
            or modifier.share > 0.05
            or (share < 0.97 and passage.chance(at, "noun") < SURELY)
            or not self.tools.speller.knows(passage.texts[at])
            or self.is_gender_in_doubt(noun.readings[0].reading.lexeme)
        ):
            return 0
        return noun.cells

    def is_gender_in_doubt(self, noun: Lexeme) -> bool:
        """A loan, or a rare noun that is as often given another gender's ending: skriptet."""
        lexicon, own = self.tools.lexicon, noun.forms("sg.def")
        if lexicon.is_loan(noun.lemma):
            return True
        usual = sum(map(lexicon.frequency, own))
        others = [noun.lemma + ending for ending in self._endings if noun.lemma + ending not in own]
        uses = [lexicon.frequency(form) or lexicon.unlisted.get(form) for form in others]
        return bool(own) and usual < _RARE and max(uses, default=0.0) > usual

    def inflected(self, role: Role, cells: Cells) -> list[str]:
        """A word's forms in some cells, commonest first. An adjective keeps its degree."""
        reading = role.readings[0].reading
        is_graded = "." in reading.slot and reading.word_class != "noun"
        degree = reading.slot.partition(".")[0] if is_graded else ""
        others = [
            reading._replace(slot=slot, change=change)
            for change, slots in reading.lexeme.group.cells.items()
            for slot in slots
            if slot.startswith(degree)
        ]
        fitting = [other for other in others if self.features.of(other) & cells]
        return [other.form for other in sorted(fitting, key=self.tools.variants.share)[::-1]]

    def clash(self, passage: Passage, at: int, other: int, forms: list[str]) -> Iterator[Match]:
        """The word at `at` should have one of some forms, to go with the `other`."""
        text = passage.texts[at]
        if forms and text.lower() not in forms:
            message = disagreement(text, passage.texts[other])
            fixes = tuple(dict.fromkeys(with_capitals_of(text, form) for form in forms[:2]))
            yield Match(passage.starts[at], passage.end(at), message, fixes)
