"""Compiling the lexicon of a language that the wheel has none for."""

import json
from collections.abc import Callable, Mapping

from samsvar.languages.language import Language
from samsvar.lexicon.compiler.related import compile_related
from samsvar.lexicon.sources.apertium import read_apertium
from samsvar.lexicon.sources.articles import RelatedDictionary
from samsvar.lexicon.sources.debian import Package
from samsvar.lexicon.sources.ordbank import SOURCE, Ordbank

Advance = Callable[[], None]
#: How often each way of compiling calls `advance`.
APERTIUM_STEPS, ORDBANK_STEPS = 8, 4


def packages_of(language: Language) -> list[Package]:
    return [Package(**entry) for entry in language.table("language")["packages"]]


def from_apertium(language: Language, files: Mapping[str, bytes], advance: Advance) -> bytes:
    return _compiled(language, read_apertium(files, language.table("apertium"), advance), advance)


def from_ordbank(language: Language, ordbank: Ordbank, advance: Advance) -> bytes:
    dictionary = RelatedDictionary(ordbank.articles, [], ordbank.retired, {}, {}, SOURCE)
    return _compiled(language, dictionary, advance)


def _compiled(language: Language, dictionary: RelatedDictionary, advance: Advance) -> bytes:
    assert language.base
    counted = json.loads(language.file(language.table("language")["counted"]).read_bytes())
    base = language.base.lexicon()
    return compile_related(dictionary, base, language.code, language.table, counted, advance)
