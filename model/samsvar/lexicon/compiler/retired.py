"""The forms that have left the norm, each with those that took its place."""

import re
from collections.abc import Mapping, Sequence

from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.recipe import RetiredRule
from samsvar.paradigms.lexeme import Lexeme


def retired_forms(
    inventory: Inventory, attested: Mapping[str, str], rules: Sequence[RetiredRule]
) -> dict[str, list[str]]:
    """By the rules in the language's spelling.toml. A form may live on as another word: filtret."""
    retired: dict[str, list[str]] = {}
    lemmas = set(attested.values())
    for rule in rules:
        pattern = re.compile(rule.lemma)
        for lexeme in (x for x in inventory.lexemes if pattern.search(x.lemma)):
            old = pattern.sub(rule.form, lexeme.lemma)
            is_known = rule.attested or lexeme.lemma in lemmas
            is_real = attested.get(old) == lexeme.lemma or not is_known
            if is_real and not _has_form(lexeme, old):
                paradigms = [p for p in lexeme.paradigms if p.gender == rule.gender]
                for form in filter(None, (lexeme.form(p, rule.slot) for p in paradigms)):
                    retired.setdefault(old, []).append(form)
    return retired


def _has_form(lexeme: Lexeme, form: str) -> bool:
    return any(change.apply(lexeme.lemma) == form for change in lexeme.group.cells)
