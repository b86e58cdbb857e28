"""How likely a writer is to type one string for another: a weighted edit distance."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from samsvar.languages.language import Language
from samsvar.paradigms.change import shared_ends
from samsvar.spelling import fuzzy

#: A confusion may reach this far into the letters that the two strings share.
_CONTEXT = 2
_CHEAPEST = 2.0
#: What is typed, what is meant, what must stand before and after, and the cost.
_Confusion = tuple[str, str, str, str, float]


class Slips:
    def __init__(self, language: Language) -> None:
        table = language.slips
        self.costs = table.costs
        self._weak = table.weak_letters
        self.vowels = language.letters.vowels
        self._swaps = dict.fromkeys(_adjacent_keys(table.keyboard), self.costs.neighbour)
        self._swaps.update({a + b: self.costs.vowel for a in self.vowels for b in self.vowels})
        #: By the first letters of what is typed and what is meant.
        self._confusions: dict[tuple[str, str], list[_Confusion]] = defaultdict(list)
        for cost, rules in table.confusions.items():
            for rule in rules.split():
                typed, meant = rule.replace("=", ">").split(">")
                for a, b in [(typed, meant), (meant, typed)][: 1 + ("=" in rule)]:
                    start, end = shared_ends(a, b)
                    wrong, right = a[start : len(a) - end], b[start : len(b) - end]
                    confusion = wrong, right, a[:start], a[len(a) - end :], float(cost)
                    self._confusions[wrong[:1], right[:1]].append(confusion)
        self._stretch = lru_cache(maxsize=1 << 12)(self._stretch_cost)

    def cost(self, typed: str, meant: str) -> float:
        """The slips that turn `meant` into `typed`, each stretch that differs by itself."""
        total = self.costs.first_letter if typed[:1] != meant[:1] else 0.0
        typed, meant = f"^{typed}$", f"^{meant}$"
        i = j = 0
        for a, b, size in fuzzy.shared_stretches(typed, meant):
            # One letter between two slips may belong to a confusion.
            if size > 1 or (size and (a == 0 or a + size == len(typed))):
                if (a, b) != (i, j):
                    before, after = meant[max(0, j - _CONTEXT) : j], meant[b : b + _CONTEXT]
                    total += self._stretch(before, typed[i:a], meant[j:b], after)
                i, j = a + size, b + size
        if total > self.costs.metathesis and sorted(typed) == sorted(meant):
            return self.costs.metathesis if fuzzy.distance(typed, meant) <= 2 else total
        return total

    def _stretch_cost(self, before: str, typed: str, meant: str, after: str) -> float:
        """The cheapest way to take a first slip, or a shared letter, and then the rest."""
        costs, options = self.costs, []
        if typed and meant:
            swap = self._swaps.get(typed[0] + meant[0], costs.substitution)
            options.append((1, 1, 0.0 if typed[0] == meant[0] else swap))
            if len(typed) > 1 and typed[:2] == meant[1::-1]:
                options.append((2, 2, costs.transposition))
        if typed:
            options.append((1, 0, self._letter_cost(before, typed + after, costs.addition)))
        if meant:
            options.append((0, 1, self._letter_cost(before, meant + after, costs.omission)))
        for start in {(typed[:1], meant[:1]), (typed[:1], ""), ("", meant[:1])}:
            for wrong, right, left, following, cost in self._confusions.get(start, ()):
                rest = meant[len(right) :] + after
                fits = before.endswith(left) and rest.startswith(following)
                if fits and typed.startswith(wrong) and meant.startswith(right):
                    options.append((len(wrong), len(right), cost))
        if not typed and len(meant) in (2, 3) and not set(meant).isdisjoint(self.vowels):
            options.append((0, len(meant), costs.syllable))
        best = 99.0
        for i, j, cost in options:
            if i < len(typed) or j < len(meant):
                if cost + _CHEAPEST * (typed[i:] != meant[j:]) >= best:
                    continue
                cost += self._stretch((before + meant[:j])[-_CONTEXT:], typed[i:], meant[j:], after)
            best = min(best, cost)
        return best

    def _letter_cost(self, before: str, text: str, usual: float) -> float:
        """What the text's first letter costs to add or to leave out."""
        if text[0] in (before[-1:], text[1:2]) and text[0] not in self.vowels:
            return self.costs.doubling
        return min(usual, self._weak.get(text[0], usual))


slips_in = lru_cache(maxsize=8)(Slips)


def _adjacent_keys(rows: Sequence[str]) -> list[str]:
    pairs = [a + b for row in rows for a, b in pairwise(row)]
    for upper, lower in pairwise(rows):
        pairs += [
            upper[x + shift] + b
            for x, b in enumerate(lower)
            for shift in (0, 1)
            if x + shift < len(upper)
        ]
    return pairs + [pair[::-1] for pair in pairs]
