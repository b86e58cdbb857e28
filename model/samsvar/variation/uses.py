"""Finding the choices that a passage makes, where its homographs allow no real doubt."""

from collections.abc import Iterator

from samsvar.languages.language import Language
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.capitals import with_capitals_of
from samsvar.paradigms.lexeme import Reading
from samsvar.text.context import Weighed
from samsvar.text.passage import Passage
from samsvar.text.tokens import Kind
from samsvar.variation.choices import Choice, Use
from samsvar.variation.preferences import Variants

#: Under this probability a token neither votes nor is reported.
_CERTAIN = 0.85
_BEYOND_DOUBT = 0.97
_UNLIKELY = 0.002
_ADJECTIVAL = ("pos.mf", "pos.f", "part.mf", "prespart", "cmp")


class UseFinder:
    def __init__(self, variants: Variants, analyser: Analyser, language: Language) -> None:
        self._table = language.table("variants")
        article = self._table["article"]
        self._variants = variants
        self._analyser = analyser
        self._feminine_ending: str = article["noun_ending"]
        self._feminine: dict[str, str] = article["forms"]
        self._masculine = {feminine: other for other, feminine in self._feminine.items()}
        self._agreeing = frozenset([*self._feminine, *self._masculine])
        self._possessives = {f for p in article["possessives"] for f in (p, self._feminine[p])}
        self._is_unknown = memo(self._lacks_readings, 10_000)
        self._plural = frozenset(self._table["plural"])
        self._varying = memo(self._as_choice, 5_000)
        self._alternatives = memo(variants.alternatives, 2_500)
        self._may_vary = memo(self._any_varies, 40_000)

    def uses(self, passage: Passage) -> Iterator[Use]:
        for at in passage.where(self._may_vary):
            if passage.is_quoted(at) or passage.is_name(at):
                continue
            agrees = passage.texts[at].lower() in self._agreeing
            choice = self._agreement(passage, at) if agrees else self._choice(passage, at)
            if choice and self._variants.of(choice):
                possessive = None
                if choice.slot == "sg.def" and self._is_possessive(passage, at + 1):
                    possessive = passage.starts[at + 1], passage.end(at + 1)
                yield Use(passage.starts[at], passage.end(at), choice, possessive)

    def rewritten(self, text: str, use: Use, form: str) -> tuple[int, str]:
        """Where a replacement ends, and what it is. A possessive follows its noun's gender."""
        word = with_capitals_of(text[use.start : use.end], form)
        if use.possessive and form[-1] != text[use.end - 1].lower():
            start, end = use.possessive
            forms = self._feminine if form.endswith(self._feminine_ending) else self._masculine
            if other := forms.get(text[start:end]):
                return end, word + text[use.end : start] + other
        return use.end, word

    def _any_varies(self, text: str) -> bool:
        key = text.lower()
        if key in self._agreeing:
            return True
        if traits := self._analyser.vocabulary.traits(key):
            return bool(traits & Trait.VARIES)
        # One with a capital is most often a name, and is not analysed until it proves not to be.
        return key != text or any(map(self._variants.may_vary, self._analyser.readings(text)))

    def _choice(self, passage: Passage, at: int) -> Choice | None:
        """The likeliest reading, if the rest would make the same choice or are too unlikely."""
        readings = passage.readings(at)
        if not readings:
            return None
        best, chance = readings[0]
        before = passage.texts[at - 1].lower() if at else ""
        if before in self._plural and not _is_in(passage, at + 1, ("noun", "adjective")):
            bare = [r for r, _ in readings if r.lexeme == best.lexeme and self._is_bare_plural(r)]
            if bare:
                return Choice.of(bare[0])._replace(exact=True)
        choice = self._varying(best)
        if choice is None or self._is_doubtful(passage, at, before, best, chance):
            return None
        if chance < _CERTAIN:
            alternatives = self._alternatives(best)
            others = [
                (r, p)
                for r, p in readings[1:]
                if p > _UNLIKELY and self._alternatives(r) != alternatives
            ]
            if sum(p for r, p in others if r.lexeme != best.lexeme) > 1 - _CERTAIN:
                return None
            rivals = [r.slot for r, p in others if r.lexeme == best.lexeme and p > 1 - _CERTAIN]
            choice = choice._replace(rival_slot=rivals[0] if rivals else "")
        return choice

    def _as_choice(self, reading: Reading) -> Choice | None:
        return Choice.of(reading) if self._variants.may_vary(reading) else None

    def _is_bare_plural(self, reading: Reading) -> bool:
        positions = self._variants.variables.positions(reading)
        return not reading.ending and any(p.variable.gauge and p.radical for p in positions)

    def _is_doubtful(
        self, passage: Passage, at: int, before: str, reading: Reading, chance: float
    ) -> bool:
        table, text = self._table, passage.texts[at]
        if f"{before} {text}" in table["frozen"]:
            return True
        if any(map(self._is_unknown, passage.texts[max(0, at - 1) : at + 2 : 2 if at else 1])):
            return True  # It may be foreign too, and its context cannot be read: murgh tikka.
        if reading.slot in table["adjectival_slots"] and text.endswith(table["doubtful_ending"]):
            return not any(passage.text_at(at - n).lower() in table["definite"] for n in (1, 2))
        # A function word fits in nearly anywhere, so its homograph must be plain: siden, sida.
        return (
            chance < _BEYOND_DOUBT
            and passage.word(at).tags[0].startswith("'")
            and reading.word_class in table["inflecting"]
        )

    def _lacks_readings(self, text: str) -> bool:
        is_plain = text.islower() and text.isalpha()
        return (
            is_plain
            and not self._analyser.vocabulary.traits(text)
            and not self._analyser.readings(text)
        )

    def _agreement(self, passage: Passage, at: int) -> Choice | None:
        """The noun that an article, possessive or adjective agrees with, if it has two genders."""
        word = passage.text_at(at).lower()
        first = at
        if self._is_possessive(passage, at):
            # After its noun it makes no choice of its own, but may lag behind: boka min.
            is_behind = word in self._feminine and passage.text_at(at - 1).endswith(
                self._feminine_ending
            )
            noun = _two_gendered(passage, at - 1, "sg.def") if is_behind else None
        else:
            at += 1
            while _chance(passage, at, ("sg.ind",)) < 0.5 and _modifies(passage, at):
                at += 1
            noun = _two_gendered(passage, at, "sg.ind")
            if noun and _is_in(passage, at + 1, ("noun",)) and not _is_genitive(passage, at):
                return None
        if noun is None or _is_in(passage, first, ("noun", "verb"), 1 - _CERTAIN):
            return None
        return Choice.of(noun)._replace(agreeing=word)

    def _is_possessive(self, passage: Passage, at: int) -> bool:
        """A possessive that belongs to the noun before it, and not to one after it."""
        return (
            passage.text_at(at) in self._possessives
            and _chance(passage, at - 1, ("sg.def",)) > 0.5
            and not _is_in(passage, at, ("noun", "verb"), 0.7)
            and _chance(passage, at + 1, ("sg.ind", "pos.def")) < 0.5
        )


