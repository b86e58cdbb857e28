"""The formats that samsvar reads. Each is a module with `read(prose)`, loaded when first used."""

import re
from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import PurePath
from typing import NamedTuple

from samsvar.errors import SamsvarError
from samsvar.formats.prose import Prose
from samsvar.languages.language import Language


class Format(NamedTuple):
    extensions: tuple[str, ...]
    #: What editors call it.
    language_ids: tuple[str, ...]
    #: How to write a comment, with {} for its text.
    comment: str


#: By name, which is also the name of the format's module.
FORMATS = {
    "text": Format((".txt", ".text"), ("plaintext", "text"), "[{}]"),
    "markdown": Format((".md", ".markdown"), ("markdown",), "<!-- {} -->"),
    "mdx": Format((".mdx",), ("mdx", "markdown.mdx"), "{{/* {} */}}"),
    "quarto": Format((".qmd", ".rmd"), ("quarto", "rmd"), "<!-- {} -->"),
    "html": Format((".html", ".htm", ".xhtml"), ("html", "xhtml"), "<!-- {} -->"),
    "latex": Format((".tex", ".ltx"), ("latex", "tex", "plaintex"), "% {}"),
    "rst": Format((".rst",), ("restructuredtext", "rst"), ".. {}"),
    "asciidoc": Format((".adoc", ".asciidoc"), ("asciidoc",), "// {}"),
    "typst": Format((".typ",), ("typst",), "// {}"),
    "po": Format((".po",), ("po", "gettext"), "# {}"),
    # The text of a word processor's document, with a paragraph on each line.
    "paragraphs": Format((".docx", ".odt"), (), "[{}]"),
}
_BY_EXTENSION = {ending: name for name, known in FORMATS.items() for ending in known.extensions}


def format_of(path: str) -> str | None:
    return _BY_EXTENSION.get(PurePath(path).suffix.lower())


def read_prose(
    source: str, format: str, language: Language, macros: Mapping[str, Sequence[str]]
) -> Prose:
    if format not in FORMATS:
        raise SamsvarError(f"unknown format '{format}'; the formats are {', '.join(FORMATS)}")
    # Readers see a lone CR as LF, which moves nothing, so none of them can get it wrong.
    prose = Prose(re.sub(r"\r(?!\n)", "\n", source) if "\r" in source else source, language, macros)
    import_module(f"{__name__}.{format}").read(prose)
    prose.end_block()
    prose.source = source
    return prose
