"""Sifting a corpus for new words, after Berg and Cederholm."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from samsvar.checking.document import NAMES, Document
from samsvar.checking.pipeline import Pipeline
from samsvar.inspection.terms import is_likely_term
from samsvar.morphology.additions import UNINFLECTED, Additions
from samsvar.morphology.guesser import Guesser, new_lexeme
from samsvar.paradigms.lexeme import Lexeme
from samsvar.rules.common.tools import LanguageTools
from samsvar.rules.term.entries import Entries
from samsvar.rules.term.finding import Finder
from samsvar.rules.unknown_word import UnknownWordRule, case_of
from samsvar.spelling.judgement import Origin
from samsvar.spelling.speller import Speller

_LEAST_GUESS = 1e-4


class Candidate(NamedTuple):
    lemma: str
    word_class: str
    #: With the number of times that each occurs, commonest first.
    forms: dict[str, int]
    #: For a likely misspelling, the right form of the commonest.
    correction: str | None

    @property
    def times(self) -> int:
        return sum(self.forms.values())


class Sifted(NamedTuple):
    #: In the first three, those with most forms come first, and then the commonest.
    terms: list[Candidate]
    misspellings: list[Candidate]
    doubtful: list[Candidate]
    names: list[str]
    abbreviations: list[str]
    foreign: list[str]


def unlisted_words(pipeline: Pipeline, document: Document) -> Counter[tuple[str, str]]:
    """The words that are not made of listed ones, each with its severity or else its origin."""
    tools, found = pipeline.tools, Counter[tuple[str, str]]()
    with_added = pipeline.tools_with_terms.with_words(document.directives.words).speller
    terms = pipeline.house_style.terms
    finder = Finder(tools, Entries(tools, terms)) if terms else None
    customary = tools.speller.abbreviations.customary
    reported = {
        (n, m.start): m.judgement.severity if m.judgement else m.severity
        for n, _, m in pipeline.settler.matches(document)
    }
    for number, block in enumerate(document.blocks):
        passage = tools.parser.passage(block.text)
        # The glossary has had its say on these, and a word list must not undo a ban.
        occurrences = finder.occurrences(passage) if finder else ()
        banned = {word for o in occurrences for word in (*o.first.up_to(o.last), o.last)}
        for word in passage.find(lambda text: text and not tools.speller.knows(text)):
            if word in banned:
                continue
            for offset, text, judgement in tools.speller.parts(word.text, case_of(word)):
                start = word.start + offset
                is_off = document.directives.disables(
                    UnknownWordRule.name, block.source_range(start, start + 1)[0]
                )
                severity = reported.get((number, start))
                if is_off or with_added.is_added(word.text, offset, offset + len(text)):
                    continue
                has_stop = word.next.text == "."
                if has_stop and (text.lower() in customary or with_added.is_added(text + ".")):
                    found[text.lower() + ".", Origin.ABBREVIATION] += 1
                else:
                    kind = severity or (Origin.TERM if judgement.severity else judgement.origin)
                    found[text if text in document.words[NAMES].counts else text.lower(), kind] += 1
    return found


def sift(tools: LanguageTools, counts: Mapping[tuple[str, str], int]) -> Sifted:
    sifted, words = Sifted([], [], [], [], [], []), Counter[str]()
    errors = {word for word, kind in counts if kind == "error"}
    aside = {
        Origin.NAME: sifted.names,
        Origin.ABBREVIATION: sifted.abbreviations,
        Origin.ENGLISH: sifted.foreign,
    }
    for (word, kind), times in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])):
        if kind in ("error", "hint", Origin.TERM, Origin.LOAN) and (
            word.islower() or kind == "error"
        ):
            words[word.lower()] += times
        elif kind not in (Origin.LISTED, Origin.FORMED, Origin.OTHER):
            kind = (
                kind if word.islower() else Origin.ABBREVIATION if word.isupper() else Origin.NAME
            )
            if kind in aside and word not in aside[Origin(kind)]:
                aside[Origin(kind)].append(word)
    for lexeme, forms in _by_lemma(Guesser(tools.lexicon), dict(words.most_common())):
        candidate = Candidate(lexeme.lemma, lexeme.word_class, forms, None)
        commonest = next(iter(forms))
        if errors.isdisjoint(forms) and is_likely_term(tools, forms):
            sifted.terms.append(candidate)
        elif _is_misspelled(tools.speller, forms, errors) and (
            right := tools.speller.suggest(commonest)
        ):
            sifted.misspellings.append(candidate._replace(correction=right[0]))
        else:
            sifted.doubtful.append(candidate)
    for candidates in (sifted.terms, sifted.misspellings, sifted.doubtful):
        candidates.sort(key=lambda c: (-len(c.forms), -c.times, c.lemma))
    return sifted


def _is_misspelled(speller: Speller, forms: Mapping[str, int], errors: set[str]) -> bool:
    """One form is an error in the text, and the others are at least by themselves."""
    return not errors.isdisjoint(forms) and all(
        form in errors or speller.judge(form).severity for form in forms
    )


def entries_for(tools: LanguageTools, candidates: Iterable[Candidate]) -> Iterator[str]:
    """Word-list entries: each lemma, and any form of it that the lemma would not cover."""
    for candidate in candidates:
        covered = {}
        if _is_lemma_sure(tools, candidate):
            covered = Additions(tools.lexicon, [candidate.lemma]).starting_like(candidate.lemma)
        if covered.keys() & candidate.forms.keys():
            yield candidate.lemma
        yield from (form for form in candidate.forms if form not in covered)


def _is_lemma_sure(tools: LanguageTools, candidate: Candidate) -> bool:
    """One form says little of its lemma: greenscreen is no form of greenscree."""
    lemma, english = candidate.lemma, tools.lexicon.english.get
    if tools.speller.judge(lemma).severity == "error":
        return False
    if len(candidate.forms) > 1:
        return True
    return not any(map(english, candidate.forms)) and bool(tools.lexicon.unlisted.get(lemma))


def _by_lemma(
    guesser: Guesser, words: Mapping[str, int]
) -> Iterator[tuple[Lexeme, dict[str, int]]]:
    """The lexeme that accounts for most forms takes them, and so on with the rest."""
    support: dict[Lexeme, dict[str, float]] = {}
    for word in words:
        for reading in guesser.readings(word):
            if reading.weight > _LEAST_GUESS:
                forms = support.setdefault(reading.lexeme, {})
                forms[word] = forms.get(word, 0.0) + reading.weight
    left = set(words)
    for lexeme in sorted(support, key=lambda x: (-len(support[x]), -sum(support[x].values()))):
        if taken := {word: words[word] for word in support[lexeme] if word in left}:
            left.difference_update(taken)
            yield lexeme, taken
    # No guess fits a word of two letters, or one with a full stop in it.
    yield from ((new_lexeme(w, UNINFLECTED), {w: words[w]}) for w in words if w in left)