def _readings(passage: Passage, at: int) -> Weighed:
    is_word = 0 <= at < len(passage.texts) and passage.kinds[at] is Kind.WORD
    return passage.readings(at) if is_word and not passage.is_name(at) else []


def _chance(passage: Passage, at: int, slots: tuple[str, ...]) -> float:
    return sum(chance for reading, chance in _readings(passage, at) if reading.slot in slots)


def _is_in(passage: Passage, at: int, classes: tuple[str, ...], least: float = 0.5) -> bool:
    return sum(p for reading, p in _readings(passage, at) if reading.word_class in classes) > least


def _is_genitive(passage: Passage, at: int) -> bool:
    return any(reading.feature == "genitive" for reading, _ in _readings(passage, at)[:1])


def _modifies(passage: Passage, at: int) -> bool:
    """Whether a word may stand between an article and its noun: en svært god bok."""
    if _chance(passage, at, (*_ADJECTIVAL, "pos.def", "part")) > 0.5:
        return True
    is_degree = _is_in(passage, at, ("adverb", "adjective", "determiner"))
    return is_degree and _chance(passage, at + 1, _ADJECTIVAL) > 0.5


def _two_gendered(passage: Passage, at: int, slot: str) -> Reading | None:
    readings = [
        (reading, chance)
        for reading, chance in _readings(passage, at)
        if reading.slot == slot and {"m", "f"} <= {p.gender for p in reading.lexeme.paradigms}
    ]
    return readings[0][0] if sum(chance for _, chance in readings) >= _CERTAIN else None
