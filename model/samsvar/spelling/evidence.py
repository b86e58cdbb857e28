"""What the text around an unlisted word says of whether it was meant."""

import math
from collections.abc import Collection, Mapping

from samsvar.spelling.judgement import Judgement, Origin

#: Beside a foreign word; by itself in quotation marks or parentheses; also in the document's code;
#: used several times; and used with another ending.
BESIDE_FOREIGN, CITED, IN_CODE, RECURS, INFLECTED = SIGNS = (
    "beside foreign", "cited", "in code", "recurs", "inflected",
)  # fmt: skip

#: A slip that is this plain is copied into labels, and made again, like any word.
_PLAIN = 4.0
#: In words: how often the hastiest writers misspell, and how much of a text says nothing yet.
_HASTY, _GLIMPSE = 25, 15
_MOST_CARE = 2.5


def care_in(words: int, misspellings: int) -> float:
    """The log odds by which a doubtful word is likelier to be meant, the fewer others are wrong.

    It goes in steps, so that few edits change it.
    """
    odds = math.log((1 + max(0, words - _GLIMPSE) / _HASTY) / (1 + misspellings))
    return round(2 * min(max(odds, 0.0), _MOST_CARE)) / 2


def in_view_of(
    judgement: Judgement, signs: Collection[str], weights: Mapping[str, float]
) -> Judgement:
    """The signs make a slip less likely. They vouch for a term, and for a word like no other."""
    if not signs or judgement.odds > _PLAIN:
        return judgement
    origin = Origin.ESTABLISHED if judgement.origin is Origin.TERM else judgement.origin
    # The suggestions' share of all that is wrong: the rest was for words that were not found.
    share = sum(math.exp(chance) for _, chance in judgement.suggestions) * (
        1 + math.exp(-judgement.odds)
    )
    odds = judgement.odds + math.log(min(share, 1.0) + 1e-9) + sum(weights[sign] for sign in signs)
    return judgement._replace(origin=origin, odds=odds)
