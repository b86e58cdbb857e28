"""The house styles as paradigm groups.

A style decides word by word: bok and tid have one inflection group, and the moderate style permits
boka but not tida. So no one group holds for the whole lexicon, and a style has one for each word.
"""

from samsvar.engine import Engine
from samsvar.house import House, style_houses
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.paradigms.paradigm import Paradigm
from samsvar.paradigms.tree import Group
from samsvar.variation.choices import Choice


def style_groups(engine: Engine, lexeme: Lexeme) -> dict[str, Group]:
    """For each style, the paradigms in which it objects to no form.

    There are none where the style asks for another spelling: begrenset, and not begrensa.
    """

    def permits(house: House, paradigm: Paradigm) -> bool:
        readings = (Reading(lexeme, slot, change, 0.0) for slot, change in paradigm.changes.items())
        varying = filter(engine.stances.may_vary, readings)
        return not any(house.demand(Choice.of(reading)) for reading in varying)

    return {
        style: frozenset(paradigm for paradigm in lexeme.paradigms if permits(house, paradigm))
        for style, house in style_houses(engine).items()
    }
