"""A compound that is written as two words: ventilasjons anlegg, Figma skissene, alt for."""

import math
from collections.abc import Iterator

from samsvar.languages.messages import Message, about
from samsvar.morphology.capitals import with_capitals_of
from samsvar.patterns.guards import Guards
from samsvar.rules.common.rule import (
    UNSETTLED,
    DocumentContext,
    Limit,
    Match,
    NetworkRule,
    Suspicion,
)
from samsvar.spelling.joining import joined
from samsvar.syntax.categories import Category
from samsvar.syntax.labels import Relation, Remedy
from samsvar.syntax.passage import Passage
from samsvar.syntax.sentence import Phrase
from samsvar.syntax.word import Word

#: What it adds to the log odds that the text has the compound whole elsewhere.
_WRITTEN_WHOLE = 2.0
#: And that the first word would not agree with the second, if it were an adjective.
_CLASH = 1.0
#: Two words that edited text has apart more often than once in so many times are a phrase too.
_OFTENER_WHOLE = 5
#: The log odds from which a suspicion is strong.
_STRONG = 1.5
_OFTEN, _COMMON_ENGLISH = 0.05, 1e-5
_OPEN_CLASSES = (Category.NOUN, Category.VERB, Category.ADJECTIVE)
_VERBS = (Relation.MAIN, Relation.VERB)


