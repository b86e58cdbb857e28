"""How often writers really make each slip, in its place among the letters beside it."""

from collections.abc import Iterator

from samsvar.languages.language import Language
from samsvar.paradigms.change import shared_ends

FILE = "trained/habits.json"
_LONGEST = 3


def edits(typed: str, meant: str) -> Iterator[tuple[str, str]]:
    """The stretch that differs, as meant and as typed: alone, and with the letters beside it."""
    typed, meant = f"^{typed}$", f"^{meant}$"
    head, tail = shared_ends(typed, meant)
    if max(len(typed), len(meant)) - head - tail <= _LONGEST:
        for left, right in ((0, 0), (1, 0), (0, 1), (1, 1), (2, 1), (1, 2)):
            if left <= head and right <= tail:
                start, cut = head - left, tail - right
                yield meant[start : len(meant) - cut], typed[start : len(typed) - cut]


class Habits:
    def __init__(self, language: Language) -> None:
        self._levels = language.numbers(FILE)

    def level(self, typed: str, meant: str) -> float:
        """The logarithm of a slip's rate above the rarest that is recorded; 0 if it is not."""
        return max([self._levels.get(f"{a}>{b}", 0.0) for a, b in edits(typed, meant)], default=0.0)
