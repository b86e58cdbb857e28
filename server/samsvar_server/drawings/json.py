"""For programs: the words and the groups, with nothing shortened."""

from samsvar.inspection.tree_excerpt import Excerpt
from samsvar_server.drawings import captions
from samsvar_server.reports.json import dumps


def render(excerpt: Excerpt) -> str:
    ids = captions.identifiers(excerpt)
    words = [
        {
            "lemma": word.reading.lemma,
            "word_class": word.reading.word_class,
            "group": ids[word.node],
            "styles": {style: node and ids[node] for style, node in word.styles.items()},
            "forms": {p.name: word.forms(p) for p in word.reading.lexeme.paradigms},
        }
        for word in excerpt.words
    ]
    groups = [
        {
            "id": ids[node],
            "paradigms": node.names,
            "children": [ids[child] for child in children],
            "categories": [" ".join(category) for category in node.categories],
            "changes": [
                {"slot": rule.slot, "name": rule.change.name, **rule.change._asdict()}
                for rule in node.rules
            ],
            "lexemes": len(node.lexemes),
            "examples": captions.examples(node),
        }
        for node, children in excerpt.children.items()
    ]
    return dumps({"words": words, "groups": groups}, indent=2) + "\n"
