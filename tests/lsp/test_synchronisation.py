"""Edits arrive as ranges, in the units that the client chose."""

import random
import re

import pytest
from lsprotocol import types

from editor import TEXT_DOCUMENT

TEXT = (
    "Først 😀 boka\u2028og en sykell.\r\n\r\nSå boka\x0c igjen.\rOg boken, på en sykell.\n\nSlutt."
)
TYPED = ["a", " ", "å", "😀", "\n", "\r", "\r\n", " boken ", " sykell ", ""]


def position(text, offset, codec, unit):
    *lines, last = re.split(r"\r\n?|\n", text[:offset])
    return types.Position(len(lines), len(last.encode(codec)) // unit)


@pytest.mark.parametrize(
    ("encoding", "codec", "unit"), [("utf-16", "utf-16-le", 2), ("utf-8", "utf-8", 1)]
)
async def test_a_series_of_edits_ends_with_the_diagnostics_of_a_fresh_check(
    start, encoding, codec, unit
):
    general = types.GeneralClientCapabilities(position_encodings=[encoding])
    editor = await start(
        capabilities=types.ClientCapabilities(general=general, text_document=TEXT_DOCUMENT)
    )
    uri, text, choose = editor.open("a.md", TEXT, "markdown"), TEXT, random.Random(1)
    for number in range(40):
        changes = []
        for _ in range(choose.choice([1, 1, 2])):
            places = [at for at in range(len(text) + 1) if text[at - 1 : at + 1] != "\r\n"]
            first = choose.randrange(len(places) - 1)
            left, right, new = (
                places[first],
                places[first + choose.randrange(2)],
                choose.choice(TYPED),
            )
            span = types.Range(*(position(text, at, codec, unit) for at in (left, right)))
            changes.append(types.TextDocumentContentChangePartial(span, new))
            text = text[:left] + new + text[right:]
        editor.change(uri, text, changes)
        fresh = editor.open(f"{number}.md", text, "markdown")
        got, wanted = [await editor.diagnostics(one) for one in (uri, fresh)]
        assert repr(got).replace(uri, fresh) == repr(wanted)
        editor.close(fresh)
