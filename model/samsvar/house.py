"""A house style: what the settings ask for, where the norm leaves a choice."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from samsvar.engine import Engine
from samsvar.errors import SettingsError
from samsvar.paradigms.lexeme import Reading
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Stance, Topic

_USUAL = 0.9


class Style(NamedTuple):
    """An entry of the language's variants.toml."""

    permits: float
    requires: float
    radical: bool
    #: Whether the feminine article is open wherever the noun's a-form is.
    article: bool = False


class Demand(NamedTuple):
    wanted: Stance
    #: The setting that makes it, as a message shows it.
    setting: str


class House:
    def __init__(self, engine: Engine, style: str, prefer: Iterable[str]) -> None:
        self._engine = engine
        self._stances = engine.stances
        styles = engine.language.table("variants")["styles"]
        self._style = Style(**styles[style]) if style in styles else None
        self._style_setting = f"the {style} style"
        self._pins: dict[tuple[Topic, str], Demand] = {}
        for example in prefer:
            for stance in self.pinned_by(example):
                self.pin(stance, example)

    @property
    def is_empty(self) -> bool:
        return self._style is None and not self._pins

    def pin(self, stance: Stance, example: str) -> None:
        if earlier := self._pins.get(stance.question):
            stance = stance._replace(options=stance.options & earlier.wanted.options)
            if not stance.options:
                raise SettingsError(f"prefer: '{example}' contradicts {earlier.setting}")
        self._pins[stance.question] = Demand(stance, f"the preferred '{example}'")

    def pinned_by(self, example: str) -> list[Stance]:
        """What an example pins: boka its word, fram its family, kasta the weak verbs."""
        article = self._stances.article
        if example in article.labels:
            return [Stance(Topic.VARIABLE, article.name, frozenset([example]))]
        readings = self._engine.analyser.readings(example)
        if not self._engine.knows(example):
            near = self._engine.speller.suggest(example.lower())[:1]
            hint = f"; did you mean '{near[0].text}'?" if near else ""
            raise SettingsError(f"prefer: '{example}' is not a known word{hint}")
        # Kasta could be a plural of the noun kast, but nobody gives it as an example of that.
        for reading in sorted(readings, key=lambda r: -r.weight * (5 if r.slot == "past" else 1)):
            stances = self._stances.of(Choice.of(reading))
            variables = [stance for stance in stances if stance.topic is Topic.VARIABLE]
            if stances and reading.weight > readings[0].weight / 10:
                return variables or list(stances)
        raise SettingsError(f"prefer: '{example}' shows no choice{self._forms_that_do(readings)}")

    def example_of(self, stance: Stance, choice: Choice) -> str | None:
        """A word for `prefer` that pins this stance and no other, if there is one."""
        reading = choice.reading(self._engine.lexicon)._replace(ending="")
        lexeme = reading.lexeme
        candidates = [
            *(example for variable in self._stances.variables.all for example in variable.examples),
            *sorted(stance.options),
            *(reading.with_form(form) for form in lexeme.forms(reading.slot)),
            *(reading.with_form(change.apply(lexeme.lemma)) for change in lexeme.group.cells),
            *sorted(self._stances.alternatives(reading)),
        ]
        for example in dict.fromkeys(candidates):
            with suppress(SettingsError):
                pins = self.pinned_by(example) if example.replace("-", "a").isalpha() else []
                if [pin.question for pin in pins] == [stance.question] and pins[
                    0
                ].options & stance.options:
                    return example
        return None

    def has_pin(self, stance: Stance) -> bool:
        return stance.question in self._pins

    def is_foregone(self, choice: Choice, stance: Stance) -> bool:
        """Whether nearly every writer takes this stance."""
        reading = choice.reading(self._engine.lexicon)
        lexeme = reading.lexeme
        if stance.topic is Topic.SPELLING:
            spellings = self._stances.families.spellings(lexeme) or [lexeme]
            return lexeme.frequency > _USUAL * sum(other.frequency for other in spellings)
        if stance.topic is Topic.PARADIGM and not choice.agreeing:
            return self._stances.share(reading) > _USUAL
        return False

    def decides(self, choice: Choice) -> bool:
        """Whether the settings, and not the text's other words, say what is right for a choice."""
        stances = self._stances.of(choice)
        pinned = any(s.question in self._pins for s in stances if s.topic is not Topic.SPELLING)
        return pinned or any(True for _ in self._by_style(choice))

    def demand(self, choice: Choice) -> Demand | None:
        """What the settings want instead of a choice, if it goes against them."""
        stances = {stance.question: stance for stance in self._stances.of(choice)}
        pins = [self._pins[question] for question in stances if question in self._pins]
        if choice.agreeing:
            pins = self._for_agreeing(choice, pins)
        elif any(pin.wanted.topic is Topic.PARADIGM for pin in pins):
            # A word's own pin goes before one for all words.
            pins = [pin for pin in pins if pin.wanted.topic is not Topic.VARIABLE]
        for pin in pins:
            if pin.wanted.options.isdisjoint(stances[pin.wanted.question].options):
                return pin
        overridden = any(pin.wanted.topic is not Topic.SPELLING for pin in pins)
        wanted = None if overridden else next(filter(None, self._by_style(choice)), None)
        return wanted and Demand(wanted, self._style_setting)

    def _for_agreeing(self, choice: Choice, pins: list[Demand]) -> list[Demand]:
        """A noun that is pinned as masculine keeps "en", whatever else is asked for."""
        feminine = choice._replace(agreeing=self._stances.article.labels[0])
        article, paradigm = self._stances.of(feminine)
        pin = self._pins.get(paradigm.question)
        if pin and pin.wanted.options.isdisjoint(paradigm.options):
            return [Demand(article.answered(self._stances.article.labels[1]), pin.setting)]
        return [pin for pin in pins if pin.wanted.topic is Topic.VARIABLE]

    def _by_style(self, choice: Choice) -> Iterator[Stance | None]:
        """For each variable that the style governs: what it wants instead, or None if content."""
        style = self._style
        if style is None:
            return
        for variable in self._stances.variables.all:
            for stance in self._stances.of(choice):
                if stance.subject == variable.name and variable.styled:
                    label = variable.labels[not style.radical]
                    yield None if label in stance.options else stance.answered(label)
        position = self._stances.position(choice)
        if position is None or not position.variable.styled:
            return
        if choice.agreeing:
            share = self._stances.feminine_share(self._engine.lexicon.lexeme(choice.lexeme))
            permitted = style.radical or (style.article and share >= style.permits)
            wrong = not permitted if position.radical else style.radical
        else:
            share = position.share
            wrong = share < style.permits if position.radical else share >= style.requires
        yield self._stances.opposite(choice) if wrong else None

    def _forms_that_do(self, readings: list[Reading]) -> str:
        lexeme = readings[0].lexeme
        for slot in lexeme.paradigms[0].changes:
            forms = [f"'{readings[0].with_form(form)}'" for form in lexeme.forms(slot)]
            if len(forms) > 1 and self._stances.may_vary(
                readings[0]._replace(slot=slot, change=lexeme.paradigms[0].changes[slot])
            ):
                return f"; use a form that does, such as {' or '.join(forms)}"
        return ": the word has no variants"


def style_houses(engine: Engine) -> dict[str, House]:
    """Each named style by itself, with no pins."""
    styles = engine.language.table("variants")["styles"]
    return {style: House(engine, style, ()) for style in styles}
