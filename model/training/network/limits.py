"""Setting each rule's limits, by how many findings it may give in edited text that is held back."""

import json
import math
import tomllib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from samsvar.formats.roles import Role
from samsvar.languages.language import Language
from samsvar.rules import RULES
from samsvar.rules.rule import NetworkRule
from samsvar.rules.tools import LanguageTools
from samsvar.text.quotations import Voice
from training.network.corpus import SHOWN
from training.network.material import Numbering
from training.network.planting import Material

_BUDGETS = tomllib.loads(Path(__file__).with_name("budgets.toml").read_text(encoding="utf-8"))
_HEADING = """\
# The log odds from which each kind of suspicion is reported.
# Written by model/training/network/limits.py, from the budgets beside it.

[limits]
"""


def write_limits(language: Language, prepared: Path) -> None:
    tools = LanguageTools(language)
    style = tools.house_style("auto")
    rules = [rule(tools, style) for rule in RULES if issubclass(rule, NetworkRule)]
    for rule in rules:
        rule.limits = {kind: least for kind, (_, least) in _BUDGETS.items()}
    odds: dict[str, list[float]] = {kind: [] for kind in _BUDGETS}
    words, blocks = 0, ((text, Voice.OWN, Role.RUNNING) for text in _held_back(prepared))
    for passages in tools.parser.passages(blocks):
        for passage in passages:
            words += len(passage.words) - passage.words.count("")
            for suspicion in (s for rule in rules for s in rule.suspicions(passage)):
                odds[suspicion.kind] += [suspicion.odds] * math.isfinite(suspicion.odds)
    lines = []
    for kind, (budget, least) in _BUDGETS.items():
        allowed = round(budget * words / 10_000)
        limit = max([least, *sorted(odds[kind], reverse=True)[allowed : allowed + 1]])
        lines.append(f"{json.dumps(kind)} = {limit:.2f}\n")
    (language.folder / "trained/limits.toml").write_text(_HEADING + "".join(lines), "utf-8")
    print(f"Set the limits of {language.name} on {words:,} words.")


def _held_back(prepared: Path) -> Iterator[str]:
    material = Material(prepared, Numbering(), Numbering())
    texts = [SHOWN.get(form, form) for form in material.forms]
    for part in ("held", "held gold"):
        forms, lengths = (material.arrays[f"{part} {name}"] for name in ("forms", "lengths"))
        for sentence in np.split(forms, np.cumsum(lengths)[:-1]):
            yield " ".join(texts[number] for number in sentence).replace(" ,", ",")
