"""Rules that are sequences of words. `samsvar.patterns` reads the notation in their strings."""

from collections.abc import Mapping

from samsvar.languages.schema.names import Members
from samsvar.validation import Fault, Schema


class PatternEntry(Schema):
    rule: str
    match: str
    unless: str = ""
    replace: str
    why: str = ""
    margin: float | None = None
    free: bool = False
    wrong: tuple[str, ...]
    right: tuple[str, ...]

    def check(self) -> None:
        for key, examples in (("wrong", self.wrong), ("right", self.right)):
            if not examples:
                raise Fault("must have an example", key)


class PatternFile(Schema):
    sets: Mapping[str, Members]
    pattern: tuple[PatternEntry, ...]
