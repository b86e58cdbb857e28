"""The limits of nesting in docs/formats.md."""

import pytest

from samsvar.formats import read_prose
from support import BOKMAL

TEXT = " Vi har en sykkel her. "


def read(format, opener, closer, depth, text=TEXT):
    source = "a=" * (format == "properties") + opener * depth + text + closer * depth
    prose = read_prose(source, format, BOKMAL, {})
    return any("sykkel" in block.text for block in prose.blocks), prose.fault


@pytest.mark.parametrize(
    ("format", "opener", "closer"),
    [
        ("markdown", "> ", ""),
        ("markdown", "- ", ""),
        ("markdown", "![", "](a)"),
        ("quarto", "::: a\n", "\n:::"),
        ("mdx", "<A>", "</A>"),
        ("html", "<div><b class=a>", "</b></div>"),
        ("latex", r"\begin{quote}\footnote{", r"}\end{quote}"),
        ("rst", ".. note:: ", ""),
        ("typst", "#[", "]"),
        ("org", "#+begin_quote\n", "\n#+end_quote"),
        ("yaml", "- ", ""),
        ("properties", "{n,plural,other{", "}}"),
        ("properties", "{0,choice,0#", "}"),
    ],
)
def test_the_innermost_text_is_read_at_any_depth(format, opener, closer):
    assert read(format, opener, closer, 3000) == (True, "")


@pytest.mark.parametrize(("format", "limit"), [("json", 500), ("yaml", 100)])
def test_a_limit_is_named_when_it_is_passed(format, limit):
    assert read(format, "[", "]", limit, f'"{TEXT}"') == (True, "")
    assert f"nested too deeply (over {limit}" in read(format, "[", "]", limit + 1, f'"{TEXT}"')[1]
