"""For Graphviz."""

from samsvar.inspection.tree_excerpt import Excerpt
from samsvar_server.drawings import captions
from samsvar_server.terminal import printable

# Graphviz reads entities in plain labels too.
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
_WORD_LOOK = ', style="rounded,filled", fillcolor="#fff3c4"'


def render(excerpt: Excerpt) -> str:
    ids = captions.identifiers(excerpt)
    lines = ['node [shape=box, style=rounded, fontname="sans-serif", fontsize=11];']
    for node, children in excerpt.children.items():
        caption = captions.caption(excerpt, node)
        label = "\\n".join(printable(line.text).translate(_ESCAPES) for line in caption)
        look = _WORD_LOOK if any(word.node is node for word in excerpt.words) else ""
        lines.append(f'{ids[node]} [label="{label}"{look}];')
        lines += (f"{ids[node]} -> {ids[child]};" for child in children)
    return "digraph paradigms {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"
