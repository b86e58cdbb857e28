"""The conjunction for the infinitive marker, and the reverse: prøver og komme, satt å leste."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.rules.tools import LanguageTools
from samsvar.rules.verb_form import stands_for_conjunction
from samsvar.syntax.clauses import FINITE
from samsvar.syntax.passage import Passage
from samsvar.syntax.word_sets import WordSet

#: A token's number, the word that was meant, and what that word is or does.
Confusion = tuple[int, str, Message]

_INFINITIVE = ("inf", "inf.pass")
#: How many words may stand between the marker and its verb.
_LONGEST_SPLIT = 6


class Conjunction:
    def __init__(self, tools: LanguageTools) -> None:
        verbs = tools.language.verbs
        table = tools.language.confusions.conjunction
        self._tools = tools
        self._clauses = tools.clauses
        self._word = table.word
        self._marker = verbs.marker
        self._postures = frozenset(table.postures.split())
        self._may_take_marker = WordSet(verbs.before_marker)
        self._sets = {name: WordSet(words) for name, words in vars(table).items()}

    def confusions(self, passage: Passage) -> Iterator[Confusion]:
        for at in passage.where({self._word, self._marker}.__contains__):
            if passage.texts[at] == self._word:
                if passage.share(at + 1, "inf") > 0.3 and self._is_marker(passage, at):
                    yield at, self._marker, Message("marks the infinitive")
            elif not passage.share(at + 1, *_INFINITIVE) and self._is_conjunction(passage, at):
                yield at, self._word, Message("is the conjunction: no infinitive follows")

    def _is_marker(self, passage: Passage, at: int) -> bool:
        """An infinitive follows, and there is none before for it to be joined to."""
        verb = at + 1
        if (
            not passage.is_plain_word(verb)
            or (not passage.is_plain_word(at - 1) and not passage.starts_sentence(at - 1))
            or not passage.lists(passage.texts[verb])
            or passage.share(verb, "imp", *FINITE) > 0.02
            or passage.share(verb, "adjective", "adverb", "determiner") > 0.03
            or self._sets["joins"].has(passage, at - 1)
        ):
            return False
        # The word before may be the particle of another infinitive: å stemme for og gå.
        is_particle = any(passage.share(at - n, *_INFINITIVE) > 0.3 for n in (1, 2, 3))
        if self._sets["before_marker"].has(passage, at - 1) and not is_particle:
            return True
        earlier = list(self._clauses.before(passage, at))
        if any(self._may_lead(passage, other) for other in earlier):
            return False
        has_verb = any(passage.share(other, *FINITE) > 0.5 for other in earlier)
        is_plain = passage.share(verb, "inf") > 0.9 or self._may_take_marker.has(passage, at - 1)
        return (
            has_verb
            and is_plain
            and passage.fit(self._marker, at) - passage.fit(self._word, at)
            > 3 * passage.share(verb, "noun")
        )

    def _may_lead(self, passage: Passage, at: int) -> bool:
        """Whether it is an infinitive or an imperative, or calls for one."""
        if passage.texts[at].lower() in self._clauses.governors or (
            not passage.words[at] and passage.texts[at].isalpha()
        ):
            return True
        if passage.text_at(at) in self._postures:
            return True  # Ble sittende og lese.
        if passage.starts_sentence(at) and passage.share(at, "imp", *_INFINITIVE) > 0.02:
            return True
        return passage.share(at, *_INFINITIVE) > 0.02 and passage.chance(at, *_INFINITIVE) > 0.2

    def _is_conjunction(self, passage: Passage, at: int) -> bool:
        if (
            not passage.is_word(at + 1)
            or not passage.text_at(at - 1)
            or passage.starts_sentence(at)
            or self._sets["exclamations"].has(passage, at + 1)
            or self._sets["letters"].has(passage, at - 1)
            or not passage.lists(passage.texts[at + 1])
            or passage.is_foreign_sign(at + 1)
        ):
            return False
        verb = self._clauses.past_adverbs(passage, at + 1)
        if passage.share(verb, *FINITE) > 0.1 and not passage.share(verb, *_INFINITIVE):
            return stands_for_conjunction(self._tools, self._may_take_marker, passage, at, verb)
        if passage.share(verb, "verb") > 0.3:
            return False
        for later in range(at + 1, min(at + 2 + _LONGEST_SPLIT, len(passage.texts))):
            is_unread = passage.texts[later] not in ".,!?" and not passage.lists(
                passage.texts[later]
            )
            if passage.share(later, *_INFINITIVE) > 0.1 or (is_unread and later <= verb + 1):
                return False
            if passage.texts[later] in ".!?":
                break
        return passage.fit(self._word, at) > passage.fit(self._marker, at) + 1
