"""`samsvar words`"""

import argparse
import sys
from collections.abc import Iterator
from operator import add

from samsvar.inspection.sifting import Candidate, Sifted, entries_for, sift, unlisted_words
from samsvar.languages.messages import Message, number
from samsvar.rules.unknown_word import UnknownWordRule
from samsvar_server.cli.options import add_input_arguments, exit_status, open_batch
from samsvar_server.project.config import Overrides
from samsvar_server.project.paths import shown
from samsvar_server.reports.json import dumps
from samsvar_server.terminal import Paint, printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument("--write", action="store_true", help="add the terms to the word list")


def run(options: argparse.Namespace) -> int:
    batch = open_batch(options, Overrides(select=[UnknownWordRule.name]))
    config = batch.main_config()
    sifted, entries = Sifted([], [], [], [], [], []), list[str]()
    for language, counts in batch.words(unlisted_words).items():
        if not config.router.is_installed(language):
            batch.notes += [
                note.text(config.settings.messages) for note in config.router.notes([language])
            ]
            continue
        pipeline = config.router.of(language)
        own = sift(pipeline.tools, counts)
        sifted = Sifted(*map(add, sifted, own))
        if options.write:
            entries += entries_for(pipeline.tools, own.terms)
    terms, slips = sifted.terms, sifted.misspellings
    if options.format == "json":
        print(dumps(_as_json(sifted), indent=2))
    else:
        paint = Paint(sys.stdout, options.color)
        sections = {
            Message("Likely terms"): terms,
            Message("In doubt"): sifted.doubtful,
            Message("Likely misspellings"): slips,
        }
        titled = ((title.text(config.settings.messages), of) for title, of in sections.items())
        lines = (line for title, of in titled for line in _section(title, of, paint))
        sys.stdout.writelines(line + "\n" for line in lines)
    batch.say(*_summary(sifted))
    if options.write and terms and not batch.errors:
        from samsvar_server.project.config_editing import add_project_words

        path = add_project_words(config, batch.folder, entries)
        batch.say(
            Message(
                "Added {terms} to {path}.",
                terms=_terms(len({term.lemma for term in terms})),
                path=shown(path),
            )
        )
    return exit_status(batch)


def _terms(count: int) -> Message:
    return Message("1 term") if count == 1 else Message("{count} terms", count=number(count))


def _summary(sifted: Sifted) -> Iterator[Message]:
    yield Message(
        "Likely terms: {terms}. Likely misspellings: {misspellings}. In doubt: {doubtful}.",
        terms=number(len({term.lemma for term in sifted.terms})),
        misspellings=number(len(sifted.misspellings)),
        doubtful=number(len(sifted.doubtful)),
    )
    aside = len(sifted.names) + len(sifted.abbreviations) + len(sifted.foreign)
    yield Message("Names, abbreviations and foreign words set aside: {count}.", count=number(aside))


def _as_json(sifted: Sifted) -> dict[str, object]:
    return {
        "terms": [candidate._asdict() for candidate in sifted.terms],
        "misspellings": [candidate._asdict() for candidate in sifted.misspellings],
        "doubtful": [candidate._asdict() for candidate in sifted.doubtful],
        "names": sifted.names,
        "abbreviations": sifted.abbreviations,
        "foreign": sifted.foreign,
    }


def _section(title: str, candidates: list[Candidate], paint: Paint) -> Iterator[str]:
    if not candidates:
        return
    yield paint(title, "bold")
    for candidate in candidates:
        forms = ", ".join(f"{form} {times:,}" for form, times in candidate.forms.items())
        if candidate.correction:
            yield printable(f"{candidate.times:>6,}  {forms} → {candidate.correction}")
        else:
            yield printable(
                f"{candidate.times:>6,}  {candidate.lemma:28} {candidate.word_class:10} {forms}"
            )
    yield ""
