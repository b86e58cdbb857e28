"""The words that a writer inflects alike, so that one choice holds for them all."""

from functools import cached_property, lru_cache

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.paradigms.paradigm import InflectionGroup
from samsvar.variation.variables import Variables

#: The commonest word of each inflection group in which edited text keeps to one paradigm.
FILE = "trained/groups.txt"
#: A compound goes its own way if a form's share differs more from its last part's: framtida, tida.
#: Within this, one edited document in five with the rarer form of one has the other form of the
#: other. Beyond it, two in five do.
_LEANING = 0.2
#: The shares of a rarer word are chance.
_RARE = 1e-6
_SHORTEST_ROOT = 2


class Kin:
    def __init__(self, analyser: Analyser, variables: Variables, language: Language) -> None:
        self._compounder, self._lexicon = analyser.compounder, analyser.vocabulary.lexicon
        self._shares, self._language = variables.shares, language
        #: The word that one is built on and inflects like, or else itself.
        self.root = lru_cache(maxsize=1 << 14)(self._find_root)

    def head(self, reading: Reading) -> Reading:
        """The word that stands for its kin, in the same slot: sida for nettsida."""
        if reading.lexeme.lemma.startswith("-"):
            return reading
        head = self._heads.get(reading.lexeme.group) or self.root(reading.lexeme)
        return reading._replace(lexeme=head, parts=())

    @cached_property
    def _heads(self) -> dict[InflectionGroup, Lexeme]:
        path = self._language.folder / FILE
        rows = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
        heads = {}
        for lemma, word_class in map(str.split, rows):
            found = [r.lexeme for r in self._lexicon.readings(lemma) if r.lemma == lemma]
            varying = [x for x in found if x.word_class == word_class and x.paradigms[1:]]
            if head := max(varying, key=lambda lexeme: lexeme.frequency, default=None):
                heads[head.group] = head
        return heads

    def _find_root(self, lexeme: Lexeme) -> Lexeme:
        # All spellings of a word go the same way: framtid, fremtid.
        spellings = [
            x for x in map(self._lexicon.lexeme, lexeme.spellings) if x.group is lexeme.group
        ]
        if lexeme.word_class == "verb":
            base = self._base_verb(spellings[0])
        elif base := self._last_part(spellings[0]):
            base = base if all(self._leans_alike(x, base) for x in spellings) else None
        return self.root(base) if base else lexeme

    def _base_verb(self, verb: Lexeme) -> Lexeme | None:
        lemma, lexicon = verb.lemma, self._lexicon
        starts, prefixes = self._compounder.starts(lemma), self._language.variants.verb_prefixes
        for at in range(len(lemma) - _SHORTEST_ROOT, 1, -1):
            if at in starts or lemma[:at] in prefixes:
                for reading in lexicon.readings(lemma[at:]):
                    if reading.lemma == lemma[at:] and reading.lexeme.group is verb.group:
                        return reading.lexeme
        return None

    def _last_part(self, word: Lexeme) -> Lexeme | None:
        """A suffix is none, though it looks like a word: fridom."""
        end = word.lemma.rpartition("-")[2]
        cuts = [r for r in self._compounder.readings(end) if r.lemma == end]
        if end != word.lemma:
            cuts += [r for r in self._lexicon.readings(end) if r.lemma == end]
        alike = [cut for cut in cuts if cut.lexeme.group is word.group]
        last = max(alike, key=lambda cut: cut.weight).lexeme if alike else None
        is_suffix = last and (last.lemma.startswith("-") or self._lexicon.has("-" + last.lemma))
        return None if is_suffix else last

    def _leans_alike(self, word: Lexeme, root: Lexeme) -> bool:
        return word.frequency < _RARE or all(
            abs(own - usual) <= _LEANING
            for slot in word.paradigms[0].changes
            for own, usual in zip(
                self._shares(word, slot).values(), self._shares(root, slot).values(), strict=True
            )
        )
