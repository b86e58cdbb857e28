"""Unlisted words that are so regular that no likeness to a listed one casts doubt on them."""

from samsvar.languages.language import Language
from samsvar.lexicon.store import Trait
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading

_COMMON_VERB = 2e-6


class RegularWords:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        table = language.formation
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._particles = frozenset(table.verb_particles.split())
        self._perfect = language.slots.perfect
        self._link = table.compound_link
        self._abbreviations = table.abbreviated_heads
        self._suffixes = {rule.suffix for rule in table.suffixes if rule.free}
        #: A word list that can be trusted has the genitives of its words too.
        self._trusts_genitives = language.spelling.trusts_attested

    def has(self, key: str) -> bool:
        if self.is_genitive(key) or self._is_abbreviated(key):
            return True
        return any(
            self._is_particle_verb(reading) or self._is_derived(key, reading)
            for reading in self._analyser.readings(key)
            if len(reading.parts) == 1 and not reading.ending
        )

    def is_genitive(self, key: str) -> bool:
        readings = self._analyser.readings(key) if self._trusts_genitives else ()
        return any(reading.ending and not reading.parts for reading in readings)

    def continues_number(self, key: str) -> bool:
        """A noun is a compound with the number before it, and so takes a link: 80-tall-s-rock."""
        cuts = (at for at in range(3, len(key) - 3) if key[at] == self._link)
        return any(
            self._lexicon.traits(key[:at]) & Trait.NOUN and self._lexicon.has(key[at + 1 :])
            for at in cuts
        )

    def _is_abbreviated(self, key: str) -> bool:
        """A compound whose last part is an abbreviation: saksnr, kontonr."""
        first = next(
            (key.removesuffix(end) for end in self._abbreviations if key.endswith(end)), ""
        )
        return len(first) > 3 and self._analyser.compounder.element_cost(first) is not None

    def _is_particle_verb(self, reading: Reading) -> bool:
        """Innlogget; but not innstillet, since the dictionary says how innstille inflects."""
        return (
            reading.slot in self._perfect
            and reading.parts[0] in self._particles
            and reading.lexeme.frequency > _COMMON_VERB
            and not self._lexicon.has(reading.lemma)
        )

    def _is_derived(self, key: str, reading: Reading) -> bool:
        """Utviklere, which is in use beside utvikleren and utviklerne."""
        if reading.lexeme.lemma not in self._suffixes or not self._lexicon.unlisted.get(key):
            return False
        if any(self._lexicon.has(key[: at + 1] + key[at:]) for at in range(len(key))):
            return False  # A common misspelling is in use in all its forms too: instilling.
        forms = {reading._replace(change=change).form for change in reading.lexeme.group.cells}
        return sum(bool(self._lexicon.unlisted.get(form)) for form in forms) > 2
