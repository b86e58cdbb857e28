"""The tagger's weights: for each feature, a byte for each tag."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from samsvar.lexicon import container
from samsvar.lexicon.tables import PackedMap, pack_map
from samsvar.memo import memo

STEPS_PER_NAT = 24
#: The byte that stands for no weight.
ZERO = 126


def pack_weights(
    tags: Sequence[str], facts: Mapping[str, object], vectors: Mapping[str, bytes]
) -> bytes:
    about = json.dumps({"tags": tags, **facts}, ensure_ascii=False).encode()
    return container.pack({"about": about, "vectors": pack_map(vectors)})


class Weights:
    def __init__(self, path: Path) -> None:
        sections = container.open_sections(path, verify=False)
        about = json.loads(sections["about"].read())
        self.numbers: dict[str, int] = {tag: number for number, tag in enumerate(about["tags"])}
        #: How far to trust the lexicon: the weight of a lexeme's log share, and of a slot's.
        self.trust: list[float] = about["trust"]
        #: Each tag's share of the treebank.
        self.shares: list[float] = about["shares"]
        self._vectors = PackedMap(sections["vectors"])
        self._vector = memo(self._read, 10_000)

    def scores(self, features: Iterable[str]) -> Sequence[int]:
        """For each tag, in steps. They are right but for a constant, which is the same for all."""
        total = sum(map(self._vector, features))
        return memoryview(total.to_bytes(2 * len(self.numbers), sys.byteorder)).cast("H")

    def bias(self, feature: str) -> float:
        """The weight of a feature that has only one."""
        value = self._vectors.get(feature)
        return (value[0] - ZERO) / STEPS_PER_NAT if value else 0.0

    def _read(self, feature: str) -> int:
        """As one long number with 16 bits for each tag, so that one addition serves them all."""
        packed = self._vectors.get(feature) or b""
        wide = packed.decode("latin-1").encode(
            "utf-16-le" if sys.byteorder == "little" else "utf-16-be"
        )
        return int.from_bytes(wide, sys.byteorder)
