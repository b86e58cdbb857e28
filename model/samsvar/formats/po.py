"""gettext catalogues. Only the translations are prose."""

import re
from collections.abc import Iterator

from samsvar.formats.html.reader import HtmlReader
from samsvar.formats.markup.attributes import ENTITY
from samsvar.formats.markup.masking import Mask
from samsvar.formats.prose import OPAQUE, Prose

_STRING = r"(?:[^\"\\\r\n]|\\\r\n|\\[\s\S])*+"
_JOINT = r'"\s*+"'
_LINE = re.compile(
    rf"""(?P<comment>\#[^\r\n]*+)
      | (?P<keyword>msg\w++|domain)\s*+(?:\[\s*+\d++\s*+\]\s*+)?
        "(?P<text>{_STRING}(?:{_JOINT}{_STRING})*+)"?
      | [^\s\ufeff][^\r\n]*+""",
    re.VERBOSE,
)
_NOT_TEXT = re.compile(
    rf"""(?P<joint>{_JOINT}|\\\r?\n) | (?P<octets>(?:\\[0-3]?[0-7]{{1,2}}|\\x[\da-fA-F]{{2}})++)
      | \\(?P<escape>.)
      | (?P<percent>%%) | %\([^()\s]*+\)[-+\#\d.]*+[a-zA-Z] | %<\w++>[-+\d.]*+[a-z]?
      | %(?:\d++\$)?[-+\#]?[\d.*]*+(?:hh?|ll?|z)?[a-zA-Z@] | %\d++
      | (?P<choice>\{{\w++,\s*+(?:plural|select(?:ordinal)?),\s*+=?\w++\s*+\{{
                   | \}}\s*+(?:=\d++|zero|one|two|few|many|other|male|female)\s*+\{{)
      | [%$\#]?(?<!\{{)\{{++[^{{}}"]*+\}}++ | \$\(\w++\) | \$\w++ | (?<![^\s"(«]):[a-z_]++(?![\w:])
      | (?::[\w:]{{1,40}}+)?`{{1,2}}+[^`"]*+`{{1,2}}+_{{0,2}} | (?P<target>\]\([^()\s"]*+\))
      | (?P<suffix>\([_&]\w\)) | (?P<entity>{ENTITY}) | (?P<accelerator>[_&~](?=[^\W\d_]))""",
    re.VERBOSE,
)
_ACCELERATED = re.compile(r"(?<!\w)\w*?([_&~])[^\W\d_]\w*+(?!;)")
_LANGUAGE = re.compile(r'(?:^|"|\\n)Language:[ ]*+([\w@-]++)')
_LONGEST_LABEL = 200
_BARE_JOINTS = re.compile(rf"(?:{_JOINT})*+")


def read(prose: Prose) -> None:
    mask = Mask(prose, prose.source)
    translations = []
    for start, end, original in _translations(prose):
        _mask_string(mask, start, end, original)
        translations.append((start, end))
    view, html = mask.view(), HtmlReader(mask)
    for start, end in translations:
        html.read(view, start, end)
        prose.end_block()
        html.close_to(1)


def _translations(prose: Prose) -> Iterator[tuple[int, int, str]]:
    """The range inside the outer quotes of each translation, and the text that it translates."""
    original, has_context = "", False
    for match in _LINE.finditer(prose.source):
        if match["comment"]:
            if not match[0].startswith(("#~", "#|")):
                prose.comment(*match.span())
        elif match["keyword"] == "msgctxt":
            has_context = True
        elif match["keyword"] == "msgid":
            original = match["text"]
            # The header is the translation of the empty string, without a context.
            original = " " * has_context if _BARE_JOINTS.fullmatch(original) else original
            has_context = False
        elif match["keyword"] == "msgstr" and original:
            yield *match.span("text"), original
        elif match["keyword"] == "msgstr":
            language = _LANGUAGE.search(re.sub(_JOINT, "", match["text"]))
            if language and prose.declares_foreign(language[1]):
                return


def _mask_string(mask: Mask, start: int, end: int, original: str) -> None:
    accelerator = _accelerator(original[:_LONGEST_LABEL], mask.source[start:end])
    for match in _NOT_TEXT.finditer(mask.source, start, end):
        kind, spaces = match.lastgroup, " " * len(match[0])
        if kind == "escape":
            character = {"n": "\n", '"': '"', "'": "'", "\\": "\\"}.get(match[kind], " ")
            mask.hide(*match.span(), character, " " + character)
        elif kind == "octets":
            octets = match[0].encode().decode("unicode_escape").encode("latin-1")
            mask.hide(*match.span(), octets.decode(errors="replace"))
        elif kind in ("joint", "suffix"):
            mask.hide(*match.span(), "", spaces)
        elif kind in ("choice", "target"):
            mask.hide(*match.span(), "\n" if kind == "choice" else "] ", spaces)
        elif kind == "percent":
            mask.hide(*match.span(), "% ")
        elif kind == "accelerator":
            if match[0] == accelerator:
                mask.hide(*match.span(), "")
        elif kind is None:
            mask.hide(*match.span(), OPAQUE)


def _accelerator(original: str, translation: str) -> str:
    """The original's accelerator mark. A word that is kept untranslated is a name: user_id."""
    words = list(_ACCELERATED.finditer(original))
    if len(words) != 1 or (words[0][0][0].islower() and words[0][0] in translation):
        return ""
    return words[0][1]
