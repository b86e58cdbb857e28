"""gettext catalogues. Only the translations are prose."""

import codecs
import re
from collections.abc import Iterator
from functools import partial

from samsvar.formats.markup.embedded import Embedded
from samsvar.formats.markup.translations import read_translation
from samsvar.formats.prose import Prose

_STRING = r"(?:[^\"\\\r\n]|\\\r\n|\\[\s\S])*+"
_JOINT = r'"\s*+"'
_LINE = re.compile(
    rf"""(?P<comment>\#[^\r\n]*+)
      | (?P<keyword>msg\w++|domain)\s*+(?:\[\s*+\d++\s*+\]\s*+)?
        "(?P<text>{_STRING}(?:{_JOINT}{_STRING})*+)"?
      | [^\s\ufeff][^\r\n]*+""",
    re.VERBOSE,
)
_ESCAPE = re.compile(
    rf"""(?P<joint>{_JOINT}|\\\r?\n) | (?P<octets>(?:\\[0-3]?[0-7]{{1,2}}|\\x[\da-fA-F]{{2}})++)
      | \\(?P<escape>.)""",
    re.VERBOSE,
)
_OCTET = re.compile(r"\\[^\\]+")
_ESCAPES = {"n": "\n", '"': '"', "'": "'", "\\": "\\"}
_ACCELERATED = re.compile(r"(?<!\w)\w*?([_&~])[^\W\d_]\w*+(?!;)")
_LANGUAGE = re.compile(r'(?:^|"|\\n)Language:[ ]*+([\w@-]++)')
_LONGEST_LABEL = 200
_BARE_JOINTS = re.compile(rf"(?:{_JOINT})*+")


def read(prose: Prose) -> None:
    for start, end, original in _translations(prose):
        accelerator = _accelerator(original[:_LONGEST_LABEL], prose.source[start:end])
        _string(prose, start, end).read(partial(read_translation, accelerator=accelerator))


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


def _string(prose: Prose, start: int, end: int) -> Embedded:
    """As the program gets it, in one piece: a tag may wrap across the lines."""
    string = Embedded(prose)
    for match in _ESCAPE.finditer(prose.source, start, end):
        string.text(start, match.start())
        if match["octets"]:
            _add_octets(string, _OCTET.finditer(prose.source, *match.span()), match.start())
        elif match["escape"]:
            string.decoded(_ESCAPES.get(match["escape"], " "), *match.span())
        start = match.end()
    string.text(start, end)
    return string


def _add_octets(string: Embedded, octets: Iterator[re.Match[str]], start: int) -> None:
    """Each letter has its own range, since markup may end between two."""
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    for octet in octets:
        if letters := decoder.decode(octet[0].encode().decode("unicode_escape").encode("latin-1")):
            string.decoded(letters[-1], start, start := octet.end())
    if decoder.decode(b"", final=True):
        string.decoded("\ufffd", start, octet.end())


def _accelerator(original: str, translation: str) -> str:
    """The original's accelerator mark. A word that is kept untranslated is a name: user_id."""
    words = list(_ACCELERATED.finditer(original))
    if len(words) != 1 or (words[0][0][0].islower() and words[0][0] in translation):
        return ""
    return words[0][1]
