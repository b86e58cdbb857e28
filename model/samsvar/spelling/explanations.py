"""The ways to explain an unlisted word, each with the evidence for it.

A score is a weighted sum of the evidence, and the logarithm of a probability on one scale for all.
The language's explanation_weights.toml has the weights, and model/training/speller.py fits them.
"""

from collections.abc import Mapping
from typing import NamedTuple

#: A slip for a word that was found, for a name, and for something that was not found.
SLIP, NAME_SLIP, GARBLE = MISSPELT = "slip", "name_slip", "garble"
#: Further letters in a name or a loan are no further evidence.
LONG_NAME = 14


class Explanation(NamedTuple):
    #: An origin, or one of `MISSPELT`.
    kind: str
    evidence: Mapping[str, float]
    #: For a slip, the word that was meant.
    meant: str = ""
