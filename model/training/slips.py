"""Made-up misspellings, of the kinds that the language's slips.toml describes."""

import random
from collections.abc import Callable

from samsvar.languages.language import Language


class Mistyper:
    def __init__(self, language: Language, chance: random.Random) -> None:
        table = language.slips
        self._random = chance
        self._rows = table.keyboard
        self._vowels: list[str] = [v for v in language.letters.vowels if v in "".join(self._rows)]
        self._links = language.formation.links[:2]
        self._confusions: list[tuple[str, str]] = [
            pair
            for rules in table.confusions.values()
            for rule in rules.split()
            for typed, meant in [rule.replace("=", ">").split(">")]
            for pair in [(typed, meant), (meant, typed)][: 1 + ("=" in rule)]
        ]
        #: With their rough shares of real slips.
        self._kinds: dict[Callable[[str, int], str], int] = {
            self._omit: 27, self._add: 9, self._swap: 8, self._replace: 10, self._double: 22,
            self._confuse: 16, self._vowel: 8,
        }  # fmt: skip

    def __call__(self, word: str, joints: tuple[int, ...] = ()) -> str:
        """One slip, or now and then two. A compound may get the wrong link at a joint."""
        if joints and self._random.random() < 0.15:
            at, link = self._random.choice(joints), self._random.choice(self._links)
            return (
                word[: at - 1] + word[at:]
                if word[at - 1] in self._links
                else word[:at] + link + word[at:]
            )
        for _ in range(1 + (len(word) > 6 and self._random.random() < 0.15)):
            (kind,) = self._random.choices(list(self._kinds), list(self._kinds.values()))
            word = kind(word, self._random.randrange(self._random.random() < 0.7, len(word)))
        return word

    def _omit(self, word: str, at: int) -> str:
        return word[:at] + word[at + 1 :]

    def _add(self, word: str, at: int) -> str:
        letter = self._random.choice([self._beside(word[at]), *self._random.sample(word, 2)])
        return word[:at] + letter + word[at:]

    def _swap(self, word: str, at: int) -> str:
        return word[:at] + word[at : at + 2][::-1] + word[at + 2 :]

    def _replace(self, word: str, at: int) -> str:
        return word[:at] + self._beside(word[at]) + word[at + 1 :]

    def _double(self, word: str, _: int) -> str:
        doubles = [at for at in range(1, len(word)) if word[at] == word[at - 1]]
        if doubles and self._random.random() < 0.8:
            return self._omit(word, self._random.choice(doubles))
        singles = [
            at
            for at in range(1, len(word))
            if word[at - 1] in self._vowels and word[at] not in self._vowels
        ]
        at = self._random.choice(singles or [0])
        return word[: at + 1] + word[at:]

    def _confuse(self, word: str, _: int) -> str:
        marked = f"^{word}$"
        options = [(typed, meant) for typed, meant in self._confusions if meant in marked]
        typed, meant = self._random.choice(options or [("", "")])
        return marked.replace(meant, typed, 1).strip("^$")

    def _vowel(self, word: str, _: int) -> str:
        at = self._random.choice([at for at, c in enumerate(word) if c in self._vowels] or [0])
        return word[:at] + self._random.choice(self._vowels) + word[at + 1 :]

    def _beside(self, letter: str) -> str:
        row = next((row for row in self._rows if letter in row), letter)
        at = row.index(letter)
        return self._random.choice(row[max(0, at - 1) : at] + row[at + 1 : at + 2] or letter)
