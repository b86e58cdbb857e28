"""The manual's examples are run."""

import doctest
import re
import tomllib

import pytest

from samsvar.rules import RULES
from support import ROOT, expect, run, write

RULE_PAGE = (ROOT / "docs/rules.md").read_text(encoding="utf-8")
EXAMPLES = [
    (rule, line, tomllib.loads(settings))
    for rule, settings, lines in re.findall(r"```text (\S+) ?([^\n]*)\n(.*?)```", RULE_PAGE, re.S)
    for line in lines.splitlines()
]


@pytest.mark.parametrize(("rule", "marked", "settings"), EXAMPLES)
def test_an_example_of_a_rule(rule, marked, settings):
    expect(marked, rule, **settings)


@pytest.mark.parametrize("code", ["da", "sv"])
def test_the_examples_of_a_language(code, installed):
    installed(code)
    page = (ROOT / "docs/danish-swedish.md").read_text(encoding="utf-8")
    lines, table = re.search(rf"```text {code}\n(.*?)```\n\n(.*?)\n\n", page, re.S).groups()
    for line in lines.splitlines():
        expect(line, rule=None, language=code)
    for example in re.findall(r'`"(.*?)"`', table):
        expect("", language=code, prefer=[example])


def test_every_rule_has_an_example():
    assert {rule for rule, _, _ in EXAMPLES} == {rule.name for rule in RULES}


def test_the_example_in_the_readme(folder, installed):
    page = (ROOT / "README.md").read_text(encoding="utf-8")
    example = re.search(r"\$ cat (.*)\n([^$]*)\$ samsvar (.*)\n([^`]*)```", page)
    names, texts, command, output = example.groups()
    for name, text in zip(names.split(), texts.splitlines(), strict=True):
        installed(name.removesuffix(".txt"))
        write({name: text})
    assert run(*command.split()).stdout == output


def test_the_examples_of_the_api():
    failed, attempted = doctest.testfile(str(ROOT / "docs/api.md"), False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *ROOT.glob("docs/*.md")], ids=lambda p: p.name
)
def test_links_lead_to_files_and_headings(page):
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors_in(target), f"{name}#{anchor}"


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
