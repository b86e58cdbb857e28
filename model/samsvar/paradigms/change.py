"""Form changes: the string operations that turn a lemma into a form."""

from typing import NamedTuple


def shared_start(first: str, second: str) -> int:
    """How many characters two strings have in common at the start."""
    if second.startswith(first):
        return len(first)
    length = 0
    for a, b in zip(first, second, strict=False):
        if a != b:
            break
        length += 1
    return length


def shared_ends(first: str, second: str) -> tuple[int, int]:
    """The lengths of the common start and of the common end, which never overlap."""
    start = shared_start(first, second)
    return start, shared_start(first[start:][::-1], second[start:][::-1])


class FormChange(NamedTuple):
    """Take `strip` off the end of the lemma and put `add` on: kaste → kasta is mod-e-a."""

    strip: str
    add: str

    @classmethod
    def between(cls, lemma: str, form: str) -> "FormChange":
        """The smallest change that gives `form`, so that equal changes compare equal."""
        kept = shared_start(lemma, form)
        return cls(lemma[kept:], form[kept:])

    def apply(self, lemma: str) -> str:
        return lemma[: len(lemma) - len(self.strip)] + self.add

    @property
    def name(self) -> str:
        """The name in Hellebø's notation."""
        if self.strip and self.add:
            return f"mod-{self.strip}-{self.add}"
        if self.strip:
            return f"stripp-{self.strip}"
        return f"suff-{self.add}" if self.add else "like"
