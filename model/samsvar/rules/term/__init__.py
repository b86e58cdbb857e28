"""A word that the house avoids, or a name without the capitals that it asks for."""

from collections.abc import Iterator

from samsvar.languages.messages import Message, about
from samsvar.rules.common.rule import Match, Rule
from samsvar.rules.term.accepted import AcceptedWordings
from samsvar.rules.term.entries import Entries
from samsvar.rules.term.finding import Finder, Occurrence
from samsvar.rules.term.replacing import Replacer
from samsvar.syntax.categories import Category
from samsvar.syntax.passage import Passage
from samsvar.variation.votes import WORDS


class TermRule(Rule):
    title = Message("Terms")
    summary = "A word that the settings or a glossary say to avoid"
    reason = Message(
        "The project's glossary or settings ask for another word, so that one thing has one "
        "name in all its texts."
    )
    has_fix = True
    priority = 20
    suggests_terms = True
    reads = (WORDS,)

    def prepare(self) -> None:
        tools, terms = self.tools, self.house_style.terms
        self._finder = Finder(tools, Entries(tools, terms)) if terms else None
        self._accepted = AcceptedWordings(tools, terms)
        self._replacer = Replacer(tools)

    def matches(self, passage: Passage) -> Iterator[Match]:
        if not self._finder:
            return
        for found in self._finder.occurrences(passage):
            if not found.first.is_quoted:
                yield from self._capitals(found) if found.entry.is_pin else self._avoided(found)

    def _avoided(self, found: Occurrence) -> Iterator[Match]:
        first, last, entry, _ = found
        sought = entry.sought.words[0]
        is_in_name = first.text.istitle() and first.is_name and not first.passage.is_title_case
        if sought.islower() and is_in_name:
            return
        if not sought.islower() and first.text.islower() and self.tools.parser.lists(sought):
            return  # A ban on a name says nothing of the common word.
        is_symbol = not any(map(str.isalnum, entry.sought.text))
        if is_symbol and last.next.is_name and first.prev.text[:1].isupper():
            return  # Marks & Spencer
        if self._accepted.covers(found):
            return
        start, end, texts, variants, is_sure = self._replacer.replacement(found)
        typed = " ".join(first.text_to(last).split())
        message = _explained(about(typed, Message("is a term to avoid")), entry.term.reason)
        # A word may belong on the other side of the number: $ 5.
        is_before_number = is_symbol and last.next.text[:1].isdigit()
        is_sure = is_sure and _may_be_fixed(found) and not is_before_number
        yield Match(start, end, message, tuple(texts), variants=variants, is_sure=is_sure)

    def _capitals(self, found: Occurrence) -> Iterator[Match]:
        first, last, entry, form = found
        typed, name = first.text_to(last), entry.sought.text
        words = typed.removesuffix(form.after).split()
        if name.split()[0].islower() and (first.starts_sentence or first.passage.is_title_case):
            name = words[0][0] + name[1:]
        if " ".join(words) == name or (words[0].isupper() and first.is_shouted):
            return
        is_open = len(words) == 1 and self.tools.parser.lists(words[0])
        is_open = is_open and first.usually(Category.DEFINITE_SINGULAR) < 0.5
        # It may be the common word, or a part of another name.
        if name.islower() and (first.prev.is_name or last.next.is_name):
            return
        if is_open and not name.islower() and (typed.islower() or first.starts_sentence):
            return
        message = about(typed, Message("is written '{name}' here", name=entry.sought.text))
        message, fixes = _explained(message, entry.term.reason), (name + form.after,)
        yield Match(first.start, last.end, message, fixes, is_sure=_may_be_fixed(found))


def _may_be_fixed(found: Occurrence) -> bool:
    """It may be one of two alternatives, or the suffix of a domain or a file name: .net."""
    first, last, entry, _ = found
    is_suffix = first.text.startswith(".") and first.text_to(last).islower()
    return entry.term.fix and not (is_suffix or first.touches_slash or last.touches_slash)


def _explained(message: Message, reason: str) -> Message:
    reason = reason.removesuffix(".")
    return Message("{what}: {reason}", what=message, reason=reason) if reason else message
