"""The few choices that a text has really made, and the pins that would hold it to them."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from samsvar.checking.pipeline import Pipeline
from samsvar.checking.tally import VoteCounts
from samsvar.errors import SettingsError
from samsvar.languages.messages import Message
from samsvar.rules.common.rule import Verdict
from samsvar.rules.mixed_notation import by_question, described
from samsvar.variation import questions
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Preference, Topic
from samsvar.variation.questions import HYPHEN, NUMBERS, SHORTENED, Notation
from samsvar.variation.tally import Count, Poll
from samsvar.variation.votes import NOTATIONS, WORDS, Option

#: A form that is used less often shows no habit.
SEVERAL = 3
#: A text that goes more word by word than this has no norm for a class.
_KEPT_TO = 0.8
_MOST_FORMS = 3
_NOTATIONS = {
    questions.QUOTES: Message("quotation marks"),
    questions.PERCENT: Message("per cent"),
    questions.TIMES: Message("times of day"),
    questions.THOUSANDS: Message("thousands"),
    questions.DATES: Message("dates"),
    questions.AMOUNTS: Message("amounts"),
    questions.TELEPHONE: Message("telephone numbers"),
    questions.START_COMMA: Message("a comma before a subordinate clause"),
}
HYPHENATION = Message("hyphen")
_OF_ONE_WORD = {
    HYPHEN: HYPHENATION,
    questions.CAPITALS: Message("capitals"),
    SHORTENED: Message("abbreviation"),
    NUMBERS: Message("numbers"),
    questions.DOUBLE: Message("spelling"),
}
_SPELLING, _INFLECTION = Message("spelling"), Message("inflection")


class Decision(NamedTuple):
    """One question, with the answer that the text or its settings give."""

    subject: Message
    #: The commonest forms on that side, and how many votes it has.
    forms: Sequence[str]
    times: int
    #: The forms on the other side, with their counts.
    others: Mapping[str, int]
    #: An example for `prefer`, if the question is worth a pin and has none.
    pin: str
    #: Whether it holds for more than one word and its kin.
    is_general: bool
    #: That side, and whether the settings have chosen it.
    answer: Preference | Notation
    is_pinned: bool
    #: For words: the commonest on that side.
    sample: Choice | None = None
    #: What the norm prefers, if that is something else.
    norm: Message | None = None

    @property
    def weight(self) -> tuple[bool, bool, int]:
        return self.is_general, bool(self.others), self.times + sum(self.others.values())


def decisions(pipeline: Pipeline, counts_by_file: Mapping[str, VoteCounts]) -> list[Decision]:
    """The weightiest first. What nearly every writer does is left out."""
    judge = pipeline.judge
    voters, wrong = judge.voters(counts_by_file), judge.verdicts(counts_by_file).by_option
    words = judge.tally(WORDS, voters)
    found = [
        decision
        for topic in Topic
        for poll in words.polls(topic)
        if (decision := _on_words(pipeline, poll, wrong))
    ]
    found += _on_notations(pipeline, by_question(judge.tally(NOTATIONS, voters).notations))
    return sorted(found, key=lambda decision: decision.weight, reverse=True)


def pins(pipeline: Pipeline, made: Sequence[Decision]) -> list[Decision]:
    """Those whose examples can stand together in `prefer`."""
    by_example = {d.pin: d for d in reversed(made) if d.pin}
    examples = [d.pin for d in made if by_example.get(d.pin) is d]
    kept = loadable(examples, lambda prefer: pipeline.tools.house_style("auto", prefer))
    return [by_example[example] for example in kept]


def loadable(examples: Sequence[str], load: Callable[[list[str]], object]) -> list[str]:
    """The examples that `load` takes together. Of two that contradict, the first is kept."""
    with suppress(SettingsError):
        load(list(examples))
        return list(examples)
    kept: list[str] = []
    for example in examples:
        with suppress(SettingsError):
            load([*kept, example])
            kept.append(example)
    return kept


def is_telling(pipeline: Pipeline, poll: Poll) -> bool:
    """That a text writes "mer" and not "mere" says nothing about it."""
    spellings = poll.winner.subject.lower().split("/")
    if poll.winner.topic is Topic.SPELLING and len(set(spellings)) == 1 < len(spellings):
        return False  # PC and pc are one word to the lexicon. Capitals are voted on as notation.
    is_foregone, answers = pipeline.house_style.is_foregone, poll.answers.items()
    telling = sum(count.times for count, side in answers if not is_foregone(count.choice, side))
    return bool(poll.losers) or 2 * telling > poll.support


def _on_words(pipeline: Pipeline, poll: Poll, wrong: Mapping[Option, Verdict]) -> Decision | None:
    variants, style = pipeline.tools.variants, pipeline.house_style
    wanted = style.pinned(poll.winner) or poll.winner
    kept = [count for count, side in poll.answers.items() if side.options & wanted.options]
    lost = [count for count in poll.answers if count not in kept]
    # A form that fits both sides shows neither: kjem, beside kome and komme.
    rivals = [poll.answers[count].options for count in lost]
    kept = [c for c in kept if any(map(poll.answers[c].options.isdisjoint, rivals))] or kept
    times, topic = sum(count.times for count in kept), wanted.topic
    if topic is Topic.CLASS and not style.pinned(wanted):
        if times < _KEPT_TO * sum(count.times for count in poll.answers):
            return None
    elif wanted.subject == variants.article.name:
        # "En bok" goes with any style, so only "ei" is a decision.
        if variants.article.labels[0] not in wanted.options and not lost:
            return None
    else:
        # A form that the rules let stand is no conflict, and a vote that they reject no decision.
        lost = [count for count in lost if count.choice in wrong]
        is_own = [getattr(wrong.get(c.choice), "question", "") in ("", wanted.name) for c in kept]
        is_shown = any(count.choice.sure and not count.choice.exact for count in kept)
        if not (lost or (is_shown and is_telling(pipeline, poll))) or (kept and not any(is_own)):
            return None
        if lost and wrong[lost[0].choice].question != wanted.name and topic is Topic.PARADIGM:
            return None  # A wider question has it.
    forms, others = Counter[str](), Counter[str]()
    for side, counts in ((forms, kept), (others, lost)):
        for count in counts:
            side[count.text.lower()] += count.times
    is_general = topic in (Topic.VARIABLE, Topic.CLASS)
    if topic is Topic.PARADIGM and not lost and not _is_open_word(pipeline, poll):
        return None
    example = ""
    if kept and times > others.total() and not style.pinned(wanted):
        example = _plain_example(pipeline, wanted, kept)
    # A word may show a notation besides its spelling, which is another decision: e-boka.
    example = "" if pipeline.tools.notations.pinned_by(example) else example
    subject = _INFLECTION if topic is Topic.PARADIGM else _SPELLING
    commonest = [form for form, _ in forms.most_common(_MOST_FORMS)]
    return Decision(
        Message(wanted.subject) if is_general else subject,
        commonest or [wrong[count.choice].forms[0] for count in lost[:1] if count.choice in wrong],
        times,
        dict(others.most_common()),
        example,
        is_general,
        wanted,
        bool(style.pinned(wanted)),
        max(kept, key=lambda count: count.times).choice if kept else None,
    )


def _plain_example(pipeline: Pipeline, wanted: Preference, votes: Sequence[Count]) -> str:
    """One that its writer would know as her choice: not stegen for steg, which is a noun too."""
    tools = pipeline.tools
    for count in sorted(votes, key=lambda count: -count.times)[:_MOST_FORMS]:
        example = pipeline.house_style.example_of(wanted, count.choice) or ""
        slots = [reading.slot for reading in tools.analyser.readings(example)] if example else []
        is_plain = example in wanted.options or count.choice.slot in slots
        if is_plain or wanted.topic in (Topic.VARIABLE, Topic.CLASS):
            return example
    return ""


def _is_open_word(pipeline: Pipeline, poll: Poll) -> bool:
    """An adjective's rivals are other words, and a weak verb's ending is a wider question."""
    return any(
        count.choice.reading(pipeline.tools.lexicon).word_class != "adjective"
        and Topic.VARIABLE not in [side.topic for side in count.preferences]
        for count in poll.answers
    )


def _on_notations(pipeline: Pipeline, asked: Mapping[str, Counter[str]]) -> Iterator[Decision]:
    notations, pinned = pipeline.tools.notations, pipeline.house_style.notations
    for question, options in asked.items():
        is_seldom_kept = question.startswith((HYPHEN, NUMBERS, SHORTENED))
        norm = notations.norm_for(question)
        usual = max(options, key=lambda option: (options[option], option == norm))
        wanted = pinned[question][0] if question in pinned else Notation(question, usual)
        others = {
            notations.example_of(Notation(question, option)): times
            for option, times in options.most_common()
            if option != wanted.option
        }
        times = options[wanted.option]
        if is_seldom_kept and question not in pinned and not (others and times > 1):
            continue
        is_open = question not in pinned and not is_seldom_kept and times > sum(others.values())
        kinds = (kind for start, kind in _OF_ONE_WORD.items() if question.startswith(start))
        yield Decision(
            _NOTATIONS.get(question) or next(kinds),
            [notations.example_of(wanted)],
            times,
            others,
            notations.pin_for(wanted) if is_open else "",
            question in _NOTATIONS,
            wanted,
            question in pinned,
            None,
            None if norm is None or norm == wanted.option else described(Notation(question, norm)),
        )
