"""One page that needs no other file and no script: links and CSS do the browsing."""

from collections.abc import Iterable, Iterator
from importlib.resources import files

from samsvar.inspection.tree_excerpt import Excerpt, Word
from samsvar.paradigms.tree import Node
from samsvar_server.drawings import captions
from samsvar_server.drawings.svg import picture
from samsvar_server.reports.page import POLICY, as_text

_HELP = (
    "A group holds the paradigms of the groups below it, and hands its form changes down to them. "
    "Choose one to see what it inherits."
)


def render(excerpt: Excerpt) -> str:
    return "".join(f"{line}\n" for line in _Page(excerpt).lines())


class _Page:
    def __init__(self, excerpt: Excerpt) -> None:
        self._excerpt = excerpt
        self._ids = captions.identifiers(excerpt)

    def lines(self) -> Iterator[str]:
        lemmas = dict.fromkeys(word.reading.lemma for word in self._excerpt.words)
        title = as_text(f"Paradigm groups around {', '.join(lemmas)}")
        yield '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">'
        yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
        yield f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
        yield f"<title>{title}</title>\n<style>"
        yield files(__package__).joinpath("page.css").read_text(encoding="utf-8")
        for chosen in self._ids.values():
            within = f"body:has(#{chosen}:target) svg"
            yield f"{within} > :not(.with-{chosen}) {{ --shown: 0.25; }}"
            yield f'{within} [href="#{chosen}"] rect {{ stroke: var(--accent); stroke-width: 3; }}'
        yield f"</style>\n</head>\n<body>\n<header>\n<h1>{title}</h1>\n<p>{_HELP}</p>"
        yield '<label><input type="checkbox" id="full-size"> Full size</label>\n</header>\n<main>'
        yield from picture(self._excerpt)
        yield "</main>\n<aside>"
        for node in self._ids:
            yield from self._group(node)
        for word in self._excerpt.words:
            yield from self._word(word)
        yield "</aside>\n</body>\n</html>"

    def _word(self, word: Word) -> Iterator[str]:
        yield f"<article>\n<h2>{as_text(captions.title(word))}</h2>"
        yield from _table(
            [
                ["inflection group", self._link(word.node)],
                *(
                    [as_text(style), self._link(node) if node else "not in this spelling"]
                    for style, node in word.styles.items()
                ),
            ]
        )
        leaves = word.node.leaves()
        columns = [word.forms(paradigm) for leaf in leaves for paradigm in leaf.paradigms]
        rows = (
            [as_text(slot), *(as_text(forms.get(slot, "–")) for forms in columns)]
            for slot in dict.fromkeys(slot for forms in columns for slot in forms)
        )
        yield from _table([["paradigm", *map(self._link, leaves)], *rows])
        yield "</article>"

    def _group(self, node: Node) -> Iterator[str]:
        heading, *details = captions.caption(self._excerpt, node)
        yield f'<section id="{self._ids[node]}">\n<a class="close" href="#">Close</a>'
        yield f"<h2>{as_text(heading.text)}</h2>"
        yield from (f"<p>{as_text(text)}</p>" for kind, text in details if kind != "change")
        yield from _table(
            [side, "<br>".join(map(self._link, nodes))]
            for side, nodes in (
                ("above", self._excerpt.parents(node)),
                ("below", self._excerpt.children[node]),
            )
            if nodes
        )
        yield from _table(
            [
                as_text(rule.slot),
                as_text(rule.change.name),
                "its own" if owner is node else f"from {self._link(owner)}",
            ]
            for owner in (node, *node.ancestors())
            for rule in owner.rules
        )
        yield f"<details><summary>Paradigms</summary>{as_text(' '.join(node.names))}</details>"
        yield "</section>"

    def _link(self, node: Node) -> str:
        return f'<a href="#{self._ids[node]}">{as_text(captions.name(node))}</a>'


def _table(rows: Iterable[list[str]]) -> Iterator[str]:
    """The cells are HTML already, and the first in each row is its heading."""
    yield "<table>"
    for heading, *cells in rows:
        yield f"<tr><th>{heading}</th>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
    yield "</table>"
