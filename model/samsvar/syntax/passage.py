"""A block of prose that has been cut into tokens. Rules see those as `Word`s."""

import math
from bisect import bisect_right
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cached_property
from itertools import compress, count, islice, repeat, starmap
from operator import eq, itemgetter, not_
from typing import TYPE_CHECKING

from samsvar.formats.roles import Role
from samsvar.languages.language import Language
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.syntax.categories import Category, Classifier
from samsvar.syntax.network.features import BATCH, Forms, form_of
from samsvar.syntax.readings import Candidate, Candidates
from samsvar.syntax.sentence import Sentence
from samsvar.syntax.word import Weighed, Word
from samsvar.text.foreign import LanguageDetector
from samsvar.text.quotations import Voice, speakers_in
from samsvar.text.sentences import sentence_ranges
from samsvar.text.tokens import Tokenizer

if TYPE_CHECKING:
    from samsvar.syntax.network.reader import Answers, Reader

_INITIAL = itemgetter(slice(1))
_LONGEST_TITLE = 20
#: The frequency of an article, a preposition or the like.
SMALL_WORD = 1e-3
_IN_TITLES = ".,:–-()&"


class PassageParser:
    """Makes passages, and remembers the words that it has met."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        self.analyser = analyser
        self.tokenizer = Tokenizer(analyser.vocabulary, language)
        self.detector = LanguageDetector(analyser, language)
        self.speakers = speakers_in(language)
        self.classifier = Classifier(analyser, language.slots)
        marks = language.quotations
        self.enclosing = {pair[0]: pair[1] for pair in (*marks.around_words, "()")}
        self.candidates = memo(self._find_candidates, 2_000)
        self._language = language

    @cached_property
    def reader(self) -> "Reader":
        # numpy is slow to import, and a run that the cache answers never needs it.
        from samsvar.syntax.network.reader import Reader

        return Reader(self.analyser, self._language)

    @cached_property
    def _candidates(self) -> Candidates:
        return Candidates(self.analyser, self.reader.features.tagset, self._language.slots)

    def _find_candidates(self, word: tuple[str, bool]) -> list[Candidate]:
        return self._candidates.by_tag(*word)

    def passages(
        self, blocks: Iterable[tuple[str, Voice, Role]], reads_all: bool = True
    ) -> Iterator[list["Passage"]]:
        """In batches. The network reads each at once, which is far quicker if it `reads_all`."""
        read = self._read if reads_all else list
        batch: list[Passage] = []
        size = 0
        for passage in starmap(self.passage, blocks):
            if batch and size + len(passage._texts) > BATCH:
                yield read(batch)
                batch, size = [], 0
            batch.append(passage)
            size += len(passage._texts)
        if batch:
            yield read(batch)

    def again(self, other: "Passage") -> "Passage":
        """Another parser's passage. Only the sentences that look different here are read anew."""
        passage = self.passage(other.text, role=other.role)
        passage._answers = {
            number: answers
            for number, answers in other._answers.items()
            if [*map(self.reader.rows, passage._forms[number])]
            == [*map(other._parser.reader.rows, other._forms[number])]
        }
        return passage

    def _read(self, passages: list["Passage"]) -> list["Passage"]:
        answers = iter(self.reader.read([forms for p in passages for forms in p._forms]))
        for passage in passages:
            passage._answers = dict(enumerate(islice(answers, len(passage._forms))))
        return passages

    def is_own(self, text: str, language: str) -> bool:
        """Whether some sentence is clearly not in another language."""
        return self.detector.is_own(self.tokenizer.tokens(text), language)

    def likeliest_language(self, text: str) -> str:
        return self.detector.likeliest(self.tokenizer.tokens(text))

    def lists(self, text: str) -> bool:
        """Whether the vocabulary has a text as a common word."""
        traits = self.analyser.vocabulary.traits
        return len(text) > 1 and bool(traits(text.lower()) & Trait.LOWER_CASE)

    def usually(self, text: str, *categories: Category) -> float:
        """As `Word.usually`, for a word that stands in no passage."""
        return self.classifier.share(text, categories)

    def passage(self, text: str, voice: Voice = Voice.OWN, role: Role = Role.RUNNING) -> "Passage":
        return Passage(self, text, voice, role)


