"""A translated string, once its file's own escapes are gone: placeholders and tags."""

import re

from samsvar.formats.html.reader import HtmlReader
from samsvar.formats.markup.attributes import ENTITY
from samsvar.formats.markup.masking import Mask
from samsvar.formats.prose import Prose

_NOT_TEXT = re.compile(
    rf"""(?P<percent>%%) | %\([^()\s]*+\)[-+\#\d.]*+[a-zA-Z] | %<\w++>[-+\d.]*+[a-z]?
      | %(?:\d++\$)?[-+\#]?[\d.*]*+(?:hh?|ll?|z)?[a-zA-Z@] | %\d++
      | (?P<choice>\{{\w++,\s*+(?:plural|select(?:ordinal)?),\s*+=?\w++\s*+\{{
                   | \}}\s*+(?:=\d++|zero|one|two|few|many|other|male|female)\s*+\{{)
      | [%$\#]?(?<!\{{)\{{++[^{{}}]*+\}}++ | \$t?\([\w.:]++\) | \$\w++\$? | @:[\w.]++
      | (?<![^\s"(«]):[a-z_]++(?![\w:])
      | (?::[\w:]{{1,40}}+)?`{{1,2}}+[^`]*+`{{1,2}}+_{{0,2}} | (?P<target>\]\([^()\s]*+\))
      | (?P<suffix>\([_&]\w\)) | (?P<entity>{ENTITY}) | (?P<accelerator>[_&~](?=[^\W\d_]))""",
    re.VERBOSE,
)
_ANY_MARKUP = re.compile(r"[%{}$@:`\]_&~<]")


def read_translation(prose: Prose, accelerator: str = "") -> None:
    """`accelerator` is the mark that picks a label's key, if it has one: _Lagre."""
    source = prose.source
    if not _ANY_MARKUP.search(source):
        prose.text(0, len(source))
        return
    mask = Mask(prose, source)
    for match in _NOT_TEXT.finditer(source):
        kind, spaces = match.lastgroup, " " * len(match[0])
        if kind in ("suffix", "choice", "target"):
            mask.hide(*match.span(), {"suffix": "", "choice": "\n", "target": "] "}[kind], spaces)
        elif kind == "percent":
            mask.hide(*match.span(), "% ")
        elif kind == "accelerator" and match[0] == accelerator:
            mask.hide(*match.span(), "")
        elif kind is None:
            mask.hide(*match.span())
    HtmlReader(mask).read(mask.view(), 0, len(source))
