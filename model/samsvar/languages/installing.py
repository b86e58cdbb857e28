"""Compiling the lexicon of a language that the wheel has none for."""

from collections.abc import Callable, Mapping
from importlib import import_module

from samsvar.languages.language import Language, load_language
from samsvar.lexicon.compiler.independent import compile_independent
from samsvar.lexicon.compiler.related import compile_related
from samsvar.lexicon.recipe import InstalledRecipe
from samsvar.lexicon.sources.apertium import read_apertium
from samsvar.lexicon.sources.articles import RelatedDictionary, Source
from samsvar.lexicon.sources.downloads import Package
from samsvar.lexicon.sources.ordbank import SOURCE, Ordbank

Advance = Callable[[], None]
#: How often compiling calls `advance`. Reading Apertium's files does so as often again.
STEPS = 4


def packages_of(language: Language) -> list[Package]:
    return [Package(**vars(entry)) for entry in language.about.packages]


def steps_of(language: Language) -> int:
    return STEPS if language.about.reader else 2 * STEPS


def from_packages(language: Language, files: Mapping[str, bytes], advance: Advance) -> bytes:
    about = language.about
    sources = [Source(own.name, own.credit, own.licence) for own in about.sources]
    if not about.reader:
        paradigms = language.lexemes.paradigms
        dictionary = read_apertium(files, language.apertium, paradigms, sources[0], advance)
        return _related(language, dictionary, advance)
    found = import_module(f"samsvar.lexicon.sources.{about.reader}").read(files, language.irregular)
    advance()
    built_in = load_language().lexicon()
    recipes = language.recipe(), _recipe(language)
    return compile_independent(found, sources, built_in, *recipes, advance)


def from_ordbank(language: Language, ordbank: Ordbank, advance: Advance) -> bytes:
    dictionary = RelatedDictionary(ordbank.articles, [], ordbank.retired, {}, {}, SOURCE)
    return _related(language, dictionary, advance)


def _related(language: Language, dictionary: RelatedDictionary, advance: Advance) -> bytes:
    assert language.parent
    recipes = language.recipe(), _recipe(language), language.counterparts
    return compile_related(dictionary, language.parent.lexicon(), *recipes, advance)


def _recipe(language: Language) -> InstalledRecipe:
    about, counted = language.about, language.numbers(language.about.counted)
    neuter = language.genders.neuter
    return InstalledRecipe(language.code, about.edition, neuter, language.lexemes, counted)
