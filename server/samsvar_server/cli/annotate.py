"""`samsvar annotate`"""

import argparse
from collections.abc import Iterator

from samsvar.inspection.annotating import Annotation, Annotator
from samsvar_server.cli.options import add_input_arguments, exit_status, open_batch
from samsvar_server.files.decoding import FileError
from samsvar_server.terminal import inert, printable, show

_TEXT = "# text = "


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--all", action="store_true", help="list every reading in the last column")


def run(options: argparse.Namespace) -> int:
    batch = open_batch(options)
    number = 0
    for file in batch.files:
        try:
            pipeline, prose = batch.checker.prose(file)
        except FileError as error:
            batch.fail(str(error))
            continue
        annotator = Annotator(pipeline.tools)
        heading = [f"# newdoc id = {printable(file)}"]
        for sentence in (s for block in prose.blocks for s in annotator.sentences(block.text)):
            number += 1
            text = "".join(token.form + " " * token.space_after for token in sentence)
            comment = inert(_TEXT + printable(text))
            rows = _rows(annotator, sentence, comment.removeprefix(_TEXT), options.all)
            show([*heading, f"# sent_id = {number}", comment.rstrip(), *rows, ""])
            heading = []
    return exit_status(batch)


def _rows(
    annotator: Annotator, sentence: list[Annotation], text: str, every: bool
) -> Iterator[str]:
    """The forms are cut from the text as it is shown, since CoNLL-U wants them to spell it."""
    at = 0
    for number, token in enumerate(sentence, start=1):
        form = text[at : at + len(token.form)]
        at += len(form) + token.space_after
        readings = dict.fromkeys(
            ":".join(filter(None, (r.lemma, annotator.tag(r), r.slot, r.feature))).replace(" ", "_")
            for r in token.readings
        )
        notes = [
            "Guess=Yes" * token.is_guess,
            f"Readings={','.join(readings)}" if every and readings else "",
            "" if token.space_after else "SpaceAfter=No",
        ]
        features = "|".join(f"{name}={value}" for name, value in token.features)
        columns = [
            str(number),
            form,
            token.lemma,
            token.tag,
            token.slot,
            features,
            "",
            "",
            "",
        ]
        columns.append("|".join(filter(None, notes)))
        yield "\t".join(printable(column) or "_" for column in columns)
