"""The kinds of rule, and what they work with."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, NamedTuple, Protocol

from samsvar.findings import Location
from samsvar.languages.language import load_language
from samsvar.languages.messages import Message
from samsvar.memo import memo
from samsvar.rules.common.tools import LanguageTools
from samsvar.spelling.judgement import Judgement
from samsvar.syntax.passage import Passage
from samsvar.variation.choices import Choice
from samsvar.variation.house_style import HouseStyle
from samsvar.variation.preferences import Preference, Topic
from samsvar.variation.questions import Notation
from samsvar.variation.tally import Count, Poll, Tally
from samsvar.variation.votes import WORDS, Option, Vote

#: The severity of a match that `settle` will drop unless the document bears it out.
UNSETTLED = "unsettled"
#: Until its limits are fitted, a suspicion is a hint up to so many log odds above its floor.
_HINTS_UP_TO = 2.5
_MOST_WITNESSES = 3


class Match(NamedTuple):
    """Something wrong at one place in a passage."""

    start: int
    end: int
    message: Message
    suggestions: tuple[str, ...] = ()
    #: Where it is not the rule's usual one.
    severity: str = ""
    #: The speller's, for `settle` to weigh anew.
    judgement: Judgement | None = None
    #: The choices that the first suggestions make. Those like the text's own are put first.
    variants: Sequence[Choice] = ()
    #: Whether the first suggestion may be applied unseen, where the settings ask for that.
    is_sure: bool = False
    #: Whether it is a choice of notation too. It then votes, and a finding on the vote goes first.
    is_notation: bool = False
    #: Where the forms stand that it clashes with.
    related: tuple[Location, ...] = ()
    #: Which of its rule's checks gave it: a suspicion's kind, or a verdict's question.
    kind: str = ""


class Limit(NamedTuple):
    """When a kind of suspicion is reported, unless training has set a higher limit."""

    kind: str
    #: The log odds below which it never is.
    floor: float
    #: How many findings training lets it give in 10,000 words of edited text.
    budget: float = 0.1


class Suspicion(NamedTuple):
    #: One of those in its rule's `default_limits`.
    kind: str
    #: As a logarithm.
    odds: float
    match: Match


class Manner(NamedTuple):
    """How a text is written."""

    #: By these log odds a slip is rarer in it than in a text of which nothing is known.
    care: float
    #: Whether it has letters beyond ASCII, and so its writer a keyboard with them.
    has_own_letters: bool
    #: Whether a good part of it is in the parent language.
    is_bilingual: bool
    #: Whether it has a comma before most subordinate clauses, where the norm lets it choose.
    has_start_commas: bool
    #: Whether nearly all its paragraphs and headings begin with a capital.
    opens_with_capitals: bool
    #: Whether its headings are marked as such, and most of its paragraphs end in a mark.
    closes_paragraphs: bool


class DocumentContext(NamedTuple):
    """What the rest of the document holds."""

    #: Whether a word is a variant that it has chosen, and whether it has a capital in mid-sentence.
    is_variant: Callable[[str], bool]
    is_name: Callable[[str], bool]
    #: For a word in lower case: how often it has each such spelling.
    as_name: Callable[[str], Mapping[str, int]]
    #: For a word in lower case: how often it is doubted, whether it is in the code and other
    #: markup, and how often it is in the prose.
    suspected: Callable[[str], int]
    is_in_code: Callable[[str], bool]
    in_prose: Callable[[str], int]
    #: The long words of the prose that have one of the `ends_of` some word.
    with_end: Callable[[str], Collection[str]]
    manner: Callable[[], Manner]


def ends_of(word: str) -> tuple[str, ...]:
    """How a long word starts and how it ends. One slip leaves one of them whole."""
    return (f"{word[:3]}-", f"-{word[-3:]}") if len(word) > 6 else ()


class PassedOver(NamedTuple):
    """Of a text that is not checked, since it is in another language."""

    #: Its code.
    language: str
    #: The number of a block where that shows.
    block: int
    is_installed: bool


class DocumentView(Protocol):
    """A whole document, by the numbers of its blocks."""

    @property
    def texts(self) -> Sequence[str]: ...
    @property
    def passed_over(self) -> PassedOver | None: ...
    def options(self, box: str) -> Collection[Option]: ...
    def first_vote(self, option: Option) -> tuple[int, Vote] | None: ...
    def place_of(self, option: Option) -> Location: ...
    def is_set(self, block: int, start: int, end: int) -> bool:
        """Whether a range lies in an anchor, or in what may be a title."""


class ListItem(NamedTuple):
    block: int
    #: Where its text begins in the block.
    start: int
    text: str


class Verdict(NamedTuple):
    """Why an option is wrong, wherever it has a vote."""

    option: Option
    rule: str
    #: Follows the word in the message: "differs from 'boka', used 2 times in this text".
    reason: Message
    #: None where there is nothing to suggest.
    wanted: Preference | Notation | None
    #: The options that speak against it, and that a finding points to.
    witnesses: tuple[Option, ...] = ()
    #: Whether the suggestion may take its place unseen.
    is_safe: bool = False
    #: Where it is not the rule's usual one.
    severity: str = ""
    #: For a word: what it should be, with two forms where its slot is in doubt.
    forms: tuple[str, ...] = ()
    #: For a word: all that speaks against it.
    evidence: Sequence[Count] = ()
    #: The same for all verdicts that one decision would settle.
    question: str = ""
    #: How many votes the side that it asks for has.
    support: int = 0


class Rule:
    """It overrides those of the methods below that it needs."""

    name: ClassVar[str]
    #: What reports call it.
    title: ClassVar[Message]
    summary: ClassVar[str]
    #: Why a writer should care. Each language's help.toml has the source and the examples.
    reason: ClassVar[Message]
    #: Whether `--fix` applies any of its suggestions.
    has_fix: ClassVar[bool] = False
    #: Where two rules report the same words, the one with the lower number is heard.
    priority: ClassVar[int]
    severity: ClassVar[str] = "warning"
    #: The boxes of votes that it gives verdicts on, and others that its suggestions go by.
    judges: ClassVar[tuple[str, ...]] = ()
    reads: tuple[str, ...] = ()
    #: Rules judge from low to high, and a word that one rejects has no vote with the later ones.
    turn: ClassVar[int] = 0
    #: Its matches say nothing against their words, which may vote and have findings of their own.
    is_about_gaps: ClassVar[bool] = False
    #: Its matches are about single marks and spaces, which must then be so in the source too.
    is_about_marks: ClassVar[bool] = False
    #: A word that the house's terms have is no match.
    yields_to_terms: ClassVar[bool] = False
    #: Its suggestions are the house's own, so no ban takes them away.
    suggests_terms: ClassVar[bool] = False

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        self.tools = tools
        self.house_style = house_style
        self.prepare()

    def prepare(self) -> None:
        """The place for what a rule works out once, from its language's data."""

    def matches(self, passage: Passage) -> Iterable[Match]:
        """By the passage alone, so that they hold until it is edited."""
        return ()

    def settle(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        """A last word on a match about `text`, once the whole document is known."""
        return match

    def votes(self, passage: Passage) -> Iterable[Vote]:
        """For the box with its own name, if it `judges` that."""
        return ()

    def verdicts(self, tally: Tally) -> Iterable[Verdict]:
        """On one box. It never sees where the votes stand."""
        return ()

    def in_list(
        self, items: Sequence[ListItem], document: DocumentView
    ) -> Iterable[tuple[int, Match]]:
        """Each match with its block's number."""
        return ()

    def in_document(self, document: DocumentView) -> Iterable[tuple[int, Match]]:
        """As `in_list`. An editor asks at every keystroke, so it must not go through the text."""
        return ()


class NetworkRule(Rule):
    """Reports what the network suspects, where the odds pass the limit for that kind.

    A language takes the default language's number for each kind that it has none fitted for.
    """

    default_limits: ClassVar[tuple[Limit, ...]]

    @cached_property
    def limits(self) -> dict[str, float]:
        """By kind. A rule need not yield a suspicion that it sees will fall short."""
        fitted = {**load_language().limits.limits, **self.tools.language.limits.limits}
        return {
            kind: max(floor, fitted.get(f"{self.name} {kind}", floor))
            for kind, floor, _ in self.default_limits
        }

    @cached_property
    def lowest_limit(self) -> float:
        return min(self.limits.values())

    def suspicions(self, passage: Passage) -> Iterable[Suspicion]:
        raise NotImplementedError

    def matches(self, passage: Passage) -> Iterator[Match]:
        return (self.graded(found) for found in self.suspicions(passage) if self.margin(found) > 0)

    def graded(self, suspicion: Suspicion) -> Match:
        fitted = {**load_language().limits.warnings, **self.tools.language.limits.warnings}
        default = self.limits[suspicion.kind] + _HINTS_UP_TO
        is_sure = suspicion.odds > fitted.get(f"{self.name} {suspicion.kind}", default)
        severity = suspicion.match.severity if is_sure else "hint"
        return suspicion.match._replace(severity=severity, kind=suspicion.kind)

    def margin(self, suspicion: Suspicion) -> float:
        return suspicion.odds - self.limits[suspicion.kind]


class VariantRule(Rule):
    """Judges the forms of words against each other."""

    judges: ClassVar[tuple[str, ...]] = (WORDS,)
    #: Its severity for a word whose reading is too uncertain for a fix.
    severity_in_doubt: ClassVar[str] = ""

    def minorities(self, tally: Tally, topic: Topic) -> Iterator[Verdict]:
        """A verdict on each choice that goes against the majority on a question."""
        for poll in tally.disputes(topic):
            for verdict in self._on_losers(poll):
                yield verdict._replace(reason=tally.differs_from(verdict.evidence[0].text))

    @cached_property
    def _on_losers(self) -> Callable[[Poll], list[Verdict]]:
        """An edit leaves most polls as they were."""
        return memo(lambda poll: list(self._find_on_losers(poll)), 1_000)

    def _find_on_losers(self, poll: Poll) -> Iterator[Verdict]:
        """Their reasons are left out, since those count the votes of other polls too."""
        for loser in poll.losers:
            against = poll.against(loser)
            if poll.winner.topic is Topic.PARADIGM:
                speaks_for = self.tools.variants.speaks_for
                against = [other for other in against if speaks_for(other.choice, loser.choice)]
            if not against:
                continue
            fixes = self.tools.variants.convert(loser.choice, poll.winner)
            if fixes and self.house_style.forbids(loser.choice, fixes[0]):
                continue
            # The very form that it should be is the clearest evidence.
            against = [other for other in against if other.text in fixes] or against
            for verdict in self.against(loser.choice, self.reason, poll.winner, against):
                yield verdict._replace(support=poll.support)

    def against(
        self,
        choice: Choice,
        reason: Message,
        wanted: Preference,
        evidence: Sequence[Count] = (),
        forms: tuple[str, ...] = (),
        severity: str = "",
    ) -> Iterator[Verdict]:
        """The verdict on a choice, if the word has a form with the wanted preference."""
        if not (forms := forms or self.tools.variants.convert(choice, wanted)):
            return
        is_safe = len(forms) == 1 and self.tools.substitutes.is_safe(choice, forms[0])
        if evidence and is_safe:
            is_shown = any(count.choice.sure for count in evidence)
            is_safe = is_shown and not self.house_style.leans_against(choice, forms[0])
        severity = severity or ("" if is_safe else self.severity_in_doubt)
        witnesses = tuple([count.choice for count in evidence[:_MOST_WITNESSES]])
        verdict = Verdict(choice, self.name, reason, wanted, witnesses, is_safe, severity, forms)
        support = sum([count.times for count in evidence])
        yield verdict._replace(evidence=evidence, question=wanted.name, support=support)
