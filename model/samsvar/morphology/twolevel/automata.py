"""Two-level rules as deterministic automata over pairs."""

from collections.abc import Iterable, Sequence

from samsvar.morphology.twolevel.grammar import Pair, Pattern, Rule

FAILED = -1
#: A context's number, and how many of its patterns have been matched.
_Places = frozenset[tuple[int, int]]
#: The left contexts under way, the right ones that must follow, and those that must not.
_Situation = tuple[_Places, frozenset[_Places], _Places]


class _Contexts:
    """One side of some rules, as a nondeterministic automaton."""

    def __init__(self, contexts: Sequence[Sequence[Pattern]]) -> None:
        self._contexts = contexts

    def begun(self, numbers: Iterable[int]) -> _Places:
        return self._with_skips((number, 0) for number in numbers)

    def after(self, places: _Places, pair: Pair) -> _Places:
        return self._with_skips(
            (number, at + (not pattern.repeated))
            for number, at in places
            for pattern in self._contexts[number][at : at + 1]
            if pattern.matches(pair)
        )

    def matched(self, places: _Places) -> list[int]:
        return [number for number, at in places if at == len(self._contexts[number])]

    def _with_skips(self, places: Iterable[tuple[int, int]]) -> _Places:
        found = set()
        for number, at in places:
            found.add((number, at))
            while at < len(self._contexts[number]) and self._contexts[number][at].repeated:
                at += 1
                found.add((number, at))
        return frozenset(found)


class Automaton:
    """All the rules for one pair. Some `=>` rule must allow it, and every `<=` rule holds.

    State 0 is the start. A transition is worked out when it is first taken, and then kept, so
    that a grammar costs nothing to load and its alphabet can be all of Unicode.
    """

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._pair = rules[0].pair
        self._allowing = {at for at, rule in enumerate(rules) if rule.arrow.endswith(">")}
        self._binding = {at for at, rule in enumerate(rules) if rule.arrow.startswith("<")}
        self._left = _Contexts([rule.left for rule in rules])
        self._right = _Contexts([rule.right for rule in rules])
        self._anywhere = self._left.begun(range(len(rules)))
        self._situations: list[_Situation] = [(self._anywhere, frozenset(), frozenset())]
        self._transitions: dict[tuple[int, Pair], int] = {}

    def step(self, state: int, pair: Pair) -> int:
        if (state, pair) not in self._transitions:
            situation = self._next(self._situations[state], pair)
            if situation and situation not in self._situations:
                self._situations.append(situation)
            target = self._situations.index(situation) if situation else FAILED
            self._transitions[state, pair] = target
        return self._transitions[state, pair]

    def is_final(self, state: int) -> bool:
        """Whether it waits for no right context."""
        return not self._situations[state][1]

    def _next(self, situation: _Situation, pair: Pair) -> _Situation | None:
        left, owed, barred = situation
        right, in_context = self._right, self._left.matched(left)
        debts = [right.after(places, pair) for places in owed]
        barred = right.after(barred, pair)
        if pair == self._pair and self._allowing:
            debts.append(right.begun(self._allowing.intersection(in_context)))
        elif pair != self._pair and pair[0] == self._pair[0]:
            barred |= right.begun(self._binding.intersection(in_context))
        if not all(debts) or right.matched(barred):
            return None
        owed = frozenset(places for places in debts if not right.matched(places))
        return self._left.after(left, pair) | self._anywhere, owed, barred


def compile_rules(rules: Sequence[Rule]) -> list[Automaton]:
    pairs = dict.fromkeys(rule.pair for rule in rules)
    return [Automaton([rule for rule in rules if rule.pair == pair]) for pair in pairs]
