"""Icons, titles and fenced divs, in HTML and in the formats that hold it."""

import pytest

import samsvar
from support import expect

ICONS = [
    '<i class="pil"></i>',
    '<span id="antall"> </span>',
    '<a href="a"><i class="pil" title="Pil"></i></a>',
    '<span class="material-icons">sykkell</span>',
    "<mat-icon>sykkell</mat-icon>",
    '<img src="pil.png">',
    '<img src="pil.png" alt="Pil"/>',
    '<svg><use href="#pil"/><title>sykkell</title></svg>',
]


@pytest.mark.parametrize("format", ["html", "markdown", "mdx"])
@pytest.mark.parametrize("icon", ICONS)
def test_an_icon_takes_the_place_of_a_word(format, icon):
    icon = icon.replace('png">', 'png"/>') if format == "mdx" else icon
    expect(f"Trykk på {icon} på en ⟦sykell⟧.", format=format)
    expect(f"<p>{icon} ⟦Desverre⟧ er det en ⟦sykell⟧{icon} her.</p>", format=format)


@pytest.mark.parametrize("empty", ['<a id="a"></a>', "<b></b>"])
def test_what_shows_nothing_is_no_icon(empty):
    (finding,) = samsvar.check(f"Trykk på {empty}på skjermen.", format="html")
    assert finding.rule == "repeated-word"


def test_a_page_break_or_ruby_text_cuts_no_word():
    expect('Et kjøk<span id="s5"></span>ken i et <ruby>hus<rt>huus</ruby> ⟦sykell⟧', format="html")


@pytest.mark.parametrize("format", ["markdown", "quarto", "mdx"])
@pytest.mark.parametrize(
    "marked",
    [
        "En ⟦sykell⟧.\n\n::: {lang=en}\nsykkell\n:::\nEn ⟦sykell⟧.",
        ':::: {.a lang="de" title="sykkell"} ::::\n::: b\n*sykkell*\n:::\n\n```\n:::\n```\n<b>sykkell</b>\n::::\n\nEn ⟦sykell⟧.',
        ":::{lang=en}\nsykkell\n\n::: {lang=nb}\nEn ⟦sykell⟧.\n:::\n\nsykkell\n:::\n\nEn ⟦sykell⟧.",
        "```\n::: {lang=en}\n```\n\nEn ⟦sykell⟧.",
    ],
)
def test_a_fenced_div_may_declare_a_language(format, marked):
    expect(marked, format=format)


@pytest.mark.parametrize("name", ["i", "em", "a"])
def test_a_fix_leaves_a_title_in_italics_or_in_a_link(name):
    text = f"<p>Hele tiden leser vi <{name}>Angrepene i byen og tiden</{name}> høyt.</p>"
    fixed = samsvar.Checker(samsvar.Settings(style="radical")).fix(text, format="html")
    assert fixed == text.replace("Hele tiden", "Hele tida")
