"""What a drawing says about a node, the same in every format."""

from collections.abc import Iterator
from heapq import nlargest
from typing import NamedTuple

from samsvar.inspection.tree_excerpt import Excerpt, Word
from samsvar.paradigms.tree import Node
from samsvar_server.terminal import counted

_MOST_NAMES = 6
_EXAMPLES = 3


class Line(NamedTuple):
    #: "name", "category", "change", "word", "style" or "lexemes"
    kind: str
    text: str


def identifiers(excerpt: Excerpt) -> dict[Node, str]:
    return {node: f"g{number}" for number, node in enumerate(excerpt.children)}


def name(node: Node) -> str:
    names = node.names
    if len(names) <= _MOST_NAMES:
        return "-".join(names)
    return f"{names[0]}-{names[1]}-…-{names[-1]} ({len(names)})"


def title(word: Word) -> str:
    return f"{word.reading.lemma} ({word.reading.word_class})"


def examples(node: Node) -> list[str]:
    commonest = nlargest(_EXAMPLES, node.lexemes, key=lambda lexeme: lexeme.frequency)
    return list(dict.fromkeys(lexeme.lemma for lexeme in commonest))


def lexemes(node: Node) -> str:
    return f"{counted(len(node.lexemes), 'lexeme')}: {', '.join(examples(node))}"


def styles_at(word: Word, node: Node) -> list[str]:
    return [style for style, group in word.styles.items() if group is node]


def caption(excerpt: Excerpt, node: Node) -> Iterator[Line]:
    yield Line("name", name(node))
    if node is excerpt.top:
        yield Line("category", "all paradigms")
    for category in node.categories:
        yield Line("category", f"every {' of gender '.join(category)}")
    for rule in node.rules:
        yield Line("change", f"{rule.slot}: {rule.change.name}")
    for word in excerpt.words:
        if word.node is node:
            yield Line("word", title(word))
        # Styles that all permit the word's whole group have nothing to tell.
        if (styles := styles_at(word, node)) and set(word.styles.values()) != {word.node}:
            yield Line("style", f"{word.reading.lemma}: {', '.join(styles)}")
    if node.lexemes:
        yield Line("lexemes", lexemes(node))
