"""What speaks for two words being one. model/training/splits.py fits the weights."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.syntax.phrases import Phrase
from samsvar.syntax.word_sets import WordSet

#: That the dictionary lists a word says that it is used, whatever the frequency list says.
_LEAST_LISTED, _RAREST = 3e-8, 1e-9
_HEADS = ("noun", "adjective")
_FINITE = ("pres", "past")
_SHORTEST = 3
#: How far back a phrase's determiner may stand.
_REACH = 5


class Pair(NamedTuple):
    """Two words that could be one, from the token `at`."""

    at: int
    word: str
    #: The compound's frequency; 0 if no list has it.
    use: float
    is_listed: bool


class SplitEvidence:
    def __init__(self, tools: LanguageTools) -> None:
        table = tools.language.splits
        self._tools = tools
        self._lexicon = tools.lexicon
        self._element_cost = tools.analyser.compounder.element_cost
        self._measures = frozenset(table.measures.split())
        self._days = frozenset(tools.language.capitals.days.split())
        self._adverbials = frozenset(table.adverbials)
        self._sets = {name: WordSet(words) for name, words in table.context.items()}
        self._may_begin = memo(self._is_element, 40_000)

    def pairs(self, passage: Passage) -> Iterator[Pair]:
        for at in passage.where(self._may_begin):
            first, second = passage.texts[at].lower(), passage.text_at(at + 1)
            if len(second) < _SHORTEST or not second.islower() or not second.isalpha():
                continue
            word = joined(first, second)
            traits = self._lexicon.traits(word)
            use = self._lexicon.frequency(word) if traits else self._lexicon.unlisted.get(word)
            if traits:
                is_pair = self._has_head(word, passage, at + 1)
            elif use:
                is_pair = passage.share(at + 1, *_HEADS) > 0.05
            else:
                is_pair = self._is_bare(passage, at) and passage.share(at + 1, "noun") > 0.5
            if (
                is_pair
                and self._may_join(passage, at)
                and not self._is_phrase(passage, at, word, use)
            ):
                yield Pair(at, word, max(use, _LEAST_LISTED * bool(traits)), bool(traits))

    def of(self, passage: Passage, pair: Pair) -> dict[str, float]:
        at, word, use, is_listed = pair
        first, second = passage.texts[at].lower(), passage.texts[at + 1]
        lexicon, share = self._lexicon, passage.share
        alone = [
            max(lexicon.frequency(w) or lexicon.unlisted.get(w), _RAREST) for w in (first, second)
        ]
        is_word = self._tools.speller.knows(first)
        bare, genitive = share(at, "sg.ind") * is_word, share(at, "genitive") * is_word
        definite = share(at + 1, "sg.def", "pl.def")
        fits_first, fits_whole = self._agreement(passage, at)
        evidence = {
            "bias": 1.0,
            "in use": use > 0,
            "listed": is_listed,
            "use": math.log(use / _RAREST) if use else 0.0,
            "first use": math.log(alone[0] / _RAREST) if is_word else 0.0,
            "second use": math.log(alone[1] / _RAREST),
            "element": self._element_cost(first) or 0.0,
            "no word": not is_word,
            "bare": bare,
            "genitive": genitive,
            "genitive, definite": genitive * definite,
            "infinitive": share(at, "inf"),
            "adjective": share(at, "pos.mf") * is_word,
            "weak adjective": share(at, "pos.pl", "pos.def") * is_word,
            "second noun": share(at + 1, "noun"),
            "second definite": definite,
            "second verb": share(at + 1, *_FINITE),
            "set phrase": bool(lexicon.pairs.get(f"{first} {second}")),
            "fits first": fits_first,
            "fits whole": fits_whole,
            "fits only whole": fits_whole and not fits_first,
            "then verb": share(at + 2, *_FINITE) * definite * (not passage.starts_sentence(at)),
            "whole fit": passage.fit(word, at, at + 1),
            "first fit": passage.fit(first, at) if is_word else 0.0,
            "second fit": passage.fit(second, at + 1),
        }
        for name, words in self._sets.items():
            evidence[f"after {name}"] = words.has(passage, at - 1) * (
                genitive if "genitive" in name else 1
            )
        return evidence

    def _is_element(self, text: str) -> bool:
        if len(text) < _SHORTEST or not text[1:].islower():
            return False
        key = text.lower()
        if traits := self._lexicon.traits(key):
            return bool(traits & Trait.ELEMENT)
        return self._element_cost(key) is not None and not self._lexicon.proper(key)

    def _has_head(self, word: str, passage: Passage, at: int) -> bool:
        """Whether the listed word ends in the word at `at`, and not just in its letters."""
        heads = tuple(r.lexeme.lemma for r in passage.possible(at))
        return any(
            r.word_class in _HEADS and (r.lemma.endswith(heads) or r.word_class == "adjective")
            for r in self._lexicon.readings(word)
        )

    def _is_bare(self, passage: Passage, at: int) -> bool:
        is_noun = passage.share(at, "sg.ind", "genitive") > 0.5
        return is_noun or not self._lexicon.has(passage.texts[at].lower())

    def _may_join(self, passage: Passage, at: int) -> bool:
        before = passage.text_at(at - 1).lower()
        return (
            passage.follows_space(at + 1)
            and passage.is_plain_word(at + 1)
            and not passage.is_name(at)
            and passage.is_whole(at)
            and passage.is_whole(at + 1)
            and f"{before} {passage.texts[at]}" not in self._adverbials
            and not self._may_be_imperative(passage, at)
            and not self._tools.analyser.numerals.of(passage.texts[at].lower())
            and not passage.is_foreign_sign(at + 1)
            and not passage.text_at(at + 2).isdecimal()  # Dokument nummer 8.
        )

    def _is_count(self, passage: Passage, at: int) -> bool:
        return self._sets["genitive determiner"].has(passage, at) or bool(
            self._tools.analyser.numerals.of(passage.text_at(at).rpartition("-")[2])
        )

    def _may_be_imperative(self, passage: Passage, at: int) -> bool:
        if not passage.share(at, "imp"):
            return False
        is_first = passage.starts_sentence(at) or self._tools.clauses.conjunctions.has(
            passage, at - 1
        )
        return is_first and (not passage.is_prose or passage.chance(at, "imp") > 0.3)

    def _is_phrase(self, passage: Passage, at: int, word: str, use: float) -> bool:
        """Two words that have a reason to meet: antall mål, for svaret, et organs område."""
        if passage.share(at, "preposition", "adverb", "determiner") > 0.5:
            return True
        is_indefinite = passage.share(at + 1, "sg.def", "pl.def") < 0.5
        if is_indefinite and any(r.lemma in self._measures for r in passage.possible(at)[:3]):
            if passage.share(at + 1, "adjective") > 0.5 and self._is_count(passage, at - 1):
                return True  # Seks meter høy.
            return not self._lexicon.has(word) or passage.share(at, "genitive") > 0.5
        if not use and passage.texts[at + 1] in self._days:
            return True  # Stengt for trafikk torsdag.
        is_adverbial = passage.share(at + 1, "noun") < 0.3  # Tett befolket.
        if passage.share(at, "adjective") > 0.1 and (is_adverbial or not self._lexicon.has(word)):
            return True
        if passage.share(at, "pl.ind") > 0.2 and passage.text_at(at - 1)[-1:].isdigit():
            return not is_indefinite  # A number counts no definite noun: kosta 900 menneske livet.
        if passage.share(at, "genitive") > 0.5 and is_indefinite:
            fits_first, fits_whole = self._agreement(passage, at)
            is_plural = any(r.slot == "pl.ind" for r in passage.possible(at))
            is_owner = self._sets["genitive determiner"].has(passage, at - 1) or fits_first
            is_one = use and (fits_whole or (self._lexicon.has(word) and not fits_first))
            return (is_owner and not is_one) or (is_plural and not self._lexicon.has(word))
        if (
            self._may_be_subject(passage, at + 1)
            and passage.share(at, "pl.ind", "sg.ind") > 0.9
            and passage.share(at, "pl.ind") > 0.2
        ):
            return True
        # A label has no syntax to go by: Startdato avleveringspakken.
        return not use and not passage.is_prose

    def _may_be_subject(self, passage: Passage, at: int) -> bool:
        """Of a clause about the noun before it: de valg menn og kvinner gjør."""
        has_verb = any(
            passage.share(n, *_FINITE) > 0.5 for n in self._tools.clauses.before(passage, at)
        )
        verb = at + 3 if self._tools.clauses.conjunctions.has(passage, at + 1) else at + 1
        return has_verb and passage.share(verb, *_FINITE) > 0.5

    def _agreement(self, passage: Passage, at: int) -> tuple[bool, bool]:
        """Whether a determiner before agrees with the first word, and with the second."""
        phrases = self._tools.phrases
        for start in range(at - 1, max(-1, at - _REACH), -1):
            if phrases.is_determiner(passage.texts[start]):
                phrase = Phrase(start, tuple(range(start + 1, at)), at)
                if all(passage.is_plain_word(n) for n in phrase.modifiers):
                    whole = phrase._replace(noun=at + 1)
                    return bool(phrases.settle(passage, phrase)), bool(
                        phrases.settle(passage, whole)
                    )
        return False, False


def joined(first: str, second: str) -> str:
    """Three equal consonants are written as two: topp + politiker."""
    return first[:-1] + second if first[-2:] == second[0] * 2 else first + second
