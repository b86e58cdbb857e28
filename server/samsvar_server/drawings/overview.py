"""For a terminal: the forms that a word's paradigms share, and under them those that differ."""

from collections.abc import Iterator

from samsvar.inspection.tree_excerpt import Excerpt, Word
from samsvar.paradigms.paradigm import Paradigm
from samsvar_server.drawings import captions
from samsvar_server.terminal import printable


def render(excerpt: Excerpt) -> str:
    return "\n".join(
        "".join(f"{printable(line).rstrip()}\n" for line in _word(word)) for word in excerpt.words
    )


def _word(word: Word) -> Iterator[str]:
    tables = {paradigm: word.forms(paradigm) for paradigm in word.reading.lexeme.paradigms}
    first = next(iter(tables.values()))
    shared = [slot for slot in first if all(t.get(slot) == first[slot] for t in tables.values())]
    shared = shared if len(tables) > 1 else []
    heading = [captions.title(word), f"group {captions.name(word.node)}"]
    yield " · ".join([*heading, captions.lexemes(word.node)] if word.node.lexemes else heading)
    if shared:
        yield "│  " + ", ".join(dict.fromkeys(first[slot] for slot in shared))
    own = {
        paradigm: ", ".join(dict.fromkeys(table[slot] for slot in table if slot not in shared))
        for paradigm, table in tables.items()
    }
    width = max(map(len, own.values()))
    for number, (paradigm, forms) in enumerate(own.items(), start=1):
        fork = "└─" if number == len(own) else "├─"
        yield f"{fork} {paradigm.name}  {forms:{width}}  {_styles(word, paradigm)}"


def _styles(word: Word, paradigm: Paradigm) -> str:
    if set(word.styles.values()) == {word.node}:
        return ""
    styles = [style for style, node in word.styles.items() if node and paradigm in node.paradigms]
    return ", ".join(styles)
