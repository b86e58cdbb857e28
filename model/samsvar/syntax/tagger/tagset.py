"""Which readings the tagger tells apart, and what it sees of a word out of context."""

from collections.abc import Iterable, Sequence
from functools import cache

from samsvar.languages.language import Language
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Reading
from samsvar.paradigms.paradigm import InflectionGroup

NAME, NUMBER, UNKNOWN, EDGE = "name", "number", "unknown", "."
#: A reading with less of a word's use than this is not part of what its neighbours see.
_NOTABLE = 0.04
_CONTENT = ("noun", "verb")
_FINITE = ("pres", "past", "imp")


class Tagset:
    """A tag is a class and a slot, and for a function word the word too: verb.pres:ha."""

    def __init__(self, language: Language) -> None:
        self._table = table = language.tags
        self._words, self._verbs = _by_word(table.words), _by_word(table.verbs)
        self._of_cell = cache(self._find)

    def tag(self, reading: Reading) -> str:
        lexeme = reading.lexeme
        if reading.feature:
            return str(self._table.features[reading.feature])
        tag = self._of_cell(lexeme.group, reading.slot, reading.change)
        if reading.parts:
            return tag
        if lexeme.group.word_class not in _CONTENT:
            own = self._words.get(reading.change.apply(lexeme.lemma))
            return f"{lexeme.group.word_class}:{own}" if own else tag
        own = self._verbs.get(lexeme.lemma) if tag.startswith("verb") else None
        return f"{tag}:{own}" if own else tag

    def _find(self, group: InflectionGroup, slot: str, change: FormChange) -> str:
        tag = self._table.slots.get(group.word_class, {}).get(slot, group.word_class)
        is_neuter = all(p.gender == "n" for p in group.cells[change].get(slot, ()))
        return f"{tag}.n" if is_neuter and tag in self._table.gendered else tag


def _by_word(groups: Iterable[str]) -> dict[str, str]:
    return {word: group.split()[0] for group in groups for word in group.split()}


@cache
def kind_of(tag: str) -> str:
    """A tag's class, with the verbs told apart by their part in a clause."""
    word_class, _, slot = tag.partition(":")[0].partition(".")
    if word_class != "verb":
        return "adjective" if word_class == "participle" else word_class
    slot = slot.partition(".")[0]
    return "finite" if slot in _FINITE else slot


class Sketch:
    """A token as its neighbours see it."""

    __slots__ = ("key", "kind", "kinds", "sure", "tag")

    def __init__(self, key: str, tags: Sequence[tuple[str, float]]) -> None:
        """`tags` have their shares of the word's use."""
        shares: dict[str, float] = {}
        for tag, share in tags:
            shares[tag] = shares.get(tag, 0.0) + share
        self.key = key
        #: The likeliest.
        self.tag = max(shares, key=shares.__getitem__)
        self.kind = kind_of(self.tag)
        kinds = {kind_of(tag) for tag, share in shares.items() if share > _NOTABLE}
        #: All that it may well be.
        self.kinds = "/".join(sorted(kinds))
        self.sure = len(kinds) == 1
