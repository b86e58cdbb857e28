"""What a dictionary reader hands to the compiler."""

from typing import NamedTuple

#: The forms in each slot, the usual one first. The first slot holds the lemmas.
Cells = dict[str, list[str]]


class Source(NamedTuple):
    name: str
    credit: str
    licence: str


class Headword(NamedTuple):
    lemma: str
    word_class: str
    gender: str = ""


class Table(NamedTuple):
    """The forms of one lemma in one paradigm, by slot."""

    lemma: str
    word_class: str
    gender: str
    forms: dict[str, str]
    #: The paradigm's name, where the source has one.
    paradigm: str = ""
    #: Further forms with their slots, where the choice runs across the paradigms.
    alternatives: tuple[tuple[str, str], ...] = ()

    def in_slot(self, slot: str) -> list[str]:
        others = [form for own, form in self.alternatives if own == slot]
        return [self.forms[slot], *others] if slot in self.forms else []


class Article(NamedTuple):
    """One word, with a table for each paradigm of each spelling."""

    tables: list[Table]
    #: How much the dictionary says about it: the only hint of which homonym is the common one.
    prominence: int = 0


class Dictionary(NamedTuple):
    articles: list[Article]
    #: Set phrases, such as "på tide".
    expressions: list[str]
    examples: list[str]
    definitions: list[str]


class Attested(NamedTuple):
    lemma: str
    word_class: str


class Sources(NamedTuple):
    """All that a lexicon is compiled from. A frequency is a word's share of running text."""

    dictionary: Dictionary
    frequencies: dict[str, float]
    english: dict[str, float]
    #: By language code.
    foreign: dict[str, dict[str, float]]
    #: The forms of a larger word list whose norm is older and wider.
    attested: dict[str, Attested]
    credits: list[Source]


class RelatedDictionary(NamedTuple):
    """The words of a language that borrows what running text teaches from its parent."""

    articles: list[Article]
    expressions: list[str]
    #: Forms that are not in the norm, each with those that are.
    retired: dict[str, list[str]]
    #: For each of the parent's words, with no gender, the language's own.
    translations: dict[Headword, list[Headword]]
    #: For each of its own, the parent's lemmas.
    meanings: dict[Headword, set[str]]
    source: Source


class WordList(NamedTuple):
    """The words of a source that lists each slot's forms."""

    entries: list[tuple[Headword, Cells]]
    #: The forms that a lemma has as a first element, where the source gives them.
    links: dict[str, list[str]]
    names: list[str]
    expressions: list[str]
    #: Further forms that the source accepts, without their grammar.
    attested: set[str]
    #: Each with what was meant.
    misspellings: dict[str, list[str]]


def filled(cells: Cells) -> Cells:
    """Without empty slots, and with each form once."""
    return {slot: list(dict.fromkeys(forms)) for slot, forms in cells.items() if forms}
