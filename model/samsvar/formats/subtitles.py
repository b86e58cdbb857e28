"""Subtitles in SubRip and WebVTT. Only what the cues show is prose."""

import re

from samsvar.formats.markup.attributes import ENTITY, unescape
from samsvar.formats.prose import Prose

_BLOCK = re.compile(r"\S[^\n]*+(?:\n[ \t]*+\S[^\n]*+)*+")
_TIMING = re.compile(r"^[ \t\ufeff]*+[\d:.,]++[ \t]*+-->[^\n]*+\n?", re.MULTILINE)
_NOTE = re.compile(r"NOTE\s")
_LANGUAGE = re.compile(r"\ufeff?WEBVTT.*?^Language:[ \t]*+([\w-]++)", re.DOTALL | re.MULTILINE)
_MARKUP = re.compile(
    rf"<[/\w][^<>\n]*+>|\{{[\\A-Za-z][^{{}}\n]*+\}}|(?P<entity>{ENTITY})|(?P<line>\\[Nnh])"
)


def read(prose: Prose) -> None:
    source, has_cue = prose.source, False
    for block in _BLOCK.finditer(source):
        timings = list(_TIMING.finditer(source, *block.span()))
        if _NOTE.match(block[0]):
            prose.comment(*block.span())
        elif (language := _LANGUAGE.match(block[0])) and prose.declares_foreign(language[1]):
            return
        else:
            has_cue = has_cue or bool(timings)
            ends = [*(timing.start() for timing in timings[1:]), block.end()]
            for timing, end in zip(timings, ends, strict=False):
                _read_cue(prose, timing.end(), end)
    if not has_cue and source.strip("\ufeff \t\r\n")[:6] not in ("", "WEBVTT"):
        prose.fault = "not subtitles: no line has times with --> between them"


def _read_cue(prose: Prose, start: int, end: int) -> None:
    for markup in _MARKUP.finditer(prose.source, start, end):
        prose.text(start, markup.start())
        shown = unescape(markup[0]) if markup["entity"] else "\n" if markup["line"] else ""
        prose.decoded(shown, *markup.span())
        start = markup.end()
    prose.text(start, end)
    prose.end_block()
