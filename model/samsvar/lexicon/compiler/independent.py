"""The lexicon of a language with a dictionary and word frequencies of its own."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from samsvar.lexicon import container
from samsvar.lexicon.compiler import phrases
from samsvar.lexicon.compiler.build import Words, own_letters
from samsvar.lexicon.compiler.spellings import join_spellings
from samsvar.lexicon.recipe import InstalledRecipe, Recipe
from samsvar.lexicon.sources.articles import Article, Attested, Source, WordList
from samsvar.lexicon.sources.entries import article_of, listed_entries
from samsvar.lexicon.store import Lexicon
from samsvar.lexicon.tables import pack_frequencies, pack_map
from samsvar.paradigms.change import shared_ends
from samsvar.paradigms.paradigm import BASE_SLOT

#: What the built-in lexicon knows of other languages holds here too.
_BORROWED = ("english", "english letters", "foreign", "languages")
_COMMON_NAME, _COMMON_ENGLISH, _PHRASE = 1e-6, 1e-6, 2e-5
_SHORTEST_COMPOUND = 8


def compile_independent(
    found: WordList,
    sources: Sequence[Source],
    built_in: Lexicon,
    recipe: Recipe,
    own: InstalledRecipe,
    advance: Callable[[], None],
) -> bytes:
    rules = own.lexemes
    articles = join_spellings(list(_articles(found, own)), {}, rules.spellings)
    advance()
    frequency = partial(_frequency, own, min(own.counted.values()), built_in)
    words = Words(articles, frequency, recipe)
    advance()
    forms = words.inventory.forms
    attested = {w for w in found.attested if w.islower() and w.isalpha() and w not in forms}
    # Its genitives would only take room.
    attested -= {w for w in attested if w[-1] == "s" and (w[:-1] in forms or w[:-1] in attested)}
    proper = sorted({*found.names, *rules.names.split()}, reverse=True)
    names = [n for n in proper if n.lower() not in forms and frequency(n.lower()) > _COMMON_NAME]
    expressions = [*found.expressions, *recipe.phrases]
    misspellings = {
        wrong: "\t".join(meant).encode()
        for wrong, meant in found.misspellings.items()
        if wrong.islower() and wrong not in forms and built_in.english.get(wrong) < _COMMON_ENGLISH
    }
    compounds = {Attested(word, "noun") for word in attested if len(word) >= _SHORTEST_COMPOUND}
    sections = words.sections(names, {}, sources, compounds, found.links)
    advance()
    joined = phrases.run_together(expressions, recipe.openers)
    joined = {word: phrase for word, phrase in joined.items() if word not in attested}
    bound = phrases.bound_words(expressions, forms)
    unlisted = {w: f for w, f in own.counted.items() if w not in forms and w.isalpha()}
    return container.pack(
        sections
        | {name: built_in.section(name) for name in _BORROWED}
        | {
            "language": json.dumps(own.code).encode(),
            "edition": json.dumps(own.edition).encode(),
            "unlisted": pack_frequencies(unlisted),
            "attested": pack_frequencies(dict.fromkeys(attested, 1.0)),
            "proper": pack_map({name.lower(): name.encode() for name in proper}),
            "letters": own_letters(forms, frequency),
            "pairs": pack_frequencies({e: _PHRASE for e in expressions if e.count(" ") == 1}),
            "joined": pack_map({word: phrase.encode() for word, phrase in joined.items()}),
            "bound": pack_map({word: " ".join(near).encode() for word, near in bound.items()}),
            "misspellings": pack_map(misspellings),
        }
    )


def _frequency(own: InstalledRecipe, rarest: float, built_in: Lexicon, form: str) -> float:
    """A word that a short list lacks is ranked by its cognate in the built-in language."""
    if (counted := own.counted.get(form)) or not own.lexemes.cognates:
        return counted or 0.0
    cognate = form
    for old, new in own.lexemes.cognates.items():
        cognate = cognate.replace(old, new)
    there = built_in.use(cognate) or (cognate != form and built_in.use(form))
    return there * rarest / (there + rarest) / 2


def _articles(found: WordList, own: InstalledRecipe) -> Iterator[Article]:
    """The words of lexemes.toml replace the source's, and those that it has without a class."""
    rules = own.lexemes
    listed = [article_of(*entry, rules.paradigms) for entry in listed_entries(rules.words)]
    tables = [table for article in listed for table in article.tables]
    taken = {(table.lemma, table.word_class) for table in tables}
    forms = {form for table in tables for form in table.forms.values()}
    yield from listed
    seconds = {row.split("/")[0]: row.split("/")[1:] for row in rules.spellings.same.split()}
    lemmas = {word.lemma for word, _ in found.entries} | {lemma for lemma, _ in taken}
    seen = set()
    for word, cells in found.entries:
        key = word, repr(cells)
        is_classless = BASE_SLOT in cells and word.word_class != "adjective" and word.lemma in forms
        if key in seen or is_classless or word[:2] in taken:
            continue
        seen.add(key)
        yield article_of(word, cells, rules.paradigms)
        for second in (lemma for lemma in seconds.get(word.lemma, ()) if lemma not in lemmas):
            respell = _respeller(word.lemma, second)
            respelled = {slot: list(map(respell, own)) for slot, own in cells.items()}
            yield article_of(word._replace(lemma=second), respelled, rules.paradigms)


def _respeller(lemma: str, second: str) -> Callable[[str], str]:
    """For a second spelling that the source lacks, and that inflects as the first does."""
    _, end = shared_ends(lemma, second)
    old, new = lemma[: len(lemma) - end], second[: len(second) - end]
    return partial(re.compile(f"^{re.escape(old)}").sub, new)
