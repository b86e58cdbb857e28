"""The picture on the HTML page. Each box links to the text about its group."""

from collections.abc import Iterator
from itertools import pairwise

from samsvar.inspection.tree_excerpt import Excerpt
from samsvar_server.drawings import captions
from samsvar_server.drawings.layout import Box, Layout
from samsvar_server.reports.page import as_text
from samsvar_server.terminal import width

#: Of the monospaced font in page.css.
_LETTER, _LINE = 6.7, 14
_PADDING = 7


def picture(excerpt: Excerpt) -> Iterator[str]:
    """An element has the class `with-ID` for each group whose choice leaves it lit."""
    ids = captions.identifiers(excerpt)
    lines = {node: list(captions.caption(excerpt, node)) for node in ids}
    boxes = {
        node: Box(
            max(width(line.text) for line in caption) * _LETTER + 2 * _PADDING,
            len(caption) * _LINE + 2 * _PADDING,
        )
        for node, caption in lines.items()
    }
    layout = Layout(excerpt.children, boxes)
    size = f"{layout.width:.0f} {layout.height:.0f}"
    yield f'<svg viewBox="0 0 {size}" style="--width: {layout.width:.0f}px" aria-label="Groups">'
    for (parent, child), route in layout.routes.items():
        lit = (n for n in ids if n.paradigms <= child.paradigms or n.paradigms >= parent.paradigms)
        yield f'<path class="{" ".join(f"with-{ids[n]}" for n in lit)}" d="{_path(route)}"/>'
    for node, box in boxes.items():
        lit = (n for n in ids if n.paradigms <= node.paradigms or n.paradigms >= node.paradigms)
        classes = [f"with-{ids[n]}" for n in lit]
        classes += dict.fromkeys(f"has-{line.kind}" for line in lines[node])
        yield f'<a href="#{ids[node]}" class="{" ".join(classes)}">'
        corner = f'x="{box.x - box.width / 2:.0f}" y="{box.y:.0f}"'
        yield f'<rect {corner} width="{box.width:.0f}" height="{box.height:.0f}" rx="6"/>'
        for row, (kind, text) in enumerate(lines[node], start=1):
            place = f'x="{box.x:.0f}" y="{box.y + _PADDING + row * _LINE - 3:.0f}"'
            yield f'<text class="{kind}" {place}>{as_text(text)}</text>'
        yield "</a>"
    yield "</svg>"


def _path(route: list[Box]) -> str:
    steps = [f"M{route[0].x:.0f} {route[0].y + route[0].height:.0f}"]
    for upper, lower in pairwise(route):
        bottom = upper.y + upper.height
        middle = (bottom + lower.y) / 2
        bends = f"{upper.x:.0f} {middle:.0f} {lower.x:.0f} {middle:.0f}"
        steps.append(f"V{bottom:.0f} C{bends} {lower.x:.0f} {lower.y:.0f}")
    return " ".join(steps)
