"""The lexicon of a language that borrows what running text teaches from a near one, its parent."""

import json
from collections.abc import Callable, Iterator

from samsvar.lexicon import container
from samsvar.lexicon.compiler import phrases
from samsvar.lexicon.compiler.build import TEXT_SECTIONS, Words, own_letters
from samsvar.lexicon.compiler.counterparts import Counterparts
from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.compiler.spellings import join_spellings
from samsvar.lexicon.compiler.supplement import tables_of
from samsvar.lexicon.recipe import CounterpartRules, InstalledRecipe, Recipe
from samsvar.lexicon.sources.articles import Article, Attested, Headword, RelatedDictionary
from samsvar.lexicon.sources.entries import article_of, listed_entries
from samsvar.lexicon.store import Lexicon
from samsvar.lexicon.tables import pack_map, with_frequencies

_COMMON_ENGLISH = 1e-6
_SHORTEST_PART, _SHORTEST_COMPOUND = 4, 9


def compile_related(
    dictionary: RelatedDictionary,
    parent: Lexicon,
    recipe: Recipe,
    related: InstalledRecipe,
    counterpart_rules: CounterpartRules,
    advance: Callable[[], None],
) -> bytes:
    rules = related.lexemes
    articles = list(_completed(dictionary.articles, parent, related))
    articles = join_spellings(articles, dictionary.meanings, rules.spellings)
    advance()
    counterparts = Counterparts(
        articles, dictionary.translations, parent, related, counterpart_rules
    )
    advance()
    words = Words(articles, counterparts.frequency, recipe)
    advance()
    forms, link = words.inventory.forms, recipe.compound_link
    retired = {
        form: current
        for form, current in dictionary.retired.items()
        if form.islower() and form not in forms and parent.english.get(form) < _COMMON_ENGLISH
        # Maktas is an old passive, but also a genitive.
        if not (form.endswith(link) and "noun" in _classes(form[:-1], words.inventory))
        if not _has_sound_parts(form, current, words.inventory, link)
    }
    expressions = [*dictionary.expressions, *recipe.phrases]
    joined = phrases.run_together(expressions, recipe.openers)
    bound = phrases.bound_words(expressions, forms)
    names = sorted({*parent.names, *rules.names.split()})
    # The corpus has older forms and quotations too. It says how common a word is, and no more.
    unlisted = {
        word: frequency
        for word, frequency in related.counted.items()
        if not (word in forms or word in retired or parent.has(word))
        and frequency > parent.unlisted.get(word)
    }
    compounds = {Attested(word, "noun") for word in unlisted if len(word) >= _SHORTEST_COMPOUND}
    sections = words.sections(names, retired, [dictionary.source, *parent.sources], compounds)
    advance()
    return container.pack(
        sections
        | {name: parent.section(name) for name in TEXT_SECTIONS}
        | {
            "language": json.dumps(related.code).encode(),
            "edition": json.dumps(related.edition).encode(),
            "unlisted": with_frequencies(parent.unlisted, unlisted),
            "letters": own_letters(forms, counterparts.frequency),
            "joined": pack_map({word: phrase.encode() for word, phrase in joined.items()}),
            "bound": pack_map({word: " ".join(near).encode() for word, near in bound.items()}),
            "counterparts": pack_map(
                {key: "\t".join(lemmas).encode() for key, lemmas in counterparts.lemmas.items()}
            ),
        }
    )


def _classes(form: str, inventory: Inventory) -> set[str]:
    """A participle that ends a compound is listed as an adjective."""
    lexemes = (inventory.lexemes[number] for number, _ in inventory.forms.get(form, ()))
    return {"adjective" if x.word_class == "verb" else x.word_class for x in lexemes}


def _has_sound_parts(form: str, current: list[str], inventory: Inventory, link: str) -> bool:
    """A source may list a compound with only some variants of its parts: rekkefølgje."""
    return any(
        (form[:cut] in inventory.forms or form[:cut].removesuffix(link) in inventory.forms)
        and any(_classes(form[cut:], inventory) & _classes(other, inventory) for other in current)
        for cut in range(_SHORTEST_PART, len(form) - _SHORTEST_PART)
    )


def _completed(
    articles: list[Article], parent: Lexicon, related: InstalledRecipe
) -> Iterator[Article]:
    """The words of lexemes.toml replace the source's. Some classes come from the parent."""
    rules = related.lexemes
    own = [article_of(*entry, rules.paradigms) for entry in listed_entries(rules.words)]
    taken = {Headword(*t[:3]) for article in own for t in article.tables}
    yield from own
    for article in articles:
        if taken.isdisjoint(Headword(*t[:3]) for t in article.tables):
            yield article
    listed = {(t.lemma, t.word_class) for article in own + articles for t in article.tables}
    for lexeme in parent:
        if lexeme.word_class in rules.shared and (lexeme.lemma, lexeme.word_class) not in listed:
            yield Article(list(tables_of(lexeme)))
