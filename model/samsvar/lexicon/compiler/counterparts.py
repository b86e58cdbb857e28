"""Each word of the parent language with its counterparts, which are about as common as it is."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from rapidfuzz.distance.Levenshtein import normalized_similarity

from samsvar.lexicon.recipe import CounterpartRules, InstalledRecipe
from samsvar.lexicon.sources.articles import Article, Headword, Table
from samsvar.lexicon.store import Lexicon, counterpart_key
from samsvar.paradigms.lexeme import Lexeme

#: What the counts are worth, in words of general text. The corpus is far larger, but formal.
_COUNTED = 200_000
_RARE, _UNCOUNTED = 1e-5, 1e-7
#: What each form in a slot is worth beside the one before it, until the counts say otherwise.
_NEXT_FORM = 0.4
_UNTRANSLATED = 0.2


class Counterparts:
    def __init__(
        self,
        articles: Sequence[Article],
        translations: Mapping[Headword, list[Headword]],
        parent: Lexicon,
        recipe: InstalledRecipe,
        rules: CounterpartRules,
    ) -> None:
        self._counted = recipe.counted
        self._neuter = frozenset(recipe.neuter)
        self._endings = [pair.split(":") for pair in rules.lemma_endings.split()]
        self._slots = rules.slots
        self._tables: dict[str, dict[Headword, list[Table]]] = defaultdict(dict)
        self._spellings: dict[Headword, list[Headword]] = {}
        for article in articles:
            words = [Headword(*table[:3]) for table in article.tables]
            self._spellings |= dict.fromkeys(words, words)
            for word, table in zip(words, article.tables, strict=True):
                self._tables[counterpart_key(*word[:2])].setdefault(word, []).append(table)
        self._translations: dict[str, list[Headword]] = defaultdict(list)
        self._words = dict(pair.split(":") for pair in rules.words.split())
        for word, own in translations.items():
            self._translations[counterpart_key(word.lemma, word.word_class)] += own
        #: The lemmas for each of the parent's words, likeliest first, unless it is its only one.
        self.lemmas: dict[str, list[str]] = {}
        self._expected: dict[str, float] = defaultdict(float)
        for lexeme in parent:
            self._add(lexeme, parent)
        self._parent = parent

    def frequency(self, form: str) -> float:
        """What the counterparts lead one to expect, put right by the count."""
        expected = self._expected.get(form) or min(self._parent.unlisted.get(form), _RARE / 10)
        counted = self._counted.get(form, 0.0)
        return max(counted, expected / (1 + expected * _COUNTED / 2))

    def _add(self, lexeme: Lexeme, parent: Lexicon) -> None:
        key = counterpart_key(lexeme.lemma, lexeme.word_class)
        found = self._translations.get(key) or self._guessed(lexeme)
        words = dict.fromkeys(word for one in found for word in self._spellings.get(one, ()))
        weights = {word: self._weight(lexeme, word) for word in words}
        # The bilingual dictionary may prefer another word, though this one is right too.
        for word in self._tables.get(key, ()) if lexeme.lemma not in self._words else ():
            weights.setdefault(word, self._weight(lexeme, word) * _UNTRANSLATED)
        lemmas = [word.lemma for word in sorted(weights, key=weights.__getitem__, reverse=True)]
        if set(lemmas) - {lexeme.lemma}:
            self.lemmas.setdefault(key, list(dict.fromkeys(lemmas)))
        if lexeme.frequency < _RARE / 500:
            return
        for change, slots in lexeme.group.cells.items() if weights else ():
            frequency = parent.form_frequency(lexeme, change.apply(lexeme.lemma))
            shares = {slot: parent.slot_share(lexeme.word_class, slot) for slot in slots}
            scale = frequency / sum(shares.values()) / sum(weights.values())
            for word, weight in weights.items():
                for slot, share in shares.items():
                    self._share_out(word, slot, scale * weight * share)

    def _guessed(self, lexeme: Lexeme) -> list[Headword]:
        lemma = self._words.get(lexeme.lemma, lexeme.lemma).partition("/")[0]
        lemmas = [
            lemma,
            *(lemma.removesuffix(a) + b for a, b in self._endings if lemma.endswith(a)),
        ]
        found = (self._tables.get(counterpart_key(text, lexeme.word_class)) for text in lemmas)
        return list(next(filter(None, found), ()))

    def _weight(self, lexeme: Lexeme, word: Headword) -> float:
        """A word that looks the same, has the same gender and is in use, is the likeliest."""
        homonyms = [w for w in self._tables[counterpart_key(*word[:2])] if w != word]
        forms = self._forms_of(word)
        # What a homonym has too says nothing of either.
        forms = forms.difference(*map(self._forms_of, homonyms)) or forms
        use = min(sum([self._counted.get(form, 0.0) for form in sorted(forms)]), lexeme.frequency)
        genders = {paradigm.gender for paradigm in lexeme.paradigms}
        is_neuter = not self._neuter.isdisjoint([word.gender, *genders])
        fit = 1 if word.gender in genders else 0.3 if not is_neuter else 0.1
        return (
            (use + _UNCOUNTED) * (0.2 + normalized_similarity(lexeme.lemma, word.lemma) ** 2) * fit
        )

    def _share_out(self, word: Headword, slot: str, frequency: float) -> None:
        tables, other = self._tables_of(word), self._slots.get(slot, "")
        found = (t.in_slot(slot) or t.in_slot(other) or [t.lemma] for t in tables)
        forms = dict.fromkeys(form for of_table in found for form in of_table)
        # The lemma is the usual one of the forms that may stand for it.
        weights = [(form == word.lemma) + _NEXT_FORM**at for at, form in enumerate(forms)]
        for form, weight in zip(forms, weights, strict=True):
            self._expected[form.lower()] += frequency * weight / sum(weights)

    def _forms_of(self, word: Headword) -> set[str]:
        return {form for table in self._tables_of(word) for form in table.forms.values()}

    def _tables_of(self, word: Headword) -> list[Table]:
        return self._tables[counterpart_key(word.lemma, word.word_class)].get(word, [])
