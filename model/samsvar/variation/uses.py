"""Finding the choices that a passage makes, where its homographs allow no real doubt."""

from collections.abc import Iterator
from functools import lru_cache

from samsvar.language import Language
from samsvar.paradigms.lexeme import Reading
from samsvar.text.passage import Passage, Word
from samsvar.text.tokens import Kind
from samsvar.variation.choices import Choice, Use
from samsvar.variation.stances import Stances
from samsvar.words.capitals import with_capitals_of

#: Under this probability a token neither votes nor is reported.
_CERTAIN = 0.85
_BEYOND_DOUBT = 0.97
_ADJECTIVAL = ("pos.mf", "pos.f", "part.mf", "prespart", "cmp")


class UseFinder:
    def __init__(self, stances: Stances, language: Language) -> None:
        self._table = language.table("variants")
        article = self._table["article"]
        self._stances = stances
        self._feminine_ending: str = article["noun_ending"]
        self._feminine: dict[str, str] = article["forms"]
        self._masculine = {feminine: other for other, feminine in self._feminine.items()}
        self._agreeing = frozenset([*self._feminine, *self._masculine])
        self._possessives = {f for p in article["possessives"] for f in (p, self._feminine[p])}
        self._may_vary = lru_cache(maxsize=1 << 16)(self._any_varies)

    def uses(self, passage: Passage) -> Iterator[Use]:
        for at, token in passage.words:
            agrees = token.text.lower() in self._agreeing
            if not (agrees or self._may_vary(passage.word(at))):
                continue
            if passage.is_quoted(at) or passage.is_name(at):
                continue
            choice = self._agreement(passage, at) if agrees else self._choice(passage, at)
            if choice and self._stances.of(choice):
                possessive = None
                if choice.slot == "sg.def" and self._is_possessive(passage, at + 1):
                    possessive = passage.tokens[at + 1].start, passage.tokens[at + 1].end
                yield Use(token.start, token.end, choice, possessive)

    def rewritten(self, text: str, use: Use, form: str) -> tuple[int, str]:
        """Where a replacement ends, and what it is. A possessive follows its noun's gender."""
        word = with_capitals_of(text[use.start : use.end], form)
        if use.possessive and form[-1] != text[use.end - 1].lower():
            start, end = use.possessive
            forms = self._feminine if form.endswith(self._feminine_ending) else self._masculine
            if other := forms.get(text[start:end]):
                return end, word + text[use.end : start] + other
        return use.end, word

    def _any_varies(self, word: Word) -> bool:
        likely = (r for r in word.readings if r.weight > word.readings[0].weight / 300)
        return any(map(self._stances.may_vary, likely))

    def _choice(self, passage: Passage, at: int) -> Choice | None:
        """The likeliest reading, if the rest would make the same choice or are too unlikely."""
        readings = passage.readings(at)
        best, chance = readings[0]
        if passage.text_at(at - 1).lower() in self._table["plural"] and not _is_in(
            passage, at + 1, ("noun", "adjective")
        ):
            bare = [r for r, _ in readings if r.lexeme == best.lexeme and self._is_bare_plural(r)]
            if bare:
                return Choice.of(bare[0])._replace(exact=True)
        if not self._stances.may_vary(best) or self._is_doubtful(passage, at, best, chance):
            return None
        choice = Choice.of(best)
        if chance < _CERTAIN:
            alternatives = self._stances.alternatives(best)
            others = [(r, p) for r, p in readings if self._stances.alternatives(r) != alternatives]
            if sum(p for r, p in others if r.lexeme != best.lexeme) > 1 - _CERTAIN:
                return None
            rivals = [r.slot for r, p in others if r.lexeme == best.lexeme and p > 1 - _CERTAIN]
            choice = choice._replace(rival_slot=rivals[0] if rivals else "")
        return choice

    def _is_bare_plural(self, reading: Reading) -> bool:
        positions = self._stances.variables.positions(reading)
        return not reading.ending and any(p.variable.gauge and p.radical for p in positions)

    def _is_doubtful(self, passage: Passage, at: int, reading: Reading, chance: float) -> bool:
        table, text = self._table, passage.text_at(at)
        if f"{passage.text_at(at - 1).lower()} {text}" in table["frozen"]:
            return True
        if _is_unknown(passage, at - 1) or _is_unknown(passage, at + 1):
            return True  # It may be foreign too, and its context cannot be read: murgh tikka.
        if reading.slot in table["adjectival_slots"] and text.endswith(table["doubtful_ending"]):
            return not any(passage.text_at(at - n).lower() in table["definite"] for n in (1, 2))
        # A function word fits in nearly anywhere, so its homograph must be plain: siden, sida.
        is_function_word = passage.word(at).tags[0].startswith("'")
        return (
            is_function_word
            and reading.word_class in table["inflecting"]
            and chance < _BEYOND_DOUBT
        )

    def _agreement(self, passage: Passage, at: int) -> Choice | None:
        """The noun that an article, possessive or adjective agrees with, if it has two genders."""
        word = passage.text_at(at).lower()
        if _is_in(passage, at, ("noun", "verb"), 1 - _CERTAIN):
            return None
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
            is_head = not _is_in(passage, at + 1, ("noun",)) or _is_genitive(passage, at)
            noun = _two_gendered(passage, at, "sg.ind") if is_head else None
        return noun and Choice.of(noun)._replace(agreeing=word)

    def _is_possessive(self, passage: Passage, at: int) -> bool:
        """A possessive that belongs to the noun before it, and not to one after it."""
        return (
            passage.text_at(at) in self._possessives
            and _chance(passage, at - 1, ("sg.def",)) > 0.5
            and not _is_in(passage, at, ("noun", "verb"), 0.7)
            and _chance(passage, at + 1, ("sg.ind", "pos.def")) < 0.5
        )


def _readings(passage: Passage, at: int) -> list[tuple[Reading, float]]:
    is_word = 0 <= at < len(passage.tokens) and passage.tokens[at].kind is Kind.WORD
    return passage.readings(at) if is_word and not passage.is_name(at) else []


def _is_unknown(passage: Passage, at: int) -> bool:
    text = passage.text_at(at)
    return text.isalpha() and text.islower() and not passage.word(at).readings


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
