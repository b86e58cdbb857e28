"""A module for each rule. `RULE_NAMES` in the settings registers them."""

from importlib import import_module

from samsvar.rules.rule import PassageRule, Rule
from samsvar.settings import RULE_NAMES


def _load(name: str) -> type[Rule]:
    """mixed-style is the class MixedStyleRule in mixed_style.py."""
    module = import_module(f"{__name__}.{name.replace('-', '_')}")
    rule: type[Rule] = getattr(module, name.title().replace("-", "") + "Rule")
    rule.name = name
    return rule


RULES = tuple(map(_load, RULE_NAMES))
ABOUT_GAPS = frozenset(r.name for r in RULES if issubclass(r, PassageRule) and r.is_about_gaps)
ABOUT_MARKS = frozenset(r.name for r in RULES if issubclass(r, PassageRule) and r.is_about_marks)
