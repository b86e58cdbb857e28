"""The text and the arithmetic of the speed benchmark. Nothing is timed here."""

import sys
from pathlib import Path

import corpus
import documents
import latency
import pytest
import speed
import timings
import tools
from timings import Case, Run

from samsvar import SamsvarError
from samsvar.formats import FORMATS, format_of, read_prose
from support import BOKMAL, write

PARTS = ["en to tre fire", "fem seks sju åtte ni ti"]


def runs(*walls):
    return [Run(wall, cpu=2 * wall, megabytes=10 * wall) for wall in walls]


def test_prose_comes_once_without_markup_in_the_order_of_the_folders(folder):
    write({"b/1.md": "# Tittel\n\nEn *blå* `x` sykkel\nsto der.", "a/1.txt": "Vi gikk hjem igjen."})
    write({"a/2.txt": "Vi gikk hjem igjen.", "a/bilde.png": b"\x89PNG en to tre fire"})
    found = corpus.paragraphs([Path("b"), Path("a")])
    assert found == ["En blå sykkel sto der.", "Vi gikk hjem igjen."]


@pytest.mark.parametrize(("name", "message"), [("borte", "no such folder"), (".", "no prose")])
def test_a_folder_without_text_is_an_error(folder, name, message):
    with pytest.raises(SamsvarError, match=message):
        corpus.paragraphs([Path(name)])


def test_text_is_repeated_only_where_it_must_be_and_that_is_said():
    assert (corpus.first(PARTS, 10), corpus.first(PARTS, 11)) == (PARTS, [*PARTS, PARTS[0]])
    assert "repeated" not in corpus.describe(PARTS, [4, 10])
    assert "repeated**: 2.50 times for 25 words" in corpus.describe(PARTS, [10, 25])


def test_many_files_hold_the_same_text_as_one():
    files = corpus.documents([*PARTS, PARTS[0]], 10)
    assert list(map(corpus.words_in, files)) == [10, 4]
    assert "\n".join(files) == corpus.text_of([*PARTS, PARTS[0]])


def test_a_ratio_is_of_medians_and_memory_is_the_highest():
    table = timings.comparison({"samsvar": runs(9, 1, 2), "hunspell": runs(4, 8, 8)})
    assert table.splitlines()[2:] == [
        "| samsvar | 2.00 | 1.00–9.00 | 4.00 | 90 | 1.00 |",
        "| hunspell | 8.00 | 4.00–8.00 | 16.00 | 80 | 0.25 |",
    ]


def test_growth_compares_like_with_like():
    walls = {Case(1000, "one file"): 1}
    walls |= {Case(5000, layout): 2 for layout in timings.LAYOUTS}
    walls |= {Case(50_000, layout): 18 + 2 * n for n, layout in enumerate(timings.LAYOUTS)}
    assert speed.cases([1000, 5000, 50_000]) == list(walls)
    rows = timings.growth({case: {"samsvar": runs(wall)} for case, wall in walls.items()})
    assert list(rows) == [
        ["5,000 words in many files", "9.0"],
        ["5,000 words in one file", "10.0"],
        ["5,000 words in one line", "11.0"],
    ]


def test_the_latency_figures():
    assert latency.summary([0.002, 0.002, 0.008], [0.010]) == "4 → 10 (2.5)"
    assert latency.megabytes("VmRSS:\t 81920 kB\nRssAnon:\t 51200 kB\n") == ["80", "50"]


def test_a_tool_that_is_missing_or_finds_nothing_is_left_out_with_advice(tmp_path, capsys):
    def printing(name, text):
        return tools.Tool(name, [sys.executable, "-c", f"print({text!r})"], [], f"get {name}")

    missing = tools.Tool("borte", [str(tmp_path / "borte")], [], "get borte")
    others = [printing("stum", ""), printing("a", "addresse"), printing("b", "addresse adresse")]
    trials = tools.working(tools.Room(tmp_path, "nb"), [missing, *others])
    assert [(trial.tool.name, trial.suggests) for trial in trials] == [("a", False), ("b", True)]
    advice = [line.rpartition(": ")[2] for line in capsys.readouterr().err.splitlines()]
    assert advice == ["get borte", "get stum"]


def test_every_format_that_an_editor_opens_has_a_document_with_the_same_prose():
    assert set(map(format_of, documents.WRITERS)) == set(FORMATS) - {"paragraphs"}
    parts = [
        f"Her står {word} {{og}} 50% av teksten."
        for word in ["første", "andre", "tredje", "fjerde"]
    ]
    for name in documents.WRITERS:
        prose = read_prose(documents.document(name, parts), format_of(name), BOKMAL, {}, name)
        text = " ".join(block.text for block in prose.blocks)
        assert (prose.fault, text.count("og 50 av teksten.")) == ("", 4), name
