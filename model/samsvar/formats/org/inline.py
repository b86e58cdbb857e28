"""The markup inside a paragraph of Org."""

import re
from html.entities import html5

from samsvar.formats.markup.italics import mark_italics
from samsvar.formats.markup.scanning import Lookahead, stand_in
from samsvar.formats.prose import Prose, Purpose

_BEFORE, _AFTER = r"""(?<![^\s(\[{'"«*/_+-])""", r"""(?![^\s.,;:!?)\]}'"»*/_+-])"""
_MARKUP = re.compile(
    rf"""{_BEFORE}(?P<code>[~=])(?=\S) | (?P<label>\[\[[^\[\]]++\]\[) | \]\]
      | (?P<opaque>\[\[[^\[\]]++\]\] | \[(?:fn|cite[/\w]*+):[^\[\]:]++\] | <<++[^<>\n]++>>++
          | [<\[]\d{{4}}-\d\d-\d\d[^<>\[\]\n]*+[>\]] | \[\d*+(?:%|/\d*+)\] | <\w++:[^<>\n]++>
          | \{{\{{\{{[^{{}}]++\}}\}}\}} | @@\w++:[^@]*+@@ | \\\((?:[^\\]|\\[^()])*+\\\)
          | \\\[(?:[^\\]|\\[^\[\]])*+\\\] | \$\$?+(?!\s)[^$]{{1,300}}+(?<!\s)\$\$?+(?!\d)
          | \b(?:src|call)_\w++(?:\[[^\[\]]*+\])?[{{(][^{{}}()]*+[}})] | https?://[^\s\]]++)
      | \\(?P<entity>[a-zA-Z]++)(?:\{{\}})? | (?P<space>\\\\|\[fn:[\w-]*+:)
      | {_BEFORE}[*/_+]++(?=\w) | (?<=[\w.!?,])[*/_+]++{_AFTER}""",
    re.VERBOSE,
)


def read_inline(prose: Prose, ahead: Lookahead, at: int, end: int) -> None:
    mark_italics(prose, "/", at, end)
    while markup := _MARKUP.search(prose.source, at, end):
        prose.text(at, markup.start())
        start, at = markup.span()
        if markup["code"]:
            if closer := ahead.find(rf"(?<=\S){markup['code']}{_AFTER}", at + 1, end):
                stand_in(prose, start, at := closer.end())
            else:
                prose.text(start, at)
        elif markup["entity"] and (letter := html5.get(markup["entity"] + ";")):
            prose.decoded(letter, start, at, "" if markup[0].endswith("}") else "{}")
        elif markup["opaque"] or markup["entity"]:
            stand_in(prose, start, at)
        elif markup["label"] and (closer := ahead.find(r"\]\]", at, end)):
            prose.mark(Purpose.CITATION, at, closer.start())
        elif markup["space"]:
            prose.decoded("\n", start, at)
    prose.text(at, end)
