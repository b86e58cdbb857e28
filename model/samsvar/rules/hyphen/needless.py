"""A hyphen in a compound of common words: mappe-ikonet, arbeids-plassen, fire-retters."""

from collections.abc import Iterator

from samsvar.languages.messages import Message, about
from samsvar.memo import memo
from samsvar.morphology.capitals import with_capitals_of
from samsvar.rules.common.rule import DocumentContext, Match
from samsvar.rules.common.tools import LanguageTools
from samsvar.spelling.joining import joined
from samsvar.syntax.categories import Category
from samsvar.syntax.passage import Passage
from samsvar.syntax.sentence import Phrase
from samsvar.syntax.word import Word
from samsvar.variation.house_style import HouseStyle

#: A hyphen may help the reader after a short part, and in a long word, above all a new one.
_SHORTEST_FIRST, _SHORTEST_LAST, _LONGEST, _LONGEST_NEW = 4, 3, 28, 20


class NeedlessHyphens:
    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        self._tools, self._table = tools, tools.language.hyphens
        self._pinned = house_style.notations
        self._solid = memo(self._find_solid, 5_000)

    def matches(self, passage: Passage) -> Iterator[Match]:
        if "-" in passage.text:
            for word in filter(self._is_plain_compound, passage.find(self._solid)):
                message = about(word.text, Message("needs no hyphen"))
                fixes = (with_capitals_of(word.text, self._solid(word.text)),)
                yield Match(word.start, word.end, message, fixes, "hint", is_notation=True)

    def is_cited(self, text: str, context: DocumentContext) -> bool:
        """Whether the first part is a name or code elsewhere: tittel-feltet."""
        first, _, last = text.partition("-")
        is_holder = last.startswith(tuple(self._table.holders))
        is_name = (first.istitle() or is_holder) and context.is_name(first.capitalize())
        return is_name or (is_holder and context.is_in_code(first.lower()))

    def _find_solid(self, text: str) -> str:
        """The compound without its hyphen, where nothing speaks for one."""
        tools = self._tools
        first, _, last = (key := text.lower()).partition("-")
        is_plain = (first + last).isalpha() and text[1:].islower()
        if not (is_plain and len(last) >= _SHORTEST_LAST and len(key) <= _LONGEST):
            return ""
        # Like letters that meet are hard to read: trafikk-kork, skole-elev.
        is_vowel = first[-1:] in tools.language.letters.vowels
        if not first or (first[-1] == last[0] and (is_vowel or first[-2:-1] == last[0])):
            return ""
        if any(notation.question in self._pinned for notation in tools.notations.pinned_by(text)):
            return ""
        if first in self._table.numerals and last in self._table.after_number:
            return first + last
        if tools.analyser.vocabulary.has(key) or not tools.speller.knows(last):
            return ""
        if tools.parser.usually(last, Category.NOUN, Category.ADJECTIVE, Category.PARTICIPLE) < 0.5:
            return ""
        if first in self._table.numerals:
            return "" if last in self._table.numerals else joined(first, last)
        solid = tools.joiner.compound(first, last)
        return solid if self._are_parts(first, last, solid) else ""

    def _are_parts(self, first: str, last: str, solid: str) -> bool:
        """Two that general use joins; or else a short compound of two native nouns."""
        tools, lexicon, usually = self._tools, self._tools.lexicon, self._tools.parser.usually
        is_linked = self._is_linked(first)
        is_element = is_linked or tools.analyser.compounder.element_cost(first) is not None
        is_pair = all(usually(part, Category.ADJECTIVE) > 0.2 for part in (first, last))
        is_month = first in tools.language.dates.month_names
        if len(first) < _SHORTEST_FIRST or not is_element or is_pair or is_month:
            return False
        is_noun = is_linked or (lexicon.has(first) and usually(first, Category.NOUN) > 0.5)
        if lexicon.has(solid):
            return is_noun or usually(first, Category.ADJECTIVE) < 0.5
        if not is_noun or usually(last, Category.NOUN) < 0.5:
            return False
        is_native = is_linked or not any(map(lexicon.is_loan, (first, last)))
        if tools.joiner.is_in_use(solid):
            return is_native or lexicon.has(last)
        is_plain = is_native and len(solid) <= _LONGEST_NEW and not lexicon.proper(first)
        return is_plain and not self._table.may_part_new_compounds

    def _is_linked(self, first: str) -> bool:
        """Whether it is a noun with its linking letter: arbeids."""
        usually = self._tools.parser.usually
        is_noun = usually(first[:-1], Category.INDEFINITE_SINGULAR) > 0.5
        is_native = len(first) > _SHORTEST_FIRST and not self._tools.lexicon.is_english(first)
        return is_noun and is_native and usually(first, Category.GENITIVE) > 0.5

    def _is_plain_compound(self, word: Word) -> bool:
        """Its first part may end a phrase, or be half a pair: fri programvare-saken, mor-barn."""
        before = word.prev
        if (word.text[0].isupper() and not word.starts_sentence) or word.is_quoted:
            return False
        if before.is_name or before.looks_foreign or word.touches_slash:
            return False
        is_number = before.text[-1:].isdigit() or (before.text == "." and not word.starts_sentence)
        if (is_number and word.usually(Category.PLURAL) < 0.5) or before.here(Category.NOUN) > 0.5:
            return False
        first = word.text.lower().partition("-")[0]
        names = self._tools.lexicon.proper(first) or self._tools.lexicon.proper(first[:-1])
        if word.text[0].isupper() and (
            names or first.title() in self._tools.language.products.names
        ):
            return False
        if first in self._table.numerals:
            return word.usually(Category.INDEFINITE_PLURAL) < 0.5
        concord = self._tools.concord
        is_adjective = before.usually(Category.ADJECTIVE) > 0.5
        if is_adjective and not concord.settle(Phrase(word, [before])):
            return False
        is_bare = word.usually(Category.INDEFINITE_SINGULAR) > 0.5
        is_linked = self._is_linked(first)
        is_pair = is_bare and not (
            is_linked or self._tools.joiner.is_in_use(self._solid(word.text))
        )
        return not is_pair or before.usually(Category.DETERMINER, Category.ADJECTIVE) > 0.5