class Passage:
    """It keeps an array for each property of its tokens, since objects would take too long.

    The members with an underscore are for `Word` and `Sentence`, and for nothing outside syntax/.
    """

    def __init__(self, parser: PassageParser, text: str, voice: Voice, role: Role) -> None:
        self.text, self.voice, self.role = text, voice, role
        self._parser = parser
        self._tokens = tokens = parser.tokenizer.tokens(text)
        self._texts, self._kinds, self._starts = tokens.texts, tokens.kinds, tokens.starts
        capitalised = compress(count(), map(str.isupper, map(_INITIAL, self._texts)))
        self._names = dict.fromkeys(filter(tokens.is_name, capitalised))
        self._foreign = foreign = parser.detector.foreign(tokens)
        #: As `_texts`, with "" for all but the words to check.
        self._checked = tokens.words
        if foreign.tokens:
            pairs = enumerate(tokens.words)
            self._checked = tuple("" if index in foreign.tokens else w for index, w in pairs)
        #: How many words are checked, and how many are set aside as another language's.
        self.word_count = len(self._checked) - self._checked.count("")
        self.foreign_count = len(foreign.tokens)
        #: The code of the language that most of the latter are in.
        self.foreign_language = foreign.language
        self._ranges = list(sentence_ranges(tokens.firsts, len(self._texts)))
        self._firsts = [indexes.start for indexes in self._ranges]
        self._openings = frozenset(self._firsts)
        self._readings: dict[int, Weighed] = {}
        #: The network's, by the sentence's number. One that is missing is read when asked for.
        self._answers: dict[int, Answers] = {}

    @property
    def sentences(self) -> list[Sentence]:
        return [Sentence(self, indexes) for indexes in self._ranges]

    def word_at(self, offset: int) -> Word:
        """The last token that starts at an offset in the text or before it, or else the first."""
        return Word(self, bisect_right(self._starts, offset, 1, len(self._texts)) - 1)

    def find(self, test: Callable[[str], object]) -> Iterator[Word]:
        """The words to check whose text passes a test, which must fail for "".

        It is run on every token, so it should be a set's or a `memo`.
        """
        return self._select(map(test, self._checked))

    def find_tokens(self, test: Callable[[str], object]) -> Iterator[Word]:
        """As `find`, among all tokens."""
        return self._select(map(test, self._texts))

    def find_doubled(self, steps: int = 1) -> Iterator[Word]:
        """The words to check that the token so many steps on repeats, in any case."""
        keys = list(map(str.lower, self._checked))
        return (word for word in self._select(map(eq, keys, keys[steps:])) if word.is_checked)

    def find_capitalised(self) -> Iterator[Word]:
        """The words to check that have a capital anywhere."""
        return map(Word, repeat(self), self._capitalised)

    def find_names(self) -> Iterator[Word]:
        """The words to check that are capitalised as a name or a title is."""
        return map(Word, repeat(self), filter(self._checked.__getitem__, self._names))

    def suspects(self, least: float = -math.inf) -> list[Word]:
        """The tokens that the network doubts, and whose `fault` is more than some log odds."""
        return [Word(self, index) for index, fault in self._doubts if fault > least]

    def comma_suspects(self, least: float) -> list[Word]:
        """The same for `comma_fault`."""
        return [
            Word(self, index)
            for first in self._firsts
            for index, fault in enumerate(self._answers_at(first)[0].comma_faults, first)
            if fault > least
        ]

    def names(self) -> list[str]:
        """The checked words that have a name's capital, and no other reason for it."""
        return [
            word.text
            for word in self.find_names()
            if not (self.is_title_case or word.is_shouted or word.is_stressed)
        ]

    @property
    def is_mostly_foreign(self) -> bool:
        return 2 * self.foreign_count > len(self._texts)

    @cached_property
    def is_prose(self) -> bool:
        """Whether it has a sentence, unlike a heading, a cell or a label."""
        return any(Sentence(self, indexes).is_closed for indexes in self._ranges)

    @cached_property
    def is_title_case(self) -> bool:
        """Whether it is a heading or a label whose common words have capitals, as in English."""
        if len(self._checked) > _LONGEST_TITLE or self.role is Role.CELL or self.is_prose:
            return False
        words = [word for word in self._checked if word]
        lexicon = self._parser.analyser.vocabulary.lexicon
        is_path = any(
            len(text) == 1 and text not in _IN_TITLES for text in self._texts if not text.isalnum()
        )
        if is_path or not words or not words[0].istitle():
            return False
        if any(w.islower() and lexicon.frequency(w) < SMALL_WORD for w in words):
            return False
        # A name may be made of common words, but hardly has a capital on a small one.
        common = [w for w in words[1:] if w.istitle() and self._parser.lists(w)]
        common = [w for w in common if not lexicon.is_english(w.lower())]
        plain = [w for w in common if not lexicon.proper(w.lower())]
        has_small = any(lexicon.frequency(w.lower()) > SMALL_WORD for w in common)
        return len(plain) + has_small > 1 and 2 * len(common) >= len(words) - 1

    def _select(self, verdicts: Iterable[object]) -> Iterator[Word]:
        return map(Word, repeat(self), compress(count(), verdicts))

    def _sentence_at(self, index: int) -> Sentence:
        return Sentence(self, self._ranges[bisect_right(self._firsts, index) - 1])

    def _answers_at(self, index: int) -> tuple["Answers", int]:
        number = bisect_right(self._firsts, index) - 1
        if number not in self._answers:
            (self._answers[number],) = self._parser.reader.read([self._forms[number]])
        return self._answers[number], index - self._firsts[number]

    @cached_property
    def _forms(self) -> list[Forms]:
        """Each sentence as the network sees it. Capitals that shout say nothing of a word."""
        forms, marks = list(self._tokens.words), self._tokens.marks
        for index in compress(count(), map(not_, forms)):
            forms[index] = form_of(self._texts[index], self._kinds[index], marks)
        for word in self.find(str.isupper):
            if word.is_shouted or word.is_stressed:
                is_first = word.starts_sentence
                forms[word.index] = word.text.capitalize() if is_first else word.text.lower()
        return [tuple(forms[indexes.start : indexes.stop]) for indexes in self._ranges]

    @cached_property
    def _doubts(self) -> list[tuple[int, float]]:
        """The few tokens that any rule could report, each with its `fault`."""
        return [pair for n in self._firsts for pair in self._answers_at(n)[0].doubts(n)]

    @cached_property
    def _capitalised(self) -> list[int]:
        others = compress(count(), map(not_, map(str.islower, self._checked)))
        return list(filter(self._checked.__getitem__, others))

    @cached_property
    def _quoted(self) -> Container[int]:
        return self._parser.speakers.quoted_tokens(self._tokens, self.voice)
