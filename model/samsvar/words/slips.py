"""How likely a writer is to type one string for another: a weighted edit distance."""

from collections import defaultdict

from samsvar.language import Language
from samsvar.paradigms.change import shared_ends

#: A confusion may reach this far into the letters that the two strings share.
_CONTEXT = 2


class Slips:
    def __init__(self, language: Language) -> None:
        table = language.table("slips")
        self.costs: dict[str, float] = table["costs"]
        self._weak: dict[str, float] = table["weak_letters"]
        self._vowels: str = table["vowels"]
        self._swaps = dict.fromkeys(_neighbours(table["keyboard"]), self.costs["neighbour"])
        self._swaps.update({a + b: self.costs["vowel"] for a in self._vowels for b in self._vowels})
        self._confusions: dict[str, list[tuple[str, float]]] = defaultdict(list)
        for cost, rules in sorted(table["confusions"].items(), reverse=True):
            for rule in rules.split():
                typed, meant = rule.replace("=", ">").split(">")
                for a, b in [(typed, meant), (meant, typed)][: 1 + ("=" in rule)]:
                    if len(a) == len(b) == 1:
                        self._swaps[a + b] = float(cost)
                    else:
                        self._confusions[a].append((b, float(cost)))

    def cost(self, typed: str, meant: str) -> float:
        """The cheapest series of slips that turns `meant` into `typed`."""
        surcharge = self.costs["first_letter"] if typed[:1] != meant[:1] else 0.0
        typed, meant = f"^{typed}$", f"^{meant}$"
        start, end = (max(0, shared - _CONTEXT) for shared in shared_ends(typed, meant))
        typed, meant = typed[start : len(typed) - end], meant[start : len(meant) - end]
        additions = self._letter_costs(typed, self.costs["addition"])
        omissions = self._letter_costs(meant, self.costs["omission"])
        swaps, substitution = self._swaps, self.costs["substitution"]
        transposition = self.costs["transposition"]
        rows = [[0.0]]
        for omission in omissions:
            rows[0].append(rows[0][-1] + omission)
        for i, a in enumerate(typed, start=1):
            above, addition = rows[-1], additions[i - 1]
            row = [above[0] + addition]
            confusions = [
                (size, other, cost)
                for size in range(1, min(i, 4) + 1)
                for other, cost in self._confusions.get(typed[i - size : i], ())
                if other in meant
            ]
            for j, b in enumerate(meant, start=1):
                best = min(
                    above[j - 1] + (0.0 if a == b else swaps.get(a + b, substitution)),
                    above[j] + addition,
                    row[-1] + omissions[j - 1],
                )
                if i > 1 and j > 1 and a == meant[j - 2] and b == typed[i - 2]:
                    best = min(best, rows[-2][j - 2] + transposition)
                for size, other, cost in confusions:
                    if meant.endswith(other, 0, j):
                        best = min(best, rows[i - size][j - len(other)] + cost)
                row.append(best)
            rows.append(row)
        return rows[-1][-1] + surcharge

    def _letter_costs(self, text: str, usual: float) -> list[float]:
        """What each letter costs to add or to leave out."""
        return [
            self.costs["doubling"]
            if at and letter == text[at - 1] and letter not in self._vowels
            else min(usual, self._weak.get(letter, usual))
            for at, letter in enumerate(text)
        ]


def _neighbours(rows: list[str]) -> list[str]:
    places = {key: (y, x + y / 2) for y, row in enumerate(rows) for x, key in enumerate(row)}
    return [
        a + b
        for a, (ay, ax) in places.items()
        for b, (by, bx) in places.items()
        if abs(ay - by) <= 1 and abs(ax - bx) <= 1
    ]
