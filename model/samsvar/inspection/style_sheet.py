"""What an editor hands on: the choices, names, terms, abbreviations and notation of a text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from samsvar.checking.document import Document
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.tally import VoteCounts
from samsvar.inspection.decisions import HYPHENATION, SEVERAL, Decision, decisions
from samsvar.inspection.sifting import sift, unlisted_words
from samsvar.languages.messages import Message
from samsvar.rules.abbreviation import AbbreviationRule
from samsvar.rules.mixed_name import MixedNameRule
from samsvar.rules.term.entries import Entries
from samsvar.rules.term.finding import Finder
from samsvar.variation.notation.names import parts_of
from samsvar.variation.questions import HYPHEN, MEANING, Notation
from samsvar.variation.votes import NOTATIONS, WORDS

#: Kinds of words in an inventory, beside those that `unlisted_words` has.
_TERM, _DOTTED = "house term", "dotted"
_OFTEN = 3
#: How the rows of a short sheet are shared out. What one section leaves goes to the others.
_SHARES = (3, 2, 1, 2, 1)
#: A word and its kind, with its count.
Inventory = Counter[tuple[str, str]]


class Row(NamedTuple):
    form: str
    times: int
    #: What it is, or stands for.
    note: str | Message = ""
    #: The other forms that the text has, with their counts.
    others: Mapping[str, int] = {}


class Section(NamedTuple):
    title: Message
    rows: list[Row]
    #: How many rarer ones it leaves out.
    more: int = 0


def inventory(pipeline: Pipeline, document: Document) -> Inventory:
    """The words that a sheet lists, and that a document's votes do not hold."""
    tools, terms = pipeline.tools, pipeline.house_style.terms
    found = unlisted_words(pipeline, document)
    turned = [term._replace(use=term.avoid, avoid=term.use) for term in terms if term.avoid]
    finders = [Finder(tools, Entries(tools, own)) for own in (terms, turned) if own]
    for block in document.blocks:
        passage = tools.parser.passage(block.text)
        at = {o.first: o.entry.sought.text for f in finders for o in f.occurrences(passage)}
        found.update((text, _TERM) for text in at.values())
        dotted = (w.text.lower() for w in passage.find(lambda t: t.endswith(".")) if w.is_listed)
        found.update((word, _DOTTED) for word in dotted)
    notations = document.counts.by_box[NOTATIONS]
    hyphens = {n: n.question for n in notations if n.question.startswith(HYPHEN)}
    for number, vote in document.votes_for(hyphens):
        found[document.texts[number][vote.start : vote.end].lower(), hyphens[vote.option]] += 1
    return found


def style_sheet(
    pipeline: Pipeline, votes: Mapping[str, VoteCounts], words: Inventory, most_rows: int | None
) -> list[Section]:
    """With `most_rows`, the commonest of each kind, and nothing that is used just once."""
    tally = partial(pipeline.judge.tally, voters=pipeline.judge.voters(votes))
    made = decisions(pipeline, votes)
    initials = list(_initials(tally(AbbreviationRule.name).notations))
    taken = {form for d in made for form in (*d.forms, *d.others)} | {r.form for r in initials}
    dotted = [Row(w, n) for (w, kind), n in words.items() if kind == _DOTTED and w not in taken]
    every_name = _names(tally(MixedNameRule.name).notations)
    names = [row for row in every_name if row.form not in taken and _is_name(pipeline, row)]
    endings = _endings(pipeline, votes)
    ranked = [
        Section(Message("Decisions"), [*endings, *(_row(d, words) for d in made if not d.others)]),
        Section(Message("Open conflicts"), [_row(d, words) for d in made if d.others]),
        Section(Message("Names"), _commonest_first(names)),
        Section(Message("Terms"), _commonest_first(_terms(pipeline, words))),
        Section(Message("Abbreviations"), _commonest_first([*initials, *dotted])),
    ]
    sections = ranked if most_rows is None else _shortened(ranked, most_rows)
    in_order = [
        section._replace(rows=_in_order(pipeline, section.rows)) for section in sections[2:]
    ]
    return [section for section in (*sections[:2], *in_order) if section.rows]


def _commonest_first(rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: (not row.others, -row.times, row.form))


def _shortened(sections: list[Section], most_rows: int) -> list[Section]:
    least = (SEVERAL, 0, 2, 2, 2)
    kept = [
        [row for row in section.rows if row.times >= fewest or row.others]
        for section, fewest in zip(sections, least, strict=True)
    ]
    # Rows take turns by their sections' shares.
    turns = sorted((n / _SHARES[at], at) for at, rows in enumerate(kept) for n in range(len(rows)))
    sizes = Counter(at for _, at in turns[:most_rows])
    return [
        Section(section.title, rows[: sizes[at]], len(rows) - sizes[at])
        for at, (section, rows) in enumerate(zip(sections, kept, strict=True))
    ]


