"""How the listed words inflect, by their last letters: the grounds for guessing at a new word."""

from collections import Counter, defaultdict

from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.store import LONGEST_TAIL

_OPEN_CLASSES = ("noun", "verb", "adjective")
#: A new word does not join a smaller group than this.
_PRODUCTIVE = 150
_ENOUGH_WORDS = 4
_MOST_GROUPS = 5


def learn_tails(inventory: Inventory) -> dict[str, list[tuple[int, float]]]:
    """For each end of a lemma, its usual groups, each with its share of all lexemes."""
    numbers = {group: number for number, group in enumerate(inventory.groups)}
    words = [x for x in inventory.lexemes if x.word_class in _OPEN_CLASSES and x.lemma.isalpha()]
    sizes = Counter(lexeme.group for lexeme in words if len(lexeme.group.cells) > 1)
    tails: dict[str, Counter[int]] = defaultdict(Counter)
    for lexeme in (lexeme for lexeme in words if sizes[lexeme.group] >= _PRODUCTIVE):
        lemma = lexeme.lemma.lower()
        for length in range(min(LONGEST_TAIL + 1, len(lemma))):
            tails[lemma[len(lemma) - length :]][numbers[lexeme.group]] += 1
    return {
        tail: [(n, count / len(words)) for n, count in groups.most_common(most)]
        for tail, groups in tails.items()
        if groups.total() >= _ENOUGH_WORDS * max(1, len(tail) - 1)
        for most in [_MOST_GROUPS if tail else None]
    }
