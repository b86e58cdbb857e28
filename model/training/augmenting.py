"""More sentences than one standard's treebank has: the other's, and imperatives."""

import random
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.capitals import with_capitals_of
from samsvar.spelling.counterparts import Counterparts
from training.treebank import Sentence, Word

_TABLE = tomllib.loads(Path(__file__).with_name("nynorsk.toml").read_text(encoding="utf-8"))
_WORDS, _LEMMAS = (dict(p.split(":") for p in _TABLE[name].split()) for name in ("words", "lemmas"))
_ENDINGS = [pair.split(":") for pair in _TABLE["endings"]]
_OPEN = ("noun", "verb", "adjective")
#: News has few imperatives, and manuals have many.
_IMPERATIVES = 0.07


class Augmenter:
    def __init__(self, analyser: Analyser, language: Language, own: Sequence[Sentence]) -> None:
        self._analyser = analyser
        self._from_parent = language.parent and Counterparts(analyser, language, language.parent)
        self._random = random.Random(0)
        self._by_tags: dict[object, list[Word]] = {}
        for word in (word for sentence in own for word in sentence if word.form.islower()):
            self._by_tags.setdefault(word[2:], []).append(word)

    def translated(self, sentence: Sentence) -> list[Word]:
        """A word that has no counterpart gives way to any word with its tags."""
        words = []
        for word in sentence:
            new = self._counterpart(word) or self._random.choice(
                self._by_tags.get(word[2:], [word])
            )
            words.append(new._replace(form=with_capitals_of(word.form, new.form)))
        return words

    def imperatives(self, sentences: Sequence[Sentence]) -> Iterator[list[Word]]:
        """The end of "Vi må lese boka." gives "Les boka." """
        ends = [s[at:] for s in sentences for at in range(1, len(s) - 2) if s[at].slot == "inf"]
        for verb, *rest in self._random.sample(ends, int(len(sentences) * _IMPERATIVES)):
            if new := self._inflected(verb._replace(slot="imp"), verb.lemma):
                yield [new._replace(form=new.form.capitalize()), *rest]

    def with_other_infinitives(self, sentences: Sequence[Sentence]) -> Iterator[list[Word]]:
        """Each sentence again with -a for -e and -e for -a, where the language has both."""
        for sentence in sentences:
            words = [self._other_infinitive(w) if w.slot == "inf" else w for w in sentence]
            if words != list(sentence):
                yield words

    def _other_infinitive(self, word: Word) -> Word:
        readings = (r for r in self._analyser.readings(word.form) if r.slot == "inf")
        forms = (r.with_form(form) for r in readings for form in r.lexeme.forms("inf"))
        other = next((form for form in forms if form != word.form.lower()), word.form)
        return word._replace(form=with_capitals_of(word.form, other))

    def _counterpart(self, word: Word) -> Word | None:
        if self._from_parent:
            key = word.form.lower()
            if word.word_class in _OPEN and word.slot and key not in self._from_parent.words:
                lexicon = self._analyser.vocabulary.lexicon
                lemmas = lexicon.counterparts(word.lemma, word.word_class)
                return next(filter(None, (self._inflected(word, x) for x in lemmas)), None)
            is_own = self._analyser.vocabulary.has(key) and key not in self._from_parent.words
            forms = [] if is_own or word.word_class in ("", "name") else self._from_parent.of(key)
            return word._replace(form=forms[0], lemma="") if forms else word
        if form := _WORDS.get(word.form.lower()):
            return word._replace(form=form, lemma="")
        if word.word_class not in _OPEN or not word.slot:
            return word
        lemmas = [word.lemma]
        lemmas += [word.lemma.removesuffix(a) + b for a, b in _ENDINGS if word.lemma.endswith(a)]
        lemmas = [_LEMMAS[lemma] for lemma in lemmas if lemma in _LEMMAS] + lemmas
        return next(filter(None, (self._inflected(word, lemma) for lemma in lemmas)), None)

    def _inflected(self, word: Word, lemma: str) -> Word | None:
        for reading in self._analyser.readings(lemma):
            lexeme = reading.lexeme
            is_neuter = {paradigm.gender == "n" for paradigm in lexeme.paradigms}
            fits = word.word_class != "noun" or (word.gender == "n") in is_neuter
            if fits and (reading.lemma, reading.word_class) == (lemma, word.word_class):
                forms = lexeme.forms(word.slot)
                use = [
                    self._analyser.vocabulary.lexicon.form_frequency(lexeme, f) + 1e-9
                    for f in forms
                ]
                for form in self._random.choices(forms, use) if forms else ():
                    form = reading.with_form(form)
                    form = self._analyser.genitives.of(form) if word.is_genitive else form
                    return word._replace(form=form, lemma=lemma)
        return None
