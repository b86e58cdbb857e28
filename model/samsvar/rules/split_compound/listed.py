"""The splits that the language's splits.toml lists: alt for, kjempe flink, å på virke."""

from collections.abc import Iterator

from samsvar.languages.schema.syntax import ListedSplit
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import Surroundings, WordSet


class _Split:
    def __init__(self, entry: ListedSplit) -> None:
        first, *rest = entry.words.split()
        self.first = first
        self.rest = [WordSet(word.replace("|", " ")) for word in rest]
        self.is_free = entry.free
        self.surroundings = Surroundings(entry)


class ListedSplits:
    def __init__(self, tools: LanguageTools) -> None:
        self._tools = tools
        self._splits: dict[str, list[_Split]] = {}
        for split in map(_Split, tools.language.splits.listed):
            for first in WordSet(split.first.replace("|", " ")).spellings:
                self._splits.setdefault(first, []).append(split)

    def of(self, passage: Passage) -> Iterator[tuple[int, int, str]]:
        """The first token, the last one, and the word."""
        for at in passage.where(self._splits.__contains__):
            for split in self._splits[passage.texts[at]]:
                last = at + len(split.rest)
                if last >= len(passage.texts):
                    continue
                word = "".join(passage.texts[at : last + 1]).lower()
                if (
                    word.isalpha()
                    and (split.is_free or self._tools.lexicon.has(word))
                    and all(map(passage.follows_space, range(at + 1, last + 1)))
                    and all(words.has(passage, n) for n, words in enumerate(split.rest, at + 1))
                    and split.surroundings.hold(passage, at, last)
                    and not passage.is_name(at)
                    and not self._is_infinitive(passage, at)
                    and (not split.is_free or self._tools.speller.knows(word))
                ):
                    yield at, last, word
                    break

    def _is_infinitive(self, passage: Passage, at: int) -> bool:
        """The first part may be the verb that the sentence needs: nå må laget kjempe hardt."""
        may_be = passage.share(at, "inf") > 0.05
        return may_be and self._tools.clauses.lacks_infinitive(passage, at)
