import json
import os
import re
import shutil
import subprocess
from html.parser import HTMLParser
from itertools import combinations
from xml.etree import ElementTree

import pytest

from support import run

pytestmark = pytest.mark.usefixtures("folder")
# A compound takes whatever stands before its hyphen into the drawing.
MARKUP = '</title><b x="&amp;">\\N\\"'
WORD, SHOWN = f"{MARKUP}\x1b-jenta", f"{MARKUP}\ufffd-jente (noun)"


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, attribute):
        return {found[attribute] for _, found in self.elements if attribute in found}


def as_json(*arguments):
    drawn = json.loads(run("tree", "--format", "json", *arguments).stdout)
    return drawn["words"], {group["id"]: group for group in drawn["groups"]}


def test_the_default_is_an_overview_of_what_differs():
    heading, shared, *leaves = run("tree", "håpe").stdout.splitlines()
    assert heading.startswith("håpe (verb) · group ")
    assert shared == "│  håpe, håper, håpes, håpende, håp"
    assert dict(re.split("  +", leaf)[1:] for leaf in leaves) == {
        "håpet, håpete": "conservative, moderate",
        "håpet, håpede": "conservative, moderate",
        "håpa": "radical",
        "håpte, håpt": "conservative, moderate, radical",
    }


def test_a_wide_tree_is_too_much_for_an_overview():
    assert "all paradigms" in run("tree", "jenta", "--wide").stdout


def test_text_shows_forms_styles_and_groups():
    out = run("tree", "jenta", "--format", "text").stdout
    feminine = re.search(r"^  (\S+)  jente, jenta, jenter, jentene$", out, re.M)[1]
    assert f"  radical: {feminine}\n" in out
    assert out.count("pl.ind: suff-r\n") == out.count("● jente (noun)") == 1


def test_json_holds_all_that_the_words_inherit():
    words, groups = as_json("håpte", "sommerhytta", "håpte")
    assert [word["lemma"] for word in words] == ["håpe", "sommerhytte"]

    def branches(group, changes):
        changes = [*changes, *group["changes"]]
        if not group["children"]:
            yield group["paradigms"][0], changes
        for child in group["children"]:
            yield from branches(groups[child], changes)

    for word in words:
        derived = {name: {} for name in groups[word["group"]]["paradigms"]}
        for name, changes in branches(groups["g0"], []):
            for c in changes if name in derived else ():
                derived[name][c["slot"]] = word["lemma"].removesuffix(c["strip"]) + c["add"]
        assert derived == word["forms"]
    radical = groups[words[0]["styles"]["radical"]]["paradigms"]
    assert {words[0]["forms"][name]["past"] for name in radical} == {"håpa", "håpte"}


def test_wide_adds_the_groups_of_words_with_more_variants():
    def examples(*options):
        return {x for group in as_json("bruke", *options)[1].values() for x in group["examples"]}

    assert "ønske" in examples("--wide") - examples()


def test_the_page_is_whole_in_itself(folder):
    assert run("tree", "håpe", "bok", "--format", "html", "--output", "a.html").stdout == ""
    source = (folder / "a.html").read_text(encoding="utf-8")
    page = Page(source)
    assert page.values("href") == {"#"} | {f"#{x}" for x in page.values("id") - {"full-size"}}
    assert not re.search(r"src=|url\(|@import|<script", source)
    boxes = [
        [int(found[key]) for key in ("x", "y", "width", "height")]
        for tag, found in page.elements
        if tag == "rect"
    ]
    assert len(boxes) == len(as_json("håpe", "bok")[1])
    for (x, y, w, h), (x2, y2, w2, h2) in combinations(boxes, 2):
        assert x + w < x2 or x2 + w2 < x or y + h < y2 or y2 + h2 < y


def test_text_stays_text_in_html_and_on_a_terminal():
    page = Page(run("tree", WORD, "--format", "html").stdout)
    assert "b" not in dict(page.elements)
    assert SHOWN in page.text
    assert "\x1b" not in run("tree", WORD).stdout


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_graphviz_draws_every_edge_and_text_stays_text():
    source = run("tree", WORD, "--format", "dot").stdout.encode()
    drawn = subprocess.run(["dot", "-Tsvg"], input=source, capture_output=True, check=True)
    picture = ElementTree.fromstring(drawn.stdout)
    assert SHOWN in picture.itertext()
    edges = picture.findall(".//*[@class='edge']")
    assert len(edges) == sum(len(group["children"]) for group in as_json(WORD)[1].values())


@pytest.mark.skipif(os.name == "nt", reason="arguments are not bytes there")
def test_a_word_that_is_not_utf_8(folder):
    assert run("tree", b"\xff-jenta", "--format", "json", "--output", "a.json").returncode == 0
    assert json.loads((folder / "a.json").read_bytes())["words"][0]["lemma"] == "\udcff-jente"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["bok", "sykkkel"], "'sykkkel' is not a known word; did you mean 'sykkel'?"),
        (["Oslo"], "'Oslo' has no paradigm in the lexicon"),
        ([""], "'' is not a known word"),
        (["bok", "--output", "."], ".: not a regular file"),
    ],
)
def test_bad_input(arguments, message):
    result = run("tree", *arguments)
    assert (result.returncode, result.stdout, result.stderr) == (2, "", f"samsvar: {message}\n")
