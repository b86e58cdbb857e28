"""Capitals as in an English heading: Slik Flytter Du Vinduet."""

from collections.abc import Iterator

from samsvar.formats.roles import Role
from samsvar.languages.messages import Message, about_mark
from samsvar.rules.common.rule import UNSETTLED, DocumentContext, Match
from samsvar.rules.common.tools import LanguageTools
from samsvar.syntax.categories import Category
from samsvar.syntax.passage import SMALL_WORD, Passage
from samsvar.syntax.word import Word

_ONLY_FIRST = Message("only the first word and names take a capital")
_SHORT_HEADING = 3


class Headings:
    def __init__(self, tools: LanguageTools) -> None:
        self._tools = tools

    def matches(self, passage: Passage) -> Iterator[Match]:
        is_title = passage.is_title_case or self._is_short_title(passage)
        names = [word for word in passage.find_names() if word.index and word.text.istitle()]
        if not is_title and len(names) < _SHORT_HEADING:
            return
        runs: list[list[Word]] = []
        for word in filter(self._is_common, names):
            if runs and runs[-1][-1] == word.prev:
                runs[-1].append(word)
            else:
                runs.append([word])
        for run in runs:
            if is_title or any(self._is_small(word.text) for word in run[1:-1]):
                # In a sentence, the first of them may begin a title.
                first, last = run[0] if is_title else run[1], run[-1]
                text = first.text_to(last)
                message = about_mark(text, _ONLY_FIRST)
                yield Match(first.start, last.end, message, (text.lower(),), UNSETTLED)

    def settle(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        """The words may be a name that the text's sentences have too."""
        words = [word for word in text.split() if not self._is_small(word)]
        is_name = any(context.as_name(word.lower()).get(word, 0) > 1 for word in words)
        return None if is_name else match._replace(severity="hint")

    def _is_short_title(self, passage: Passage) -> bool:
        """An adjective and its noun: Generelle Innstillinger."""
        if passage.role is not Role.HEADING or passage.word_count != 2:
            return False
        first, last = passage.find(bool)
        is_pair = first.usually(Category.ADJECTIVE) > 0.5 and self._is_common(first)
        return is_pair and last.usually(Category.DEFINITE) < 0.5

    def _is_common(self, word: Word) -> bool:
        key, lexicon = word.text.lower(), self._tools.lexicon
        if word.is_quoted or not word.is_listed or lexicon.is_english(key):
            return False
        return self._is_small(key) or not lexicon.proper(key)

    def _is_small(self, word: str) -> bool:
        return self._tools.lexicon.frequency(word.lower()) > SMALL_WORD
