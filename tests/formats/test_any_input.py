import pytest
from hypothesis import given
from hypothesis import strategies as st

import samsvar
from samsvar.formats import FORMATS

PIECES = [
    *["sykell", "boka", "boken", "fram", "frem", "kasta", "hoppet", "han", "Desverre"],
    *["f.eks.", "blå", "a\u030a", "😀"],
    *" \n\r\t\x00\u00ad\u2028\ud800.-*_`[](){}<>$%#&;:|\\\"'«»=/@!+~^",
    *[
        "  ",
        "\n\n",
        "\r\n",
        "```",
        "---\n",
        "<b>",
        "</b>",
        "<!--",
        "-->",
        "&aring;",
        "-->",
        "\\u00e5",
        "#+",
        "%%",
        " ",
        " ",
    ],
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=40).map("".join) | st.text(max_size=40)


@pytest.mark.parametrize("format", FORMATS)
@given(text=TEXTS)
def test_no_input_crashes_and_each_range_holds_its_text(format, text):
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    end = 0
    for finding in samsvar.check(text, format=format):
        assert end <= finding.start < finding.end <= len(text)
        assert text[finding.start : finding.end] == finding.text
        assert finding.text.startswith(lines[finding.line - 1][finding.column - 1 :][:1])
        end = finding.end
