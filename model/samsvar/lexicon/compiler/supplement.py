"""A lexicon from Norsk Ordbank. What its tables lack comes from a compiled lexicon."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from samsvar.lexicon import container
from samsvar.lexicon.compiler.build import TEXT_SECTIONS, Words
from samsvar.lexicon.compiler.retired import retired_forms
from samsvar.lexicon.recipe import Recipe
from samsvar.lexicon.sources.articles import Article, Table
from samsvar.lexicon.sources.ordbank import SOURCE, Ordbank
from samsvar.lexicon.store import Lexicon
from samsvar.paradigms.lexeme import Lexeme

_OPEN_CLASSES = ("noun", "verb", "adjective")
#: Sets the borrowed paradigms' names apart from Ordbank's numbers.
_BORROWED = "s"


def compile_ordbank(ordbank: Ordbank, built_in: Lexicon, recipe: Recipe) -> bytes:
    articles = list(_completed(ordbank, built_in, recipe.auxiliaries))
    words = Words(
        articles, lambda form: built_in.frequency(form) or built_in.unlisted.get(form), recipe
    )
    sources = [SOURCE, *built_in.sources]
    retired = retired_forms(words.inventory, {}, recipe.retired)
    retired |= {
        form: new for form, new in ordbank.retired.items() if form not in words.inventory.forms
    }
    return container.pack(
        words.sections(built_in.names, retired, sources)
        | {name: built_in.section(name) for name in TEXT_SECTIONS}
    )


def _completed(
    ordbank: Ordbank, built_in: Lexicon, auxiliaries: frozenset[str]
) -> Iterator[Article]:
    """Ordbank does not say that fram and frem are one word, and may have no function words."""
    homonyms: dict[tuple[str, str], list[Article]] = defaultdict(list)
    for article in ordbank.articles:
        homonyms[article.tables[0].lemma, article.tables[0].word_class].append(article)
    listed = set(homonyms)
    words: dict[range, list[Lexeme]] = defaultdict(list)
    for lexeme in built_in:
        words[lexeme.spellings].append(lexeme)
    for spellings in sorted(words.values(), key=lambda of: -sum(x.frequency for x in of)):
        tables: list[Table] = []
        for lexeme in spellings:
            key = lexeme.lemma, lexeme.word_class
            is_affix = "-" in (lexeme.lemma[0], lexeme.lemma[-1])
            is_closed = lexeme.word_class not in _OPEN_CLASSES or lexeme.lemma in auxiliaries
            if homonyms.get(key):
                tables += _take_likest(homonyms[key], lexeme).tables
            elif key not in listed and (is_affix or is_closed):
                tables += [] if lexeme.lemma in ordbank.retired else tables_of(lexeme)
        if tables:
            yield Article(tables, round(sum(lexeme.frequency for lexeme in spellings) * 1e6))
    yield from (article for left in homonyms.values() for article in left)


def _take_likest(articles: list[Article], lexeme: Lexeme) -> Article:
    forms = {change.apply(lexeme.lemma) for change in lexeme.group.cells}

    def difference(at: int) -> int:
        return len(forms ^ {form for table in articles[at].tables for form in table.forms.values()})

    return articles.pop(min(range(len(articles)), key=difference))


def tables_of(lexeme: Lexeme) -> Sequence[Table]:
    return [
        Table(
            lexeme.lemma,
            paradigm.word_class,
            paradigm.gender,
            {slot: change.apply(lexeme.lemma) for slot, change in paradigm.changes.items()},
            _BORROWED + paradigm.name,
        )
        for paradigm in lexeme.paradigms
    ]
