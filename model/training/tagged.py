"""A word of any treebank, in the lexicon's terms."""

from collections.abc import Sequence
from typing import NamedTuple


class Word(NamedTuple):
    form: str
    lemma: str
    #: As the lexicon has them, or "" where the treebank does not tell.
    word_class: str
    slot: str
    gender: str = ""
    is_genitive: bool = False
    #: The treebank gives a misspelled word its right lemma, and often a mark.
    is_marked: bool = False
    #: The number of the word that it depends on, from 0; -1 for a root.
    head: int = -1
    relation: str = ""


Sentence = Sequence[Word]
