"""Finding a language's patterns in a passage."""

from collections.abc import Sequence

from samsvar.memo import memo
from samsvar.patterns.pattern import Pattern, PatternMatch
from samsvar.patterns.phrases import Phrases
from samsvar.syntax.passage import Passage


class Matcher:
    """Patterns are tried only where their anchor stands."""

    def __init__(self, patterns: Sequence[Pattern], phrases: Phrases | None = None) -> None:
        self._phrases, self._first_phrase = phrases, len(patterns)
        # Each has a number, which decides between two that match at one token.
        self._by_word: dict[str, list[tuple[int, Pattern]]] = {}
        for number, pattern in enumerate(patterns):
            for word in set(map(str.lower, pattern.anchor.words)):
                self._by_word.setdefault(word, []).append((number, pattern))
        self._shaped = [(n, p) for n, p in enumerate(patterns) if not p.anchor.words]
        self._anchored = memo(self._find_anchored, 20_000)

    def matches(self, passage: Passage) -> dict[str, list[PatternMatch]]:
        """By rule. Where several of a rule's patterns begin at one token, the first one wins."""
        firsts = {}
        for word in passage.find_tokens(self._anchored):
            before, after = word.prev.text.lower(), word.next.text.lower()
            for number, pattern in self._anchored(word.text):
                anchor = pattern.anchor
                if anchor.after and after not in anchor.after:
                    continue
                if (anchor.before and before not in anchor.before) or word.is_foreign:
                    continue
                for offset in anchor.offsets:
                    firsts[word.index + offset, number] = pattern, word.moved(offset)
        found: dict[str, list[PatternMatch]] = {}
        taken = set()
        for index, number in sorted(firsts):
            pattern, first = firsts[index, number]
            if (pattern.rule, index) not in taken and (match := pattern.match(first)):
                taken.add((pattern.rule, index))
                found.setdefault(pattern.rule, []).append(match)
        return found

    def _find_anchored(self, text: str) -> Sequence[tuple[int, Pattern]]:
        key = text.lower()
        found = [*self._by_word.get(key, ()), *self._shaped]
        if self._phrases:
            found += [(self._first_phrase + n, pattern) for n, pattern in self._phrases.at(key)]
        return tuple([(number, p) for number, p in found if p.anchor.is_at(text)])
