import pytest

import samsvar
from samsvar.formats import read_prose
from samsvar.formats.prose import OPAQUE
from support import BOKMAL, expect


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
        '#text(lang: "en")[sykell #emph[sykell]] #text(lang: "nb")[⟦sykell⟧] CO#sub[sykell] #5em',
        '#emph("⟦sykell⟧") #text(font: "sykell", "⟦sykell⟧") #figure(table("⟦sykell⟧", f("sykell")))',
        '#show: mal.with(subtitle: "En ⟦sykell⟧", id: "sykell")\n#set text("sykell")\nEn #merk[syk]kel.',
        "// samsvar: disable-next-line\nsykell\n⟦sykell⟧",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="typst")


REPORT = """#import "@preview/cetz:0.2.2": canvas, draw
#show: rapport.with(
  title: "Fiske i fjellvann",
  authors: ((name: "Kari Nordmann", email: "kari@uio.no"),),
  abstract: [Vi har undersøkt _ørret_.],
)
#set text(lang: "nb", font: "Linux Libertine", size: 11pt)
#show heading.where(level: 1): it => block(below: 1em)[
  #set text(weight: "bold")
  Kapittel #counter(heading).display()
]
#let merk(body, farge: red) = box(fill: farge.lighten(80%), body)

= Innledning <kap:innledning>
Ørreten er *den vanligste* fisken, se @fig:kart. Den veier #calc.round(2.345, digits: 1) kg.

/ Røye: En annen #merk[laksefisk] i vannet.
#figure(
  table(columns: (auto, 1fr), table.header[*Vann*][*Antall*], [Storvatnet], "ingen"),
  caption: [Fangst per vann],
) <tab:fangst>

$ sum_(i=1)^n x_i $ <eq:sum>

#for (navn, vekt) in data [
  Fisken #navn veier #vekt.
]
#bibliography("kilder.bib", title: [Kilder], style: "apa")
"""


def test_a_report_gives_all_its_prose_and_nothing_else():
    blocks = read_prose(REPORT, "typst", BOKMAL, {}).blocks
    texts = [" ".join(block.text.replace(OPAQUE, "").split()) for block in blocks]
    assert list(filter(None, texts)) == [
        *["Fiske i fjellvann", "Vi har undersøkt ørret.", "Kapittel", "Innledning"],
        "Ørreten er den vanligste fisken, se . Den veier kg.",
        "Røye: En annen laksefisk i vannet.",
        *["Vann", "Antall", "Storvatnet", "ingen", "Fangst per vann", "Fisken veier .", "Kilder"],
    ]


def test_a_block_quote_keeps_its_own_forms():
    expect("Boka er ny.\n\n#quote(block: true)[Boken er god.]", format="typst")
    assert samsvar.check(
        "Boka er ny.\n\n#quote(block: true)[Boken er god.]\n\nBoken er god.", format="typst"
    )
