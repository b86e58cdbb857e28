"""samsvar's false alarms and corrections beside Hunspell, Aspell and cspell, as Markdown.

python bench/accuracy.py --treebank FILE.conllu... --misspellings FILE.tsv

The list has a misspelling, a tab and its correction on each line. Either option will do alone.
"""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from pathlib import Path

import console
import tools
from flags import Flag, flags_of
from references import Document, read_misspellings, read_treebank
from tools import Room, Trial

#: samsvar reads a word in its context, and could take a bare list for another language.
_BEFORE, _AFTER = "Der har hun skrevet ", " med store bokstaver.\n"
_EDITED = """\
Findings per 10,000 words of edited text, where nearly all are false alarms. samsvar lets most
names pass and the peers do not, and the tools split abbreviations and hyphens differently.
**Plain words** is therefore the fair comparison: it counts a token once, and only if it is all
lower-case letters and not tagged as a name or as foreign (PROPN, X). Every column is divided by
the number of all words. Other rules are those of consistency and grammar, which the peers lack.
"""
_MISSPELT = """\
Each stands in the same sentence, in a file of its own. It is found if a finding touches it, and
put right if the first suggestion gives a listed correction. Both are shares of all misspellings.
"""


def alarm_rates(flags: Sequence[Flag], documents: Sequence[Document]) -> list[str]:
    spelling = [flag for flag in flags if flag.is_spelling]
    plain = set()
    for flag in spelling:
        tokens = documents[flag.document].tokens
        token = tokens[bisect_right(tokens, flag.start, key=lambda token: token.start) - 1]
        if token.is_plain:
            plain.add((flag.document, token))
    counts = len(plain), len(spelling), len(flags) - len(spelling)
    return [f"{10_000 * count / _words_in(documents):.1f}" for count in counts]


def _words_in(documents: Sequence[Document]) -> int:
    return sum(token.is_word for document in documents for token in document.tokens)


def in_sentence(word: str) -> str:
    return _BEFORE + word + _AFTER


def correction_rates(flags: Sequence[Flag], corrections: Mapping[str, set[str]]) -> list[str]:
    words = list(corrections)
    found, put_right = set(), set()
    for flag in flags:
        word, end = words[flag.document], flag.start + len(flag.text)
        if flag.start < len(_BEFORE + word) and end > len(_BEFORE):
            found.add(word)
            text = in_sentence(word)
            fixed = text[: flag.start] + flag.first_suggestion + text[end:]
            if flag.first_suggestion and fixed in map(in_sentence, corrections[word]):
                put_right.add(word)
    return [f"{len(some) / len(words):.1%}" for some in (found, put_right)]


def _flags_by_tool(
    room: Room, trials: Sequence[Trial], texts: Sequence[str], suggest: bool
) -> dict[str, list[Flag]]:
    files = room.write("misspelt" if suggest else "edited", texts)
    found = {}
    for trial in trials:
        console.say(f"Running {trial.tool.name} on {len(files):,} files.")
        label = f"{trial.tool.name} {trial.version}"
        found[label] = flags_of(room, trial.tool, files, texts, suggest)
    return found


def _report_edited(room: Room, trials: Sequence[Trial], documents: Sequence[Document]) -> None:
    found = _flags_by_tool(room, trials, [document.text for document in documents], suggest=False)
    print(f"## Edited text\n\nWords: {_words_in(documents):,}. Documents: {len(documents):,}.")
    print("A file without `# newdoc` is one document, where its writers' forms count as mixed.\n")
    rows = ([tool, *alarm_rates(flags, documents)] for tool, flags in found.items())
    header = ["Tool", "Spelling, plain words", "Spelling, all", "Other rules"]
    print(_EDITED, console.table(header, rows), sep="\n", flush=True)


def _report_misspelt(
    room: Room, trials: Sequence[Trial], corrections: Mapping[str, set[str]]
) -> None:
    found = _flags_by_tool(room, trials, list(map(in_sentence, corrections)), suggest=True)
    print(f"## Misspellings\n\nDifferent misspellings of single words: {len(corrections):,}.")
    rows = ([tool, *correction_rates(flags, corrections)] for tool, flags in found.items())
    print(_MISSPELT, console.table(["Tool", "Found", "First suggestion right"], rows), sep="\n")


def main() -> None:
    parser = console.new_parser(__doc__)
    parser.add_argument("--treebank", nargs="+", type=Path, default=[], metavar="FILE")
    parser.add_argument("--misspellings", type=Path, metavar="FILE")
    tools.add_arguments(parser)
    options = parser.parse_args()
    if not (options.treebank or options.misspellings):
        parser.error("name a --treebank, a list of --misspellings, or both")
    documents = [document for path in options.treebank for document in read_treebank(path)]
    corrections = read_misspellings(options.misspellings) if options.misspellings else {}
    with tools.new_room(options) as room:
        trials = tools.working(room, [tools.known(options)[name] for name in options.tools])
        if documents:
            _report_edited(room, trials, documents)
        if corrections:
            _report_misspelt(room, trials, corrections)


if __name__ == "__main__":
    console.run(main)
