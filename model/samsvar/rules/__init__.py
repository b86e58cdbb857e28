"""The rules. This list is the one place where a rule is registered."""

from samsvar.rules.agreement import Agreement
from samsvar.rules.base import Rule
from samsvar.rules.genitive import Genitive
from samsvar.rules.house_style import HouseStyle
from samsvar.rules.mixed_inflection import MixedInflection
from samsvar.rules.mixed_spelling import MixedSpelling
from samsvar.rules.mixed_style import MixedStyle
from samsvar.rules.split_compound import SplitCompound
from samsvar.rules.unknown_word import UnknownWord

#: Where two rules report the same words, the earlier one is heard.
RULES: tuple[type[Rule], ...] = (
    SplitCompound,
    UnknownWord,
    Genitive,
    Agreement,
    HouseStyle,
    MixedSpelling,
    MixedInflection,
    MixedStyle,
)
