"""A well-known product or standard with other capitals than its own: Github, Json, ascii."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.memo import memo
from samsvar.rules.common.rule import DocumentContext, Match
from samsvar.rules.common.tools import LanguageTools
from samsvar.syntax.passage import Passage

#: The kind of these matches.
PRODUCT = "product"


class Products:
    """A product in lower case may be a command, and is left to `LowerNames`."""

    def __init__(self, tools: LanguageTools) -> None:
        self._table = table = tools.language.products
        self._lists = tools.parser.lists
        names = (*table.names, *table.initials, *table.common_initials)
        self._by_key = {name.lower(): name for name in names}
        self._right = memo(self._find_right, 5_000)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for word in passage.find_tokens(self._right):
            fix = self._right(word.text)
            name = fix.partition("-")[0]
            if word.starts_sentence and (name in self._table.common_initials or fix[0].islower()):
                continue
            is_running = word.prev.is_checked or word.next.is_checked
            if is_running and not (word.is_foreign or word.is_quoted or word.touches_slash):
                message = Message("'{text}' is written '{meant}'", text=word.text, meant=fix)
                yield Match(word.start, word.end, message, (fix,), "hint", kind=PRODUCT)

    def settle(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        """Initials in lower case may be an identifier. `mixed-name` has a name in two spellings."""
        if text.islower():
            return None if "-" not in text and context.is_in_code(text) else match
        return None if context.is_name(match.suggestions[0].partition("-")[0]) else match

    def _find_right(self, text: str) -> str:
        """With any ending or last part that a hyphen joins to it."""
        typed, hyphen, rest = (
            (text, "", "") if text.lower() in self._by_key else text.partition("-")
        )
        name, table = self._by_key.get(typed.lower(), typed), self._table
        if name == typed or typed.isupper() or typed in table.plain:
            return ""
        if typed.islower() and name not in table.initials:
            return ""
        # A short one may be another name: Ios.
        is_word = (self._lists(typed) or len(name) < 4) and not name.isupper()
        is_word = is_word or (self._lists(typed) and name in table.initials)
        return "" if is_word else name + hyphen + rest
