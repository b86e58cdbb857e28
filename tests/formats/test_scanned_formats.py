"""The formats that have scanners of their own, on any jumble of their syntax."""

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

import samsvar
from samsvar.formats import read_prose
from support import BOKMAL

COMMON = ["sykell", "boka", "boken", "en bil", "blå", " ", "  ", "\n", "\n\n", "\r", *"[]{}()\\`*_"]
SYNTAX = {
    "latex": r"""$ $$ \[ \] % & \\ \aa \'e \emph{ \footnote{ \enquote{ \ref \x \item \def\a \verb|
        \begin{quote} \end{quote} \begin{align} \end{align} \begin{document} \title{ \url{ ''
        \begin{kode} \end{kode} \newcommand \iffalse \fi""",
    "rst": ".. :: note:: code:: :ref: :alt: `` `_ < > | +--+ === - 1. [1] >>> __",
    "asciidoc": "= ---- ==== ____ //// // |=== | a| :a: :: << >> , + footnote:[ link:a[ image::a[ .",
    "typst": '# #let #f #emph #quote " alt: $ ``` // /* */ @a <a> = - ; \\u{e5} .a',
}
MACROS = {"kode": ["text", "skip"]}


@pytest.mark.parametrize("format", SYNTAX)
@seed(1)
@given(data=st.data())
def test_no_input_crashes_and_each_range_holds_its_text(format, data):
    pieces = st.sampled_from(COMMON + SYNTAX[format].split())
    text = "".join(data.draw(st.lists(pieces, max_size=40)))
    end = 0
    for block in read_prose(text, format, BOKMAL, MACROS).blocks:
        for piece in block.pieces:
            assert end <= piece.source_start <= piece.source_end <= len(text)
            end = piece.source_end
            if piece.verbatim:
                assert block.text.replace("\r", "\n").startswith(
                    text[piece.source_start : end].replace("\r", "\n"), piece.start
                )
    for finding in samsvar.check(text, format=format):
        assert text[finding.start : finding.end] == finding.text


@pytest.mark.parametrize(
    ("format", "opener", "closer"),
    [
        ("latex", r"\emph{", "}"),
        ("rst", "- ", ""),
        ("asciidoc", "footnote:[", "]"),
        ("typst", "#emph[", "]"),
    ],
)
def test_deep_nesting_hides_nothing_after_it(format, opener, closer):
    text = opener * 10_000 + closer * 10_000 + "\n\nEn sykell."
    assert [finding.text for finding in samsvar.check(text, format=format)] == ["sykell"]
