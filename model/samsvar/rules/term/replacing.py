"""The words that take a term's place, in its form and with a phrase that agrees."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.morphology.capitals import with_capitals_of
from samsvar.paradigms.lexeme import UNLISTED, Reading
from samsvar.rules.common.tools import LanguageTools
from samsvar.rules.term.entries import Wording
from samsvar.rules.term.finding import Form, Occurrence
from samsvar.syntax.categories import Category
from samsvar.syntax.labels import Relation
from samsvar.syntax.sentence import Phrase
from samsvar.syntax.word import Word
from samsvar.variation.choices import Choice

_SELDOM = 0.1


class Option(NamedTuple):
    text: str
    #: The form of its head, if that is one of the dictionary's.
    reading: Reading | None = None


class Replacement(NamedTuple):
    start: int
    end: int
    #: The variants of the best one first, and for each of those its choice.
    texts: list[str]
    variants: list[Choice]
    is_sure: bool


class Replacer:
    def __init__(self, tools: LanguageTools) -> None:
        self._tools, self._slots = tools, tools.language.slots

    def replacement(self, found: Occurrence) -> Replacement:
        first, last, entry, form = found
        start, end = first.start, last.end
        slots: Sequence[tuple[str, str, float] | None] = form.slots or (None,)
        groups = [
            options
            for wanted in entry.wanted
            for slot in slots
            if (options := list(self._options(wanted, form, slot)))
        ]
        groups = groups or [[Option(form.before + wanted.text)] for wanted in entry.wanted]
        if not groups:
            return Replacement(start, end, [], [], False)
        best, others = groups[0], [option for group in groups[1:] for option in group]
        changes, is_sure = self._agreeing(found, best[0])
        if self._is_definite_phrase(best[0], entry.sought, entry.wanted[0]):
            # An adjective brings the article with it, or takes it away.
            best, is_sure = [self._with_article(found, option) for option in best], False
        if changes:
            # They agree with the first one, and need not with the others.
            others = []
            start = min(start, *(word.start for word in changes))
            end = max(end, *(word.end for word in changes))
        texts = [_written(found, o.text, changes, (start, end)) for o in (*best, *others)]
        readings = [option.reading for option in best if option.reading]
        is_listed = all(reading.lexeme.number != UNLISTED for reading in readings)
        is_one = len(entry.wanted) == 1 and not set(texts[len(best) :]) - set(texts[: len(best)])
        is_formed = bool(readings) and is_listed if form.slots else not form.after
        is_sure = is_sure and is_one and is_formed and not form.before
        if is_listed and len(readings) > 1:
            return Replacement(start, end, texts, list(map(Choice.of, readings)), is_sure)
        return Replacement(start, end, list(dict.fromkeys(texts)), [], is_sure)

    def _is_definite_phrase(self, option: Option, *wordings: Wording) -> bool:
        is_definite = option.reading and option.reading.slot in self._slots.definite
        return bool(is_definite) and any(wording.head for wording in wordings)

    def _with_article(self, found: Occurrence, option: Option) -> Option:
        concord, first = self._tools.concord, option.text.split()[0]
        is_adjective = self._tools.parser.usually(first, Category.ADJECTIVE) > 0.5
        if found.last.phrase or not (is_adjective and option.reading):
            return option
        determiner = self._tools.language.terms.definite_article
        article = concord.form_for(determiner, concord.cells_of(option.reading))
        text, slots = option.text, self._slots
        if not self._tools.language.terms.is_doubly_definite:
            is_plural = option.reading.slot in slots.plural
            (slot,) = slots.indefinite_plural if is_plural else slots.indefinite_singular
            for bare in self._tools.variants.in_slot(option.reading, slot)[:1]:
                text = text.replace(option.reading.form, bare.form)
        return option._replace(text=f"{article} {text}".lstrip())

    def _options(
        self, wanted: Wording, form: Form, inflection: tuple[str, str, float] | None
    ) -> Iterator[Option]:
        if not inflection:
            yield Option(self._as_first_part(wanted, form.after) if form.after else wanted.text)
            return
        word_class, slot, _ = inflection
        lemma = next((r for r in wanted.lemmas if r.word_class == word_class), None)
        for reading in self._tools.variants.in_slot(lemma, slot) if lemma else ():
            words = list(wanted.words)
            head = _as_spelled(words[wanted.head], reading.form)
            words[wanted.head] = (
                self._tools.analyser.genitives.of(head) if form.is_genitive else head
            )
            if word_class == "noun" and slot not in self._slots.indefinite_singular:
                words[: wanted.head] = map(self._weak, words[: wanted.head])
            yield Option(form.before + " ".join(words), reading)

    def _weak(self, word: str) -> str:
        """An adjective as it is before a plural or a definite noun."""
        readings = [r for r in self._tools.analyser.readings(word) if r.word_class == "adjective"]
        slots = self._slots.plural_adjective
        forms = (form for slot in slots for form in self._tools.concord.inflected(readings, slot))
        return next(forms, word) if word.islower() else word

    def _as_first_part(self, wanted: Wording, rest: str) -> str:
        text, rest = wanted.text, rest.removeprefix("-")
        if " " not in text and text.islower() and rest.isalpha() and not wanted.is_unlisted:
            return self._tools.joiner.compound(text, rest)
        return f"{text}-{rest}"

    def _agreeing(self, found: Occurrence, option: Option) -> tuple[dict[Word, str], bool]:
        """The other words that must change with a noun's gender, and whether that is surely all."""
        reading, concord = option.reading, self._tools.concord
        if not reading or reading.word_class != "noun":
            return {}, True
        noun = found.last if found.entry.sought.head else found.first
        cells = concord.cells_of(reading)
        whole = noun.phrase
        modifiers = whole.modifiers if whole and whole.noun == noun else []
        following = noun.next_in_sentence
        is_possessive = following.text in concord.possessives and following.head == noun
        if is_possessive and following not in modifiers:
            modifiers = [*modifiers, following]
        phrase = Phrase(noun, [w for w in modifiers if w < found.first or w > found.last])
        if self._has_same_gender(noun, found, reading):
            return {}, True
        changes = concord.for_noun(phrase, cells)
        if changes == {} and any(concord.is_article(w.text) for w in phrase.modifiers):
            return {}, True
        return changes or {}, changes is not None and not self._has_other_agreement(noun, cells)

    def _has_same_gender(self, noun: Word, found: Occurrence, new: Reading) -> bool:
        """As far as any other word can show. A loan has that of its ending."""
        concord, slots = self._tools.concord, self._slots
        if new.slot in slots.plural:
            return True
        if found.entry.sought.is_unlisted:
            is_definite = new.slot in slots.definite_singular and not found.form.is_genitive
            return is_definite and noun.text[-1].lower() == new.form[-1]
        old = concord.uses(noun.text).noun.cells
        return bool(old) and not old & ~concord.any_form(concord.cells_of(new))

    def _has_other_agreement(self, noun: Word, cells: int) -> bool:
        """A predicate or a later pronoun that may go with the noun, and would not with the new."""
        concord, sentence = self._tools.concord, noun.sentence
        following = sentence.last.next
        for word in sentence.words + ([] if following.is_edge else following.sentence.words):
            if not (word > noun and word.is_checked):
                continue
            is_pronoun = word.relation is not Relation.DETERMINER and concord.is_gendered(word.text)
            # The tree may take a predicate in the neuter for an adverb.
            is_predicate = word.relation is Relation.PREDICATE or (
                noun.relation is Relation.SUBJECT and word.head == noun.head
            )
            is_predicate = is_predicate and word.usually(Category.AGREEING) > _SELDOM
            if (is_pronoun or is_predicate) and not concord.may_refer_to(word.text, cells):
                return True
        return False


def _as_spelled(lemma: str, form: str) -> str:
    """With the lemma's capitals. Those of initials do not reach their ending: PC-en."""
    if lemma.isupper() and form.lower().startswith(lemma.lower()):
        return lemma + form[len(lemma) :]
    return with_capitals_of(lemma, form)


def _takes_full_stop(found: Occurrence) -> bool:
    """Whether it ends in an abbreviation's full stop that is the sentence's too."""
    sentence = found.last.sentence
    is_last = found.last == sentence.last and found.first > sentence.first
    return is_last and found.last.text.endswith(".")


def _written(found: Occurrence, text: str, changes: dict[Word, str], span: tuple[int, int]) -> str:
    first, (start, end) = found.first, span
    if first.is_shouted:
        text = text.upper()
    elif first.text[0].isupper() and first.starts_sentence and text.split()[0].islower():
        text = text[0].upper() + text[1:]
    if _takes_full_stop(found) and not text.endswith("."):
        text += "."
    edits = [(w.start, w.end, with_capitals_of(w.text, new)) for w, new in changes.items()]
    whole = first.passage.text[start:end]
    for left, right, new in sorted([*edits, (first.start, found.last.end, text)], reverse=True):
        whole = whole[: left - start] + new + whole[right - start :]
    return whole
