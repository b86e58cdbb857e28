"""The lexicon of a language that borrows what running text teaches from a near one, its parent."""

import json
from collections.abc import Callable, Iterator

from samsvar.lexicon import container
from samsvar.lexicon.compiler import phrases
from samsvar.lexicon.compiler.build import TEXT_SECTIONS, Words, own_letters
from samsvar.lexicon.compiler.counterparts import Counterparts
from samsvar.lexicon.compiler.spellings import join_spellings
from samsvar.lexicon.compiler.supplement import tables_of
from samsvar.lexicon.recipe import Recipe, RelatedRecipe
from samsvar.lexicon.sources.articles import Article, Headword, RelatedDictionary
from samsvar.lexicon.sources.entries import article_of, listed_entries
from samsvar.lexicon.store import Lexicon
from samsvar.lexicon.tables import pack_map

_COMMON_ENGLISH = 1e-6


def compile_related(
    dictionary: RelatedDictionary,
    parent: Lexicon,
    recipe: Recipe,
    related: RelatedRecipe,
    advance: Callable[[], None],
) -> bytes:
    rules = related.lexemes
    articles = list(_completed(dictionary.articles, parent, related))
    articles = join_spellings(articles, dictionary.meanings, rules.spellings)
    advance()
    counterparts = Counterparts(articles, dictionary.translations, parent, related)
    advance()
    words = Words(articles, counterparts.frequency, recipe)
    advance()
    forms = words.inventory.forms
    retired = {
        form: current
        for form, current in dictionary.retired.items()
        if form.islower() and form not in forms and parent.english.get(form) < _COMMON_ENGLISH
    }
    expressions = [*dictionary.expressions, *recipe.phrases]
    joined = phrases.run_together(expressions, recipe.openers)
    bound = phrases.bound_words(expressions, forms)
    names = sorted({*parent.names, *rules.names.split()})
    sections = words.sections(names, retired, [dictionary.source, *parent.sources])
    advance()
    return container.pack(
        sections
        | {name: parent.section(name) for name in TEXT_SECTIONS}
        | {
            "language": json.dumps(related.code).encode(),
            "letters": own_letters(forms, counterparts.frequency),
            "joined": pack_map({word: phrase.encode() for word, phrase in joined.items()}),
            "bound": pack_map({word: " ".join(near).encode() for word, near in bound.items()}),
            "counterparts": pack_map(
                {key: "\t".join(lemmas).encode() for key, lemmas in counterparts.lemmas.items()}
            ),
        }
    )


def _completed(
    articles: list[Article], parent: Lexicon, related: RelatedRecipe
) -> Iterator[Article]:
    """The words of lexemes.toml replace the source's. Some classes come from the parent."""
    rules = related.lexemes
    own = [article_of(*entry, related.apertium) for entry in listed_entries(rules.words)]
    taken = {Headword(*t[:3]) for article in own for t in article.tables}
    yield from own
    for article in articles:
        if taken.isdisjoint(Headword(*t[:3]) for t in article.tables):
            yield article
    listed = {(t.lemma, t.word_class) for article in own + articles for t in article.tables}
    for lexeme in parent:
        if lexeme.word_class in rules.shared and (lexeme.lemma, lexeme.word_class) not in listed:
            yield Article(list(tables_of(lexeme)))
