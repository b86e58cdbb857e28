"""Where a sentence ends. Nothing else decides that."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from samsvar.formats.prose import OPAQUE
from samsvar.languages.schema.rules import Quotations
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.text.wrapping import continues_line

STOPS = frozenset(".!?…")
#: They part cells and items that stand on one line.
_BREAKS = frozenset("|•")
#: A run of tokens that is longer than any sentence is read in pieces.
LONGEST_SENTENCE = 150
_LONGEST_ABBREVIATION = 5
#: A word that is this common is no name when it has a capital.
_COMMON = 1e-5


class SentenceSplitter:
    def __init__(self, marks: Quotations, vocabulary: Vocabulary) -> None:
        self._closers = marks.closers_of_sentences.union("]", *marks.closers.values())
        ends, closers = (re.escape("".join(of)) for of in (STOPS | _BREAKS, self._closers))
        self._may_end = re.compile(rf"[{ends}][{closers}]*+(?=\s)|[\r\n\t]")
        self._vocabulary = vocabulary

    def firsts(self, text: str, texts: Sequence[str], starts: Sequence[int]) -> list[int]:
        """The number of each sentence's first token."""
        firsts = [0]
        for at in dict.fromkeys(bisect_left(starts, m.end()) for m in self._may_end.finditer(text)):
            if 0 < at < len(texts):
                gap = text[starts[at - 1] + len(texts[at - 1]) : starts[at]]
                if _is_apart(text, gap, texts[at - 1], starts[at]) or self._follows_stop(
                    texts, firsts[-1], at
                ):
                    firsts.append(at)
        return firsts

    def is_closed(self, texts: Sequence[str], sentence: range) -> bool:
        """Whether it ends in a stop, unlike a heading or a label."""
        return texts[self._last_mark(texts, sentence.start, sentence.stop)][-1:] in STOPS

    def _follows_stop(self, texts: Sequence[str], first: int, at: int) -> bool:
        text, stop = texts[at], self._last_mark(texts, first, at)
        if text[:1].islower() or text in (",", ";") or not texts[stop]:
            return False
        if texts[stop][0].isalnum():
            # An abbreviation's stop may end the sentence too.
            return texts[stop][-1] == "." and self._is_plainly_new(text)
        # The number of an item, a date and an initial have stops of their own: 1. Les, Per A. Berg.
        owner = texts[stop - 1] if stop > first and texts[stop] == "." else ""
        if owner.isdecimal() and (stop - 1 == first or (len(owner) < 3 and text.isdecimal())):
            return False
        if (text[0].isdigit() or text == "§") and self._may_be_shortened(owner):
            return False
        if (
            len(owner) == 1
            and owner.isupper()
            and text.istitle()
            and not self._is_plainly_new(text)
        ):
            return False
        return texts[stop][0] in STOPS or texts[at - 1] in _BREAKS

    def _is_plainly_new(self, word: str) -> bool:
        """Whether only the start of a sentence can explain its capital."""
        is_common = word.istitle() and self._is_common_word(word)
        return is_common and not self._vocabulary.lexicon.proper(word.lower())

    def _may_be_shortened(self, word: str) -> bool:
        """Before a number: nr. 3, kap. 4."""
        is_short = word.isalpha() and len(word) <= _LONGEST_ABBREVIATION
        return is_short and (
            self._vocabulary.has(word.lower() + ".") or not self._is_common_word(word)
        )

    def _is_common_word(self, word: str) -> bool:
        return self._vocabulary.frequency(word.lower()) > _COMMON

    def _last_mark(self, texts: Sequence[str], first: int, end: int) -> int:
        at = end - 1
        while at > first and texts[at] in self._closers:
            at -= 1
        return at


def sentence_ranges(firsts: Sequence[int], tokens: int) -> Iterator[range]:
    for first, stop in zip(firsts, [*firsts[1:], tokens], strict=True):
        for at in range(first, stop, LONGEST_SENTENCE):
            yield range(at, min(at + LONGEST_SENTENCE, stop))


def _is_apart(text: str, gap: str, before: str, start: int) -> bool:
    """Whether a tab or the end of a line, and no mere wrapping, stands before a token."""
    if "\n" not in gap and "\r" not in gap:
        return "\t" in gap
    # A macro may have ended the sentence.
    is_new = before.endswith(OPAQUE) and not text[start].islower()
    return is_new or not continues_line(text, start)
