"""Writing the Type Definition Language of DELPH-IN's grammars."""

import re
from collections.abc import Hashable, Iterable

from samsvar.paradigms.change import FormChange

#: A space would end a pattern, so a wild card of that one letter stands for it.
SPACE_CARD = "%(wild-card (?_ \\ ))\n"
_PATTERN_ESCAPES = str.maketrans({" ": "?_", **{sign: f"\\{sign}" for sign in "\\!?*()"}})
_STRING_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"'})


class Identifiers:
    """One identifier for each thing. TDL ignores case, so the second of Ac and ac is ac_2."""

    def __init__(self, reserved: Iterable[str]) -> None:
        self._taken = set(reserved)
        self._given: dict[Hashable, str] = {}

    def new(self, wish: str) -> str:
        name = base = re.sub(r"[^\w-]", "_", wish.lower())
        number = 1
        while name in self._taken:
            number += 1
            name = f"{base}_{number}"
        self._taken.add(name)
        return name

    def of(self, thing: Hashable, wish: str) -> str:
        if thing not in self._given:
            self._given[thing] = self.new(wish)
        return self._given[thing]


def definition(name: str, supertypes: Iterable[str], affix: str = "", /, **features: str) -> str:
    terms = list(supertypes)
    if features:
        terms.append(f"[ {', '.join(f'{path} {value}' for path, value in features.items())} ]")
    opening = f"\n{affix}\n" if affix else " "
    return f"{name} :={opening}{' & '.join(terms)}.\n"


def string(text: str) -> str:
    return f'"{text.translate(_STRING_ESCAPES)}"'


def suffix(change: FormChange) -> str:
    """Mod-e-a is %suffix (e a), and a star stands for no letters."""
    strip, add = (letters.translate(_PATTERN_ESCAPES) or "*" for letters in change)
    return f"%suffix ({strip} {add})"
