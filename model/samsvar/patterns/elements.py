"""What a pattern asks of one token: `meg|deg|<name>`, `!@adverbs`, `<lemma=huske slot=imp>`."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from samsvar.paradigms.lexeme import Reading
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import WordSet
from samsvar.validation import Fault, Known, require

Test = Callable[[Passage, int], bool]

_MOSTLY = 0.5
_KEYS = ("lemma", "class", "slot", "share", "chance")
_ATOM = r"<[^<>]+>|'[^\s']+'|[^\s<>\[\]|&!?*']+"
_GROUP = rf"!?(?:{_ATOM})(?:\|(?:{_ATOM}))*"
ELEMENT = rf"{_GROUP}(?:&{_GROUP})*"
_ATOMS, _GROUPS = re.compile(_ATOM), re.compile(_GROUP)


class Scope(NamedTuple):
    """What the notation may refer to."""

    sets: Mapping[str, str]
    names: Known


class _Alternatives:
    def __init__(self, text: str, scope: Scope) -> None:
        self.is_wanted = text[0] != "!"
        self._tests: list[Test] = []
        members: list[str] = []
        for atom in _ATOMS.findall(text):
            if atom[0] == "@":
                name, _, ending = atom[1:].partition("+")
                require(name, "set", scope.sets)
                members += [m if m[0] == "<" else m + ending for m in scope.sets[name].split()]
            elif atom[0] != "<":
                members.append(atom.strip("'"))
            elif atom == "<lower>":
                self._tests.append(lambda passage, at: passage.text_at(at).islower())
            elif atom.startswith("<shape="):
                self._tests.append(_shape(atom[1:-1].partition("=")[2]))
            elif "=" in atom:
                self._tests.append(_Readings(atom[1:-1], scope.names).hold)
            else:
                require(atom[1:-1], "kind of token", scope.names("kind of token"))
                members.append(atom)
        self.members = WordSet(" ".join(members))
        self._has_capitals = any(word != word.lower() for word in self.members.words)
        self.is_words = not self._tests and all(member[0].isalpha() for member in members)

    def has(self, passage: Passage, at: int) -> bool:
        if self.members.has(passage, at):
            return True
        if self._has_capitals and passage.text_at(at) in self.members.words:
            return True
        return bool(self._tests) and any(test(passage, at) for test in self._tests)


class Element:
    def __init__(self, text: str, scope: Scope) -> None:
        self._groups = [_Alternatives(group, scope) for group in _GROUPS.findall(text)]
        wanted = [group for group in self._groups if group.is_wanted]
        #: The words that it names.
        self.words = frozenset[str]().union(*(group.members.words for group in wanted))
        #: Every way to write the token, where only listed words will do.
        self.spellings = next((g.members.spellings for g in wanted if g.is_words), frozenset())

    def has(self, passage: Passage, at: int) -> bool:
        for group in self._groups:  # noqa: SIM110 (a generator takes as long as the tests)
            if group.has(passage, at) != group.is_wanted:
                return False
        return True


class _Readings:
    """The readings with some lemmas, classes and slots, and how much of a word they must be."""

    def __init__(self, text: str, names: Known) -> None:
        values = {}
        for key, _, value in (part.partition("=") for part in text.split()):
            require(key, "key", _KEYS)
            if not value:
                raise Fault(f"'{key}' has no value in <{text}>")
            values[key] = value
        self._lemmas, self._classes, self._slots = (
            values[key].split("|") if key in values else [] for key in ("lemma", "class", "slot")
        )
        for kind, given in (("word class", self._classes), ("slot", self._slots)):
            for name in given:
                require(name, kind, names(kind))
        if "share" in values and "chance" in values:
            raise Fault(f"<{text}> has both a share and a chance")
        self._is_in_context = "chance" in values
        # A lemma is meant even where the word is mostly another: husk is also a noun.
        usual = 0.0 if self._lemmas else _MOSTLY
        try:
            self._least = float(values.get("chance") or values.get("share") or usual)
        except ValueError:
            raise Fault(f"a share or a chance must be a number in <{text}>") from None

    def hold(self, passage: Passage, at: int) -> bool:
        if not passage.is_word(at):
            return False
        possible = passage.possible(at)
        weight = sum([reading.weight for reading in possible if self._has(reading)])
        if weight and self._is_in_context:
            return (
                sum([p for reading, p in passage.readings(at) if self._has(reading)]) > self._least
            )
        return weight > self._least * sum([r.weight for r in possible]) and not passage.is_name(at)

    def _has(self, reading: Reading) -> bool:
        return (
            (not self._slots or reading.slot in self._slots)
            and (not self._classes or reading.word_class in self._classes)
            and (not self._lemmas or reading.lemma in self._lemmas)
        )


def _shape(expression: str) -> Test:
    try:
        shape = re.compile(expression)
    except re.error as error:
        raise Fault(f"the shape '{expression}' is no regular expression: {error}") from None
    return lambda passage, at: bool(shape.fullmatch(passage.text_at(at)))
