"""What the tagger sees around a word. The word itself is no part of it."""

from collections.abc import Callable, Sequence

from samsvar.languages.language import Language
from samsvar.syntax.tagger.tagset import EDGE, Sketch

#: How many tokens on each side can sway a reading.
REACH = 12
_NOTHING = Sketch("", [(EDGE, 1.0)])
_VERBAL = frozenset(["finite", "inf", "part"])
_MODIFYING = frozenset(["adjective", "genitive", "number"])


class ContextFeatures:
    def __init__(self, language: Language) -> None:
        table = language.tags
        self._transparent = frozenset(table.transparent)
        self._clause_starts = frozenset([*table.clause_starts, ","])
        self._conjunctions = frozenset(table.conjunctions)

    def __call__(self, sketch_at: Callable[[int], Sketch | None], at: int, end: int) -> list[str]:
        """Of the gap from token `at` to token `end`. A token without a sketch is passed over."""
        left, left_end = self._side(sketch_at, at - 1, -1)
        right, right_end = self._side(sketch_at, end + 1, +1)
        l1, l2, l3 = left[:3]
        r1, r2, r3 = right[:3]
        near = next(s for s in left if s.key not in self._transparent)
        ahead = next(s for s in right if s.key not in self._transparent)
        head = next(s for s in left if s.kind not in _MODIFYING)
        tail = next(s for s in right if s.kind not in _MODIFYING)
        verb, distance = _nearest_verb(left[:left_end])
        coming, _ = _nearest_verb(right[:right_end])
        start = left[left_end].key if left[left_end].tag != EDGE else ""
        finite = _finite(left[:left_end]) + _finite(right[:right_end])
        features = [
            "bias",
            f"w-1 {l1.key}",
            f"w+1 {r1.key}",
            f"w-2 {l2.key}",
            f"w+2 {r2.key}",
            f"t-1 {l1.tag}",
            f"t+1 {r1.tag}",
            f"t-2 {l2.tag}",
            f"t+2 {r2.tag}",
            f"k-1 {l1.kinds}",
            f"k+1 {r1.kinds}",
            f"t-2t-1 {l2.tag} {l1.tag}",
            f"t+1t+2 {r1.tag} {r2.tag}",
            f"t-1t+1 {l1.tag} {r1.tag}",
            f"k-3k-2k-1 {l3.kind} {l2.kind} {l1.kind}",
            f"k+1k+2k+3 {r1.kind} {r2.kind} {r3.kind}",
            f"k-2w-1 {l2.kind} {l1.key}",
            f"w+1k+2 {r1.key} {r2.kind}",
            f"near {near.tag}",
            f"ahead {ahead.tag}",
            f"head {head.tag} {head is l1}",
            f"tail {tail.tag}",
            f"verb {verb.tag} {verb.sure}",
            f"verb-t {verb.tag} {near.kind} {min(distance, 3)}",
            f"coming {coming.tag} {coming.sure}",
            f"clause {start} {verb.kind} {min(left_end, 3)}",
            f"finite {finite} {near.kind}",
            f"verbs {verb.kind} {coming.kind} {bool(start)}",
        ]
        if near.key in self._conjunctions or near.key == ",":
            before = left[left.index(near) + 1 :]
            earlier, _ = _nearest_verb(before)
            features += [f"conjunct {before[0].tag}", f"conjunct-verb {earlier.tag} {r1.kind}"]
        return features

    def _side(
        self, sketch_at: Callable[[int], Sketch | None], first: int, step: int
    ) -> tuple[list[Sketch], int]:
        """The tokens outward, as far as they tell anything, and how many are in the clause."""
        side: list[Sketch] = []
        in_clause, has_verb = -1, False
        for at in range(first, first + step * REACH, step):
            sketch = sketch_at(at)
            if sketch is None:
                continue
            if sketch.tag == EDGE:
                break
            if in_clause < 0 and sketch.key in self._clause_starts:
                in_clause = len(side)
            side.append(sketch)
            has_verb = has_verb or (sketch.sure and sketch.kind == "finite")
            is_over = has_verb or (in_clause >= 0 and (step > 0 or side[0].key != ","))
            if is_over and len(side) > 2:
                break
        return [*side, _NOTHING, _NOTHING, _NOTHING], len(side) if in_clause < 0 else in_clause


def _nearest_verb(side: Sequence[Sketch]) -> tuple[Sketch, int]:
    for distance, sketch in enumerate(side):
        if sketch.kind in _VERBAL:
            return sketch, distance
    return _NOTHING, 0


def _finite(side: Sequence[Sketch]) -> str:
    """Whether there is a finite verb: surely, perhaps or not."""
    found = [sketch.sure for sketch in side if "finite" in sketch.kinds]
    return "y" if any(found) else "p" if found else "n"
