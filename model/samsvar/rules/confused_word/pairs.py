"""The pairs that the language's confusions.toml lists."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.languages.schema.syntax import ConfusedPair
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import Surroundings

#: A token's number, the word that was meant, and what that word is or does.
Confusion = tuple[int, str, Message]


class _Pair:
    def __init__(self, entry: ConfusedPair) -> None:
        self.meant = entry.meant
        self.why = Message(entry.why)
        self._margin = entry.margin
        self._is_sure = entry.sure
        self._surroundings = Surroundings(entry)

    def is_confused(self, passage: Passage, at: int) -> bool:
        if not self._surroundings.hold(passage, at, at):
            return False
        typed = passage.texts[at].lower()
        return self._is_sure or passage.fit(self.meant, at) - passage.fit(typed, at) > self._margin


class Pairs:
    def __init__(self, tools: LanguageTools) -> None:
        self._pairs: dict[str, list[_Pair]] = {}
        for entry in tools.language.confusions.pairs:
            for typed in (entry.typed, entry.typed.capitalize()):
                self._pairs.setdefault(typed, []).append(_Pair(entry))

    def confusions(self, passage: Passage) -> Iterator[Confusion]:
        for at in passage.where(self._pairs.__contains__):
            for pair in self._pairs[passage.texts[at]]:
                if pair.is_confused(passage, at):
                    yield at, pair.meant, pair.why
                    break
