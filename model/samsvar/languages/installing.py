"""Compiling the lexicon of a language that the wheel has none for."""

from collections.abc import Callable, Mapping

from samsvar.languages.language import Language
from samsvar.lexicon.compiler.related import compile_related
from samsvar.lexicon.recipe import RelatedRecipe
from samsvar.lexicon.sources.apertium import read_apertium
from samsvar.lexicon.sources.articles import RelatedDictionary
from samsvar.lexicon.sources.debian import Package
from samsvar.lexicon.sources.ordbank import SOURCE, Ordbank

Advance = Callable[[], None]
#: How often each way of compiling calls `advance`.
APERTIUM_STEPS, ORDBANK_STEPS = 8, 4


def packages_of(language: Language) -> list[Package]:
    return [Package(**vars(entry)) for entry in language.about.packages]


def from_apertium(language: Language, files: Mapping[str, bytes], advance: Advance) -> bytes:
    dictionary = read_apertium(files, language.apertium, language.lexemes.paradigms, advance)
    return _compiled(language, dictionary, advance)


def from_ordbank(language: Language, ordbank: Ordbank, advance: Advance) -> bytes:
    dictionary = RelatedDictionary(ordbank.articles, [], ordbank.retired, {}, {}, SOURCE)
    return _compiled(language, dictionary, advance)


def _compiled(language: Language, dictionary: RelatedDictionary, advance: Advance) -> bytes:
    assert language.parent
    counted = language.numbers(language.about.counted)
    related = RelatedRecipe(
        language.code,
        language.about.edition,
        language.genders.neuter,
        language.lexemes,
        language.counterparts,
        counted,
    )
    return compile_related(
        dictionary, language.parent.lexicon(), language.recipe(), related, advance
    )
