"""For a terminal: each word's sets of forms, then the groups as an outline."""

from collections.abc import Iterator

from samsvar.inspection.tree_excerpt import Excerpt, Word
from samsvar.paradigms.tree import Node
from samsvar_server.drawings import captions
from samsvar_server.terminal import printable


def render(excerpt: Excerpt) -> str:
    lines = [line for word in excerpt.words for line in _word(word)]
    lines += _outline(excerpt, excerpt.top, "", "", set())
    return "".join(f"{printable(line).rstrip()}\n" for line in lines)


def _word(word: Word) -> Iterator[str]:
    yield f"{captions.title(word)}: {captions.name(word.node)}"
    for paradigm in word.reading.lexeme.paradigms:
        yield f"  {paradigm.name}  {', '.join(dict.fromkeys(word.forms(paradigm).values()))}"
    for style, node in word.styles.items():
        yield f"  {style}: {captions.name(node) if node else 'not in this spelling'}"
    yield ""


def _outline(excerpt: Excerpt, node: Node, arm: str, indent: str, seen: set[Node]) -> Iterator[str]:
    """A group with several parents is written out under the first only."""
    if node in seen:
        yield f"{arm}{captions.name(node)} ↑"
        return
    seen.add(node)
    heading, *details = captions.caption(excerpt, node)
    children = excerpt.children[node]
    yield arm + heading.text
    for kind, text in details:
        yield f"{indent}{'│' if children else ' '}   {'● ' if kind == 'word' else ''}{text}"
    for child in children:
        fork, stem = ("└─ ", "   ") if child is children[-1] else ("├─ ", "│  ")
        yield from _outline(excerpt, child, indent + fork, indent + stem, seen)
