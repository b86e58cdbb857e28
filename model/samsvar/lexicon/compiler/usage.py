"""How common each lexeme is, and how much of each homograph's frequency is its own.

The frequency list counts spellings: "kastet" is one number for the verb and the noun. A lexeme's
other forms tell how common it is, and so how much of that number to expect from it.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.store import ending_key
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.paradigm import BASE_SLOT, InflectionGroup

#: Given to a form that the frequency list, which stops at 1e-8, does not have.
UNSEEN = 2e-9
_ROUNDS = 6
_ENOUGH_WORDS = 6
_MARGINAL = 2e-6

#: For each of a group's form changes, its expected share of a lexeme's tokens.
_Profile = dict[FormChange, float]


class Usage(NamedTuple):
    lexemes: list[float]
    forms: list[dict[FormChange, float]]
    endings: dict[str, float]


def estimate_usage(
    inventory: Inventory,
    frequency_of: Callable[[str], float],
    slot_shares: Mapping[str, Mapping[str, float]],
) -> Usage:
    lexemes = inventory.lexemes
    popularity = _ending_popularity(inventory, frequency_of)
    profiles = _profiles(inventory, popularity, slot_shares)
    rivals = {group: _rivals(group) for group in inventory.groups}
    own: list[dict[FormChange, float]] = [{} for _ in lexemes]
    #: How far each form's frequency is the lexeme's alone, and so to be trusted.
    trust: list[dict[FormChange, float]] = [{} for _ in lexemes]
    homographs = []
    for form, owners in inventory.forms.items():
        frequency = frequency_of(form.rstrip(".")) or UNSEEN
        for number, change in owners:
            own[number][change] = frequency / len(owners)
            trust[number][change] = 1 / len(owners)
        if len(owners) > 1:
            homographs.append((frequency, owners))

    def size_of(number: int) -> float:
        group = lexemes[number].group
        return _size(own[number], trust[number], profiles[group], rivals[group])

    sizes = [size_of(number) for number in range(len(lexemes))]
    unsettled = sorted({number for _, owners in homographs for number, _ in owners})
    standing = _standing(inventory, sizes)
    ceilings = {
        n: _ceiling(lexemes[n], frequency_of, profiles[lexemes[n].group], rivals[lexemes[n].group])
        for n in unsettled
    }
    for number in unsettled:
        sizes[number] = min(sizes[number], ceilings[number])
    for _ in range(_ROUNDS):
        for frequency, owners in homographs:
            claims = [sizes[n] * profiles[lexemes[n].group][c] * standing[n] for n, c in owners]
            slots = [profiles[lexemes[n].group][c] for n, c in owners]
            for (number, change), part in zip(
                owners, _divide(frequency, claims, slots), strict=True
            ):
                own[number][change] = part
        for number in unsettled:
            sizes[number] = min(size_of(number), ceilings[number])
    return Usage([sum(forms.values()) for forms in own], own, popularity)


def _divide(frequency: float, claims: Sequence[float], slots: Sequence[float]) -> list[float]:
    """By the claims. What nobody expected goes to the main slots: data is a noun, not date + a."""
    expected = min(frequency, 2 * sum(claims))
    stretches = [claim * min(slot, 0.15) for claim, slot in zip(claims, slots, strict=True)]
    by_claim, by_stretch = expected / sum(claims), (frequency - expected) / sum(stretches)
    return [
        min(claim * by_claim + stretch * by_stretch, 1.0 if slot > 0.05 else 10 * claim)
        for claim, stretch, slot in zip(claims, stretches, slots, strict=True)
    ]


def _standing(inventory: Inventory, sizes: Sequence[float]) -> list[float]:
    """What decides where frequencies cannot: between homonyms that inflect alike."""
    by_lemma = defaultdict(list)
    for lexeme in inventory.lexemes:
        by_lemma[lexeme.lemma, lexeme.word_class].append(lexeme.number)
    # An article's prominence belongs to its usual spelling: "band" is rarely a ribbon (bånd).
    prominence = [
        inventory.prominence[x.number] * (x.number == max(x.spellings, key=sizes.__getitem__))
        for x in inventory.lexemes
    ]
    standing = [1.0] * len(inventory.lexemes)
    for numbers in by_lemma.values():
        most = max(prominence[number] for number in numbers)
        for number in numbers:
            standing[number] = ((prominence[number] + 1) / (most + 1)) ** 0.3
    return standing


def _ceiling(
    lexeme: Lexeme,
    frequency_of: Callable[[str], float],
    profile: _Profile,
    rivals: list[list[FormChange]],
) -> float:
    """How common a lexeme can be at most, whatever its homographs leave over."""
    if lexeme.word_class == "verb":
        # A verb is used in all its main slots, so the rarest of them bounds it: live, liver, livet.
        bounds = (
            sum(frequency_of(c.apply(lexeme.lemma)) or 1e-8 for c in variants) / share
            for variants in rivals
            if (share := sum(profile[change] for change in variants)) > 0.1
        )
        return 5 * min(bounds, default=1.0)
    # With a single form, a symbol (La) or the like has nothing to be measured by.
    is_rare_class = lexeme.word_class in ("interjection", "symbol", "abbreviation", "noun", "name")
    return (
        _MARGINAL
        if is_rare_class and all(BASE_SLOT in p.changes for p in lexeme.paradigms)
        else 1.0
    )


def _size(
    own: Mapping[FormChange, float],
    trust: Mapping[FormChange, float],
    profile: _Profile,
    rivals: list[list[FormChange]],
) -> float:
    """A geometric mean over the slots, so that one swollen form (dette, a verb) decides little."""
    logarithm = weights = 0.0
    for variants in rivals:
        seen = expected = trusted = 0.0
        for change in variants:
            seen += own[change]
            expected += profile[change]
            trusted += profile[change] * trust[change]
        weight = math.sqrt(expected) * (trusted / expected) ** 3
        logarithm += weight * math.log(max(seen, 1e-13) / expected)
        weights += weight
    return math.exp(logarithm / weights)


def _rivals(group: InflectionGroup) -> list[list[FormChange]]:
    """The group's form changes, with those that share a slot (boka, boken) put together."""
    sets: list[tuple[set[str], list[FormChange]]] = []
    for change, cell in group.cells.items():
        slots, changes = set(cell), [change]
        for other in [other for other in sets if other[0] & slots]:
            sets.remove(other)
            slots, changes = slots | other[0], other[1] + changes
        sets.append((slots, changes))
    return [changes for _, changes in sets]


