"""Choices that many words share, such as -a against -en, and each word's place among them."""

import math
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.languages.schema.rules import Variable
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme, Reading

#: A word's own frequencies count for as much as its kin's when they sum to this.
_ENOUGH_USE = 1e-7
_GAUGE_RATIO = 3.0
#: A form whose use is so far in one slot of one word tells how common it is there.
_OWN_PART = 0.3
_BEYOND_USUAL = 3.0
_RAREST = 0.01
_RARE_SLOT = 0.2


class Position(NamedTuple):
    """Where a form stands on a variable."""

    variable: Variable
    radical: bool
    #: The radical form's share of general use, for this word.
    share: float
    #: The forms on the other side, in the same slot.
    opposites: tuple[tuple[Lexeme, str], ...]

    @property
    def log_odds(self) -> float:
        """The share on the scale's own measure. The frequencies say nothing beyond 1 in 500."""
        share = min(max(self.share, 0.002), 0.998)
        return math.log(share / (1 - share))


class Variables:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self.all = language.variants.variables
        self.shares = lru_cache(maxsize=1 << 10)(self._shares)
        self._positions = lru_cache(maxsize=1 << 14)(self._find_positions)

    def positions(self, reading: Reading) -> list[Position]:
        return self._positions(reading.lexeme, reading.slot, reading.change)

    def _shares(self, lexeme: Lexeme, slot: str) -> dict[str, float]:
        """Each variant's share of a slot in general use. A rare word borrows from its kin."""
        changes = [change for change, slots in lexeme.group.cells.items() if slot in slots]
        if len(changes) == 1:
            return {changes[0].apply(lexeme.lemma): 1.0}
        if gauged := self._gauged(lexeme, slot):
            return gauged
        forms = [change.apply(lexeme.lemma) for change in changes]
        borrowed = self._borrowed(lexeme, slot, changes)
        seen = self._seen(lexeme, slot, forms, borrowed)
        counts = {
            form: own + _ENOUGH_USE * usual / sum(borrowed)
            for form, own, usual in zip(forms, seen, borrowed, strict=False)
        }
        settled = {f: share for f in forms if (share := self._in_main_slot(lexeme, slot, f))}
        if len(settled) == len(forms) or sum(settled.values()) >= 1:
            settled = {}
        scale = (1 - sum(settled.values())) / sum(n for f, n in counts.items() if f not in settled)
        return {form: settled.get(form) or count * scale for form, count in counts.items()}

    def _in_main_slot(self, lexeme: Lexeme, slot: str, form: str) -> float:
        """A form is chosen as often in its rare slots as in its main one: de kasta, har kasta."""
        slots = {
            r.slot: r.weight for r in self._lexicon.readings(form.lower()) if r.lexeme == lexeme
        }
        main = max(slots, key=lambda name: (slots[name], name), default=slot)
        is_rare = slots.get(slot, 0.0) < _RARE_SLOT * slots.get(main, 0.0)
        return self.shares(lexeme, main)[form] if is_rare and lexeme.forms(main)[1:] else 0.0

    def _gauged(self, lexeme: Lexeme, slot: str) -> dict[str, float]:
        """Where one variant is the bare lemma, whose frequency says nothing: flere problem."""
        gauge = next((v.gauge for v in self.all if v.gauge and slot in v.slots), "")
        forms, frequency = lexeme.forms(slot), self._lexicon.form_frequency
        if not gauge or lexeme.lemma not in forms:
            return {}
        marked = {f: frequency(lexeme, f) + _ENOUGH_USE / 2 for f in forms if f != lexeme.lemma}
        total, in_gauge = (
            sum(marked.values()),
            sum(frequency(lexeme, f) for f in lexeme.forms(gauge)),
        )
        # The gauge is rough, so only a marked form that is far rarer than it counts as rare.
        bare = max(0.02, 1 - total / (in_gauge / _GAUGE_RATIO + _ENOUGH_USE))
        return {f: (1 - bare) * marked[f] / total if f in marked else bare for f in forms}

    def _seen(self, lexeme: Lexeme, slot: str, forms: list[str], usual: list[float]) -> list[float]:
        """How often each form is used in this slot. The frequency list counts only spellings."""
        seen, is_known = [], []
        for readings in map(self._lexicon.readings, map(str.lower, forms)):
            seen.append(
                own := sum([r.weight for r in readings if r.lexeme == lexeme and r.slot == slot])
            )
            is_known.append(own > _OWN_PART * sum([r.weight for r in readings]))
        if not any(is_known):
            return seen
        # A form that is mostly another word gets little more than its ending usually has.
        scale = sum(compress(seen, is_known)) / max(sum(compress(usual, is_known)), _RAREST)
        return [
            own if known else min(own, _BEYOND_USUAL * scale * share)
            for own, known, share in zip(seen, is_known, usual, strict=False)
        ]

    def _borrowed(self, lexeme: Lexeme, slot: str, changes: list[FormChange]) -> list[float]:
        """The shares of the word's last part, or else of its suffix or its class."""
        if lexeme.frequency < 1e-5 and len(lexeme.lemma) > 5:
            for reading in self._analyser.compounder.readings(lexeme.lemma):
                head = reading.lexeme
                if head.group is lexeme.group and len(head.lemma) > 2:
                    return list(self.shares(head, slot).values())
        return [self._lexicon.ending_share(lexeme, slot, change) for change in changes]

    def _find_positions(self, lexeme: Lexeme, slot: str, change: FormChange) -> list[Position]:
        positions = []
        for variable in self.all:
            if lexeme.word_class not in variable.classes or slot not in variable.slots:
                continue
            if variable.gender not in ("", *(p.gender for p in lexeme.group.cells[change][slot])):
                continue
            radical = variable.side(lexeme.lemma, change.apply(lexeme.lemma))
            sides = {
                (x, form): variable.side(x.lemma, form)
                for x in self._with_other_ending(lexeme, variable)
                for form in x.forms(slot)
            }
            opposites = tuple(key for key, side in sides.items() if side is (not radical))
            if radical is not None and opposites:
                share = self._radical_share(slot, sides)
                positions.append(Position(variable, radical, share, opposites))
        return positions

    def _with_other_ending(self, lexeme: Lexeme, variable: Variable) -> list[Lexeme]:
        """An adjective has its endings as spellings of the lemma: begrensa, begrenset."""

        def stem(lemma: str) -> str:
            endings = [e for e in (*variable.radical, *variable.conservative) if lemma.endswith(e)]
            return lemma.removesuffix(endings[0]) if endings else lemma

        if lexeme.word_class != "adjective":
            return [lexeme]
        spellings = map(self._lexicon.lexeme, lexeme.spellings)
        return [other for other in spellings if stem(other.lemma) == stem(lexeme.lemma)]

    def _radical_share(
        self,
        slot: str,
        sides: dict[tuple[Lexeme, str], bool | None],
    ) -> float:
        use = {
            (x, form): self.shares(x, slot)[form] * (x.frequency + (not radical) * _ENOUGH_USE)
            if len({x for x, _ in sides}) > 1
            else self.shares(x, slot)[form]
            for (x, form), radical in sides.items()
            if radical is not None
        }
        return sum(count for key, count in use.items() if sides[key]) / sum(use.values())
