"""A set of tokens, as a language's data gives it: "meg deg <cmp> <name>"."""

from samsvar.languages.schema.syntax import Conditions
from samsvar.syntax.passage import Passage
from samsvar.text.tokens import Kind

_MOSTLY = 0.5
#: Where each condition looks, and whether the token must be in its set.
_CONDITIONS = {
    "before": (1, True),
    "after": (-1, True),
    "then": (2, True),
    "unless_before": (1, False),
    "unless_after": (-1, False),
    "unless_then": (2, False),
}


class WordSet:
    """Words in lower case, and in angle brackets what a token mostly is.

    That is a word class or a slot, `name` or `number`, or `edge` for punctuation and the ends.
    """

    def __init__(self, members: str) -> None:
        self.words = frozenset(word for word in members.split() if word[0] != "<")
        #: The words as they may stand in a sentence.
        self.spellings = self.words | {word.capitalize() for word in self.words}
        kinds = {word[1:-1] for word in members.split() if word[0] == "<"}
        self._edge, self._name, self._number = (k in kinds for k in ("edge", "name", "number"))
        self._kinds = tuple(kinds - {"edge", "name", "number"})

    def has(self, passage: Passage, at: int) -> bool:
        texts = passage.texts
        text = texts[at] if 0 <= at < len(texts) else ""
        if text.lower() in self.words:
            return True
        kind = passage.kinds[at] if text else Kind.PUNCTUATION
        if kind is not Kind.WORD:
            return self._edge if kind is Kind.PUNCTUATION else self._number and kind is Kind.NUMBER
        if passage.is_name(at):
            return self._name
        return bool(self._kinds) and any(passage.share(at, kind) > _MOSTLY for kind in self._kinds)


class Surroundings:
    """What an entry of a language's data asks of the tokens around some words."""

    def __init__(self, entry: Conditions) -> None:
        self._conditions = [
            (WordSet(members), *place)
            for key, place in _CONDITIONS.items()
            if (members := getattr(entry, key))
        ]

    def hold(self, passage: Passage, first: int, last: int) -> bool:
        return all(
            words.has(passage, (last if offset > 0 else first) + offset) == is_wanted
            for words, offset, is_wanted in self._conditions
        )
