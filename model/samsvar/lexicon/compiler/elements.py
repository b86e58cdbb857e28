"""What the listed compounds teach: each first element's linking form, and the likely heads."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.recipe import Compounds
from samsvar.lexicon.sources.articles import Attested
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme

_HEAD_CLASSES = ("noun", "adjective", "verb")
#: With so many listed compounds, a linking form that none of them has is taken as wrong.
_ENOUGH_TO_RULE_OUT = 6
#: With so many different heads, a string is a first element even if it is no word (billed-).
_ENOUGH_TO_LEARN = 4
_RARE = 1e-7
_IF_GIVEN, _IF_NOT_GIVEN = 0.9, 0.05


class Compounding(NamedTuple):
    #: First element → its probability as one, and its lexeme.
    elements: dict[str, tuple[float, int | None]]
    #: Each lexeme's probability as the last part.
    heads: list[float]


class _Parts(NamedTuple):
    firsts: Counter[str]
    heads: Counter[int]
    #: Starts of compounds that are no linking form of any word.
    unowned: Counter[str]
    compounds: set[str]


def learn_compounding(
    inventory: Inventory,
    sizes: Sequence[float],
    rules: Compounds,
    attested: Collection[Attested],
    links: Mapping[str, list[str]],
) -> Compounding:
    """The `attested` words that the dictionary lacks teach too, as most of them are compounds.

    `links` has the linking forms that the dictionary itself gives a lemma.
    """
    lexemes = inventory.lexemes
    linked = {lexeme.number: _linking_forms(lexeme, rules) for lexeme in lexemes}
    for lexeme in (x for x in lexemes if links.get(x.lemma) and linked[x.number]):
        others = dict.fromkeys(linked[lexeme.number], _IF_NOT_GIVEN)
        linked[lexeme.number] = others | dict.fromkeys(
            map(str.lower, links[lexeme.lemma]), _IF_GIVEN
        )
    owners: dict[str, int] = {}
    for number in sorted(linked, key=sizes.__getitem__):
        owners.update(dict.fromkeys(linked[number], number))
    firsts, heads, unowned, compounds = _count_parts(lexemes, sizes, owners, attested)

    elements: dict[str, tuple[float, int | None]] = {}
    for number, forms in linked.items():
        lexeme = lexemes[number]
        listed = sum(firsts[form] for form in forms if owners[form] == number)
        if not listed and lexeme.lemma in compounds and sizes[number] < _RARE:
            continue  # Its own parts will do.
        unlisted = _unlisted_weight(lexeme, sizes[number]) * rules.classes.get(
            lexeme.word_class, 0.0
        )
        for form, prior in forms.items():
            count = firsts[form] if owners[form] == number else 0
            if not count and (prior < 0.1 or (listed >= _ENOUGH_TO_RULE_OUT and prior < 0.5)):
                continue
            weight = count + unlisted * (count + prior) / (listed + 1)
            if weight > 0 and (len(form) > 2 or count >= _ENOUGH_TO_LEARN):
                elements[form] = (elements.get(form, (0.0,))[0] + weight, owners[form])
    for form, count in unowned.items():
        if count >= _ENOUGH_TO_LEARN and len(form) >= 5:
            elements.setdefault(form, (count / 2, None))
    for form, lemma in rules.rare_links.items():
        if lemma in owners:
            elements.setdefault(form, (1.0, owners[lemma]))
    for form in rules.never_first:
        elements.pop(form, None)

    short = rules.short_heads.split()
    head_weights = [
        heads[x.number] + _unlisted_weight(x, sizes[x.number]) / (1 if len(x.lemma) > 3 else 5)
        if x.word_class in _HEAD_CLASSES
        and (len(x.lemma) > 2 or heads[x.number] >= 8 or x.lemma in short)
        else 0.0
        for x in lexemes
    ]
    all_firsts, all_heads = sum(weight for weight, _ in elements.values()), sum(head_weights)
    return Compounding(
        {form: (weight / all_firsts, owner) for form, (weight, owner) in elements.items()},
        [weight / (all_heads or 1.0) for weight in head_weights],
    )


def _unlisted_weight(lexeme: Lexeme, size: float) -> float:
    """How many listed compounds a word's frequency is worth. Short words arise by chance."""
    weight: float = (min(size, 3e-4) / 3e-6) ** 0.6
    return weight * min(1.0, (len(lexeme.lemma) / 5) ** 3)


def _linking_forms(lexeme: Lexeme, rules: Compounds) -> dict[str, float]:
    """The forms that a lexeme could have as a first element, each with its likelihood."""
    lemma = lexeme.lemma.lower().removesuffix("-")
    if not lemma.isalpha():
        return {}
    for rule in rules.links:
        if lexeme.word_class in rule.classes and re.search(rule.lemma, lemma):
            return {
                FormChange(*link.split(">")).apply(lemma).replace("=", lemma[-1]): prior
                for link, prior in rule.forms.items()
            }
    return {lemma: 1.0}


def _count_parts(
    lexemes: Sequence[Lexeme],
    sizes: Sequence[float],
    owners: Mapping[str, int],
    attested: Collection[Attested],
) -> _Parts:
    by_lemma = defaultdict(list)
    for lexeme in sorted(lexemes, key=lambda x: -sizes[x.number]):
        by_lemma[lexeme.word_class, lexeme.lemma].append(lexeme)
    compounds = [
        list(_splits(homonyms[0], by_lemma))
        for (word_class, lemma), homonyms in by_lemma.items()
        if word_class in _HEAD_CLASSES and len(lemma) > 4 and lemma.isalpha()
    ]
    compounds += [
        [
            (lemma[:cut], head)
            for cut in range(3, len(lemma) - 1 - (len(lemma) < 7))
            for head in by_lemma.get((word_class, lemma[cut:]), ())[:1]
        ]
        for lemma, word_class in sorted(attested)
        if (word_class, lemma) not in by_lemma and lemma.isalpha() and lemma.islower()
    ]
    firsts: Counter[str] = Counter()
    heads: Counter[int] = Counter()
    # The second round prefers the parts that the first found in many words.
    for _ in range(2):
        chosen: list[tuple[str, Lexeme]] = []
        for splits in compounds:
            known = [(first, head) for first, head in splits if first in owners]
            if known:
                chosen.append(
                    max(
                        known,
                        key=lambda split: (
                            (firsts[split[0]] + sizes[owners[split[0]]] * 1e5)
                            * (heads[split[1].number] + sizes[split[1].number] * 1e5)
                        ),
                    )
                )
        firsts = Counter(first for first, _ in chosen)
        heads = Counter(head.number for _, head in chosen)
    unowned = Counter(
        first
        for splits in compounds
        if not any(first in owners for first, _ in splits)
        for first, head in splits
        if len(head.lemma) > 3 and heads[head.number] > 2
    )
    return _Parts(firsts, heads, unowned, {a + b.lemma for a, b in chosen if len(a) > 3})


def _splits(
    compound: Lexeme, by_lemma: Mapping[tuple[str, str], list[Lexeme]]
) -> Iterator[tuple[str, Lexeme]]:
    """Each way to end a lemma in another one that inflects like it."""
    lemma = compound.lemma
    for cut in range(2, len(lemma) - 1):
        for head in by_lemma.get((compound.word_class, lemma[cut:]), ()):
            long_enough = len(head.lemma) > 2 or cut > 3
            if long_enough and not set(head.paradigms).isdisjoint(compound.paradigms):
                yield lemma[:cut], head
                break