def _profiles(
    inventory: Inventory,
    popularity: Mapping[str, float],
    slot_shares: Mapping[str, Mapping[str, float]],
) -> dict[InflectionGroup, _Profile]:
    profiles = {}
    for group in inventory.groups:
        profile: _Profile = dict.fromkeys(group.cells, 0.0)
        for slot, share in slot_shares[group.word_class].items():
            variants = {
                change: popularity.get(ending_key(group.word_class, slot, change, ""), 0.5) + 0.005
                for change, slots in group.cells.items()
                if slot in slots
            }
            for change, weight in variants.items():
                profile[change] += share * weight / sum(variants.values())
        total = sum(profile.values())
        profiles[group] = {change: share / total for change, share in profile.items()}
    return profiles


def _ending_popularity(
    inventory: Inventory, frequency_of: Callable[[str], float]
) -> dict[str, float]:
    """Each ending's mean share of a slot, over the words whose variants have no homograph."""
    shares = defaultdict(list)
    for lexeme in inventory.lexemes:
        has_variants = len(lexeme.paradigms) > 1 or lexeme.group.open_slots
        for slot in lexeme.paradigms[0].changes if has_variants else ():
            forms = lexeme.forms(slot)
            if len(forms) > 1 and all(len(inventory.forms[f.lower()]) == 1 for f in forms):
                counts = [frequency_of(form) for form in forms]
                for form, count in zip(forms, counts, strict=True) if sum(counts) > 3e-7 else ():
                    change = FormChange.between(lexeme.lemma, form)
                    for lemma in ("", lexeme.lemma):
                        key = ending_key(lexeme.word_class, slot, change, lemma)
                        shares[key].append(count / sum(counts))
    return {
        key: round((sum(seen) + 0.01) / (len(seen) + 0.02), 4)
        for key, seen in shares.items()
        if len(seen) >= _ENOUGH_WORDS
    }
