import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "# En ⟦sykell⟧ {#sykell}\n\n- blåbær 😀 ⟦sykell⟧\n  1. `sykell` og ⟦sykell⟧\n",
        "    sykell\n\n~~~\nsykell\n~~~\n\nSe [en ⟦sykell⟧](sykell.md) og <http://sykell.no>.",
        "Se her[^sykell].\n\n[^sykell]: En ⟦sykell⟧.\n",
        "| En | To |\n|---|---|\n| ⟦sykell⟧ | a \\| ⟦sykell⟧ |\n",
        '+++\nslug = "sykell"\n+++\n\n![En ⟦sykell⟧](sykell.png)',
        'En <b class="sykell">⟦sykell⟧</b> og <code>sykell</code><!-- sykell -->.',
        "<div id='sykell'>\nBl&aring; ⟦sykell⟧\n<script>sykell</script>\n</div>\n",
        "Først\r\rEn ⟦sykell⟧\r\n\r\n    sykell\r",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="markdown")


def test_a_suggestion_keeps_the_markup_inside_a_word():
    expect("Vi er på **⟦k**jøkkennet→k**jøkkenet⟧.", format="markdown")
    expect("Vi er på ⟦kj&oslash;kkennet→kj&oslash;kkenet⟧.", format="markdown")


def test_a_block_quote_keeps_its_own_forms():
    expect("Boka er ny.\n\n> Boken er god.\n", format="markdown")
