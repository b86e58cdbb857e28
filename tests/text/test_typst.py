import pytest

import samsvar
from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        '#import "sykell.typ": sykell\n#let sykell(a) = {\n  sykell\n}\n= En ⟦sykell⟧ <sykell>\n- *⟦sykell⟧* _⟦sykell⟧_',
        "`sykell` $sykell$ @sykell #sykell.a https://a.no/sykell ⟦sykell⟧\n```\nsykell\n\nsykell\n```",
        '#figure(image("sykell", alt: "En ⟦sykell⟧"), caption: [En [ny] ⟦sykell⟧], kind: sykell) ⟦sykell⟧',
        'En #link("sykell")[⟦sykell⟧] bil#footnote[⟦sykell⟧] og #strong[syk]kel, bl\\u{e5}.',
        "#if sykell [⟦sykell⟧] else [#set text(sykell)] \n⟦sykell⟧ /* a /* b */ sykell */ // sykell",
        "Se #if a [her] else [der] en ⟦sykell⟧ og #context sykell.a en ⟦sykell⟧.",
        "En $ ⟦sykell⟧ #f(sykell\n\nEn ` ⟦sykell⟧",
        "// samsvar: disable-next-line\nsykell\n⟦sykell⟧",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="typst")


def test_a_block_quote_keeps_its_own_forms():
    expect("Boka er ny.\n\n#quote(block: true)[Boken er god.]", format="typst")
    assert samsvar.check(
        "Boka er ny.\n\n#quote(block: true)[Boken er god.]\n\nBoken er god.", format="typst"
    )
