"""Joining the articles that are one word, where a source has them apart: ven and venn."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from samsvar.lexicon.recipe import SpellingRules
from samsvar.lexicon.sources.articles import Article, Headword


def join_spellings(
    articles: Sequence[Article], meanings: Mapping[Headword, set[str]], rules: SpellingRules
) -> list[Article]:
    """By the `spellings` of a language's lexemes.toml."""
    numbers: dict[Headword, list[int]] = defaultdict(list)
    for number, article in enumerate(articles):
        for word in dict.fromkeys(Headword(*table[:3]) for table in article.tables):
            numbers[word].append(number)
    leaders = list(range(len(articles)))

    def leader(number: int) -> int:
        return number if leaders[number] == number else leader(leaders[number])

    def join(first: int, second: int) -> None:
        first, second = sorted((leader(first), leader(second)))
        leaders[second] = first

    changes = [(re.compile(old), new) for old, new in rules.alternations]
    same = {lemma: row.split("/") for row in rules.same.split() for lemma in row.split("/")}
    for word, own in numbers.items():
        # Homonyms have one spelling each. An article with several is the word of them all.
        widest = max(own, key=lambda number: len({t.lemma for t in articles[number].tables}))
        if len({table.lemma for table in articles[widest].tables}) > 1:
            for number in own:
                join(widest, number)
        others = [word._replace(lemma=lemma) for lemma in same.get(word.lemma, ())]
        for old, new in rules.always.get(word.word_class, {}).items():
            others.append(word._replace(lemma=re.sub(old, new, word.lemma)))
        if meaning := meanings.get(word):
            alike = [word._replace(lemma=lemma) for lemma in _alternated(word.lemma, changes)]
            if word.gender in rules.genders and not re.search(rules.one_gender, word.lemma):
                alike += [word._replace(gender=gender) for gender in rules.genders]
            others += [other for other in alike if not meaning.isdisjoint(meanings.get(other, ()))]
        for other in others:
            if other != word and other in numbers:
                join(own[0], numbers[other][0])
    joined: dict[int, Article] = {}
    for number, article in enumerate(articles):
        tables = joined.setdefault(leader(number), Article([])).tables
        tables += [table for table in article.tables if table not in tables]
    return list(joined.values())


def _alternated(lemma: str, changes: Sequence[tuple[re.Pattern[str], str]]) -> Iterator[str]:
    for pattern, new in changes:
        for match in pattern.finditer(lemma):
            yield lemma[: match.start()] + match.expand(new) + lemma[match.end() :]