def _row(decision: Decision, words: Inventory) -> Row:
    note = decision.subject
    if decision.norm:
        note = Message("{note}; the norm prefers {form}", note=note, form=decision.norm)
    row = Row(", ".join(decision.forms), decision.times, note, decision.others)
    return _in_full(row, words) if decision.subject == HYPHENATION else row


def _in_full(row: Row, words: Inventory) -> Row:
    """The question about a hyphen has its word without the ending."""
    stem = max([row.form, *row.others], key=len)
    question = HYPHEN + stem.replace("-", "")
    own = (word for word, kind in words if kind == question and word.startswith(stem))
    ending = min(own, key=lambda word: (len(word), word), default=stem).removeprefix(stem)
    others = {form + ending: times for form, times in row.others.items()}
    return row._replace(form=row.form + ending, others=others, note=HYPHENATION)


def _endings(pipeline: Pipeline, votes: Mapping[str, VoteCounts]) -> Iterator[Row]:
    """Those that go word by word. Both sides may be right, so each is shown by its words."""
    variants, sides = pipeline.tools.variants, dict[tuple[str, bool], Counter[str]]()
    wrong = pipeline.judge.verdicts(votes).by_option
    for count in pipeline.judge.tally(WORDS, pipeline.judge.voters(votes)).words:
        position = variants.position(count.choice)
        is_shown = position and position.variable.styled and not count.choice.agreeing
        if position and is_shown and count.choice not in wrong:
            key = position.variable.name, position.radical
            sides.setdefault(key, Counter())[count.text.lower()] += count.times
    labels = {variable.name: variable.labels for variable in variants.variables.all}
    for (name, radical), forms in sorted(sides.items()):
        if forms.total() >= SEVERAL:
            note = Message(
                "{name} in {ending}", name=Message(name), ending=labels[name][not radical]
            )
            yield Row(", ".join(form for form, _ in forms.most_common(5)), forms.total(), note)


def _names(notations: Mapping[Notation, int]) -> Iterator[Row]:
    """A name of several words stands whole, as far as each word's neighbours tell."""
    uses = [(parts_of(n.option), times) for n, times in notations.items()]
    following = {(before, word): Counter[str]() for (word, before, _), _ in uses}
    for (word, before, after), times in uses:
        following[before, word][after] += times
    names = Counter[str]()
    for (first, before, after), times in uses:
        if before:
            continue
        name = [first]
        while after and after not in name:
            name.append(after)
            options = following.get((name[-2], after)) or Counter([""])
            after = options.most_common(1)[0][0]
        names[" ".join(name)] += times
    return (Row(name, times) for name, times in names.items())


def _is_name(pipeline: Pipeline, row: Row) -> bool:
    """A common word has a capital now and then: in a label, after a colon, as a button's name."""
    tools = pipeline.tools

    def is_common(word: str) -> bool:
        key = word.lower()
        is_listed = tools.analyser.readings(key) or tools.lexicon.is_english(key)
        counted = tools.language.edited_text.count
        is_name = counted(word) > counted(key) or (tools.lexicon.proper(key) and not counted(key))
        return bool(is_listed) and word.istitle() and not is_name

    words = row.form.split()
    return not all(map(is_common, words)) or (len(words) > 1 and row.times >= _OFTEN)


def _initials(notations: Mapping[Notation, int]) -> Iterator[Row]:
    meanings: dict[str, Counter[str]] = {}
    for (question, option), times in notations.items():
        meanings.setdefault(question.removeprefix(MEANING), Counter())[option] += times
    for initials, own in meanings.items():
        yield Row(initials, own.total(), "; ".join(filter(None, own)))


def _terms(pipeline: Pipeline, words: Inventory) -> Iterator[Row]:
    """The house's, where the text has them in any wording, and those that no list has."""
    for term in pipeline.house_style.terms:
        others = {text: n for text in term.avoid if (n := words[text, _TERM])}
        if (times := sum(words[text, _TERM] for text in term.use)) or others:
            yield Row(", ".join(term.use), times, term.reason, others)
    for candidate in sift(pipeline.tools, words).terms:
        yield Row(", ".join(list(candidate.forms)[:3]), candidate.times)


def _in_order(pipeline: Pipeline, rows: Iterable[Row]) -> list[Row]:
    """Unicode has a language's last letters in another order than its alphabet."""
    last = [letter for letter in pipeline.tools.language.letters.alphabet if not letter.isascii()]
    places = {ord(letter): chr(ord("z") + n) for n, letter in enumerate(last, start=1)}
    return sorted(rows, key=lambda row: (row.form.lower().translate(places), row.form))
