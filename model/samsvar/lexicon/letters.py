"""How like a language's words a string looks: a model of each letter after the two before it."""

import json
import math
from collections import Counter
from collections.abc import Iterable
from itertools import repeat

_UNSEEN = 9.0


def pack_letters(words: Iterable[str]) -> bytes:
    triples = Counter(
        padded[at : at + 3] for w in words for padded in [f"^^{w}$"] for at in range(len(w) + 1)
    )
    pairs: Counter[str] = Counter()
    for triple, count in triples.items():
        pairs[triple[:2]] += count
    costs = {
        t: round(math.log((pairs[t[:2]] + 5) / n), 1) for t, n in sorted(triples.items()) if n > 1
    }
    return json.dumps(costs, ensure_ascii=False, separators=(",", ":")).encode()


class Letters:
    def __init__(self, packed: bytes) -> None:
        self._costs: dict[str, float] = json.loads(packed)

    def cost(self, word: str) -> float:
        """The negative logarithm of the chance that a new word is spelled like this."""
        triples = map("".join, zip(f"^^{word}", f"^{word}", f"{word}$", strict=False))
        return sum(map(self._costs.get, triples, repeat(_UNSEEN)))