class SplitCompoundRule(NetworkRule):
    title = Message("Split compounds")
    summary = "A compound that is written as two words"
    reason = Message(
        "A compound is written as one word. Written apart, it often means something else."
    )
    priority = 50
    default_limits = (
        Limit("listed", floor=-3.0, budget=0.3),
        Limit("in use", floor=-2.0, budget=0.15),
        Limit("seldom apart", floor=1.0, budget=0.2),
        Limit("new", floor=1.3, budget=0.2),
        Limit("after verb", floor=1.5, budget=0.1),
        Limit("unlikely", floor=2.0, budget=0.05),
        Limit("particle", floor=1.0, budget=0.1),
        Limit("name", floor=-0.7, budget=0.25),
        Limit("bare name", floor=0.0, budget=0.15),
        Limit("open name", floor=2.5, budget=0.05),
    )

    def prepare(self) -> None:
        language = self.tools.language
        self._table = language.splits
        self._units = language.punctuation.units | language.punctuation.unit_words
        self._weekdays = {names.split()[0] for names in language.dates.weekdays}
        self._guards = Guards(language.guards.split_name, language)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for suspicion in self.suspicions(passage):
            if (margin := self.margin(suspicion)) > 0:
                yield self.graded(suspicion)
            elif margin > -_WRITTEN_WHOLE:
                yield suspicion.match._replace(severity=UNSETTLED)

    def settle(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        if match.severity != UNSETTLED:
            return match
        is_whole = context.in_prose(match.suggestions[0].lower())
        return match._replace(severity="hint") if is_whole else None

    def suspicions(self, passage: Passage) -> Iterator[Suspicion]:
        #: Where the last finding ends. Its last word may begin another.
        done = 0
        for first in passage.suspects():
            second = first.next_in_sentence
            # Other remedies than joining count only for a compound that is listed.
            is_suspect = first.chance_of(Remedy.JOIN) or (
                first.fault > self.lowest_limit
                and second.is_checked
                and self.tools.joiner.may_be_listed(first.text.lower(), second.text)
            )
            if is_suspect and first.end >= done and self._may_join(first, second):
                is_foreign = self._is_foreign_part(first, second)
                for found in (self._hyphenated if is_foreign else self._solid)(first, second):
                    done = found.match.end if self.margin(found) > 0 else done
                    yield found

    def _hyphenated(self, first: Word, second: Word) -> Iterator[Suspicion]:
        """Before a bare noun, code may stand for a number."""
        if second.here(Category.NOUN) < 0.5 or self._stand_apart(first, second):
            return
        has_article = self.tools.concord.is_article(first.prev_in_sentence.text)
        is_definite = _is_definite(second)
        if not is_definite and first.text.endswith(self.tools.analyser.genitives.letters):
            return
        if is_definite or has_article or first.text.isupper():
            kind = "name"
        elif first.is_code:
            return
        else:
            kind = "open name" if self._may_go_on(first, second) else "bare name"
        match = _match(first, second, f"{first.text}-{second.text}")
        yield Suspicion(kind, first.odds(first.chance_of(Remedy.JOIN)), match)

    def _stand_apart(self, name: Word, noun: Word) -> bool:
        """8 GB minne, i Kehl lørdag, Voss stasjon, så ga Oracle koden."""
        if self._guards.protect(name) or self._units & {name.text, noun.text}:
            return True
        if any(reading.lemma in self.tools.language.capitals.days for reading in noun.possible):
            return True
        if not name.text.istitle():
            return False
        if noun.text.endswith(tuple(self._table.after_names)):
            return True
        clause = name.clause
        if (
            name.prev.here(Category.PREPOSITION) > 0.5
            and name.prev.prev.here(Category.IMPERATIVE) > 0.5
        ):
            return False  # An imperative has no subject after it.
        return bool(
            clause and clause.verb in name.earlier(2) and clause.subject in (None, name, noun)
        )

    def _may_go_on(self, name: Word, noun: Word) -> bool:
        """A place, a title or a foreign phrase: Verma kraftverk, Ni liv, foie gras."""
        key, lexicon = name.text.lower(), self.tools.lexicon
        if not key.isalpha():
            return False
        if lexicon.is_english(key) and not lexicon.has(key):
            return name.text.islower() or lexicon.english.get(noun.text) > _COMMON_ENGLISH
        is_native = lexicon.proper(key) or name.possible or not key.isascii()
        return name.text.istitle() and bool(is_native)

    def _solid(self, first: Word, second: Word) -> Iterator[Suspicion]:
        word = self.tools.joiner.compound(first.text.lower(), second.text)
        kind, chance = self._kind(first, second, word), first.chance_of(Remedy.JOIN)
        if kind == "listed" or chance > 0.5:
            # A first part that is seldom seen alone looks like a misspelling, vende punkt, and
            # two nouns that meet may seem to lack a word between them.
            chance += first.chance_of(Remedy.RESPELL) + first.chance_of(Remedy.GENITIVE)
            chance += sum(first.remedies(Remedy.INSERT).values())
        if kind == "listed" and first.usually(Category.ADJECTIVE) < _OFTEN:
            chance += sum(first.remedies(Remedy.INFLECT).values())
        # Lokal avisen: as an adjective it would not agree.
        is_clash = kind == "listed" and first.usually(Category.ADJECTIVE) > 0.5
        odds = first.odds(chance) + _CLASH * (is_clash and _is_definite(second))
        found = Suspicion(kind, odds, _match(first, second, word))
        is_phrase = self.margin(found) > -_WRITTEN_WHOLE and self._is_phrase(first, second, word)
        # Counts may lift a weak suspicion, but only a strong one overrules the grammar.
        if odds > _STRONG if is_phrase else self.margin(found) <= 0:
            counted = Suspicion("seldom apart", self._by_counts(first, second, word), found.match)
            found, is_phrase = (counted, False) if self.margin(counted) > 0 else (found, is_phrase)
        margin = self.margin(found)
        if is_phrase or margin <= -_WRITTEN_WHOLE:
            return
        if first.usually(*_OPEN_CLASSES) < 0.5 and self.tools.speller.judge(first.text).fault:
            return  # It is wrong by itself, as the other standard's word.
        if margin < 0 or self.tools.speller.knows(word):
            first, last, word = self._widened(first, second, word)
            yield found._replace(match=_match(first, last, with_capitals_of(first.text, word)))

    def _by_counts(self, first: Word, second: Word, compound: str) -> float:
        """The network's odds, with how much oftener edited text has the two as one word."""
        edited = self.tools.language.edited_text
        whole = edited.count(compound) + self.tools.lexicon.has(compound)
        apart = edited.count_apart(first.text.lower(), second.text)
        is_open = all(not w.possible or w.usually(*_OPEN_CLASSES) > 0.5 for w in (first, second))
        is_open = is_open and (
            compound == joined(first.text.lower(), second.text) or first.fault > 0
        )
        if not (whole and is_open) or whole < _OFTENER_WHOLE * apart:
            return -math.inf
        return first.odds(first.chance_of(Remedy.JOIN)) + math.log((whole + 1) / (apart + 1))

    def _may_join(self, first: Word, second: Word) -> bool:
        return (
            (first.is_checked or first.is_code)
            and second.is_checked
            and second.text.islower()
            and second.text.isalpha()
            and not first.text.endswith(("-", "."))
            and second.follows_space
            and not (first.touches_slash or second.touches_slash or second.looks_foreign)
        )

    def _is_phrase(self, first: Word, second: Word, compound: str) -> bool:
        """Two words that have a reason to meet: en dose romantikk, rød maling, sitt livs rolle."""
        concord = self.tools.concord
        is_listed = self.tools.analyser.vocabulary.has(compound)
        is_definite = _is_definite(second)
        if first.text.lower() in self._weekdays and not is_definite:
            # By itself it says when, and so may the next word: fredag morgen.
            before = first.prev_in_sentence
            return not concord.is_article(before.text) and not self._agree(before, second)
        is_verb = first.relation in _VERBS and first.here(Category.VERB) > 0.5
        if is_verb and (not is_listed or first.prev.text == self.tools.language.verbs.marker):
            return True
        is_plural = first.usually(Category.INDEFINITE_PLURAL) > 0.5
        if is_plural and is_definite and first.prev.here(Category.VERB) > 0.5:
            return first.fault < 0  # Two objects: nekte foreldre retten.
        if any(r.lemma in self._table.measures for r in first.possible[:3]):
            return not is_definite and not is_listed
        if first.usually(Category.GENITIVE) > 0.5 and not is_definite:
            if first.text.istitle():
                return not is_listed  # Ohms lov.
            # Its determiner goes with it, and not with the word after it.
            owners = [first.prev_in_sentence, first.prev_in_sentence.prev_in_sentence]
            if not is_listed and any(concord.is_owner(w.text) for w in owners):
                return True
            owners = [w for w in owners if w.text.lower() in concord.determiners][:1]
            fits = [concord.settle(Phrase(noun, owners)) for noun in (first, second)]
            is_likely = first.fault > 0 or self.tools.joiner.is_in_use(compound)
            return bool(owners and fits[0] and not (fits[1] and is_likely))
        return self._agree(first, second) and not is_listed

    def _agree(self, adjective: Word, noun: Word) -> bool:
        is_adjective = adjective.usually(Category.ADJECTIVE, Category.AGREEING) > _OFTEN
        return is_adjective and self.tools.concord.agree(adjective.text, noun.text)

    def _is_foreign_part(self, word: Word, second: Word) -> bool:
        """Code, a name, initials or a fresh loan, which take a hyphen."""
        if word.is_code or word.is_name:
            return True
        key, lexicon = word.text.lower(), self.tools.lexicon
        is_loan = not lexicon.has(key) and (lexicon.is_english(key) or "-" in key)
        is_unknown = is_loan or (word.text[0].isupper() and not word.possible)
        is_unknown = is_unknown and self.tools.speller.judge(word.text).severity != "error"
        return is_unknown and not self.tools.joiner.is_in_use(key + second.text)

    def _kind(self, first: Word, second: Word, word: str) -> str:
        readings = self.tools.lexicon.readings(word)
        if any(w.possible and w.usually(*_OPEN_CLASSES) < 0.5 for w in (first, second)):
            is_particle = any(reading.word_class not in _OPEN_CLASSES for reading in readings)
            return "particle" if is_particle else "unlikely"
        if self._agree(first, second) or second.usually(Category.FINITE) > 0.5:
            return "unlikely"
        if self.tools.analyser.vocabulary.has(word):
            return "listed"
        is_owner = first.usually(Category.GENITIVE) > 0.5 and not _is_definite(second)
        if self.tools.joiner.is_in_use(word) and not is_owner:
            return "in use"
        # It may be a verb and its object: Rett tallet, bytte mus.
        return "after verb" if first.usually(Category.VERB) > _OFTEN else "new"

    def _widened(self, first: Word, second: Word, word: str) -> tuple[Word, Word, str]:
        """With a third part, if that makes a word in use too: barne hage plass."""
        for third in (second.next_in_sentence, first.prev_in_sentence):
            if not third.is_lower_case or third.usually(Category.NOUN) <= 0.5:
                continue
            is_last = third > first
            longer = joined(word, third.text) if is_last else joined(third.text.lower(), word)
            if self.tools.lexicon.use(longer):
                return (first, third, longer) if is_last else (third, second, longer)
        return first, second, word


def _is_definite(word: Word) -> bool:
    return word.usually(Category.DEFINITE) > 0.5


def _match(first: Word, last: Word, word: str) -> Match:
    shown = " ".join(first.text_to(last).replace("\ufffc", "…").split())
    return Match(first.start, last.end, about(shown, Message("is one word")), (word,))
