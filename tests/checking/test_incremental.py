"""Any series of edits ends with the findings of a fresh check."""

import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from samsvar import Settings
from samsvar.checking.live.text import LiveText
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.route import LanguageRouter
from samsvar.formats import FORMATS
from samsvar.variation.votes import UNANSWERED
from support import BOKMAL

PARAGRAPHS = [
    "Vi kasta ballen, og han hoppet over boka.",
    "Boken om Lia ligger her. Lia er bratt, og *sykell* står i [boka](a.md).",
    "Han må sender brevet fram til oss, og hun kommer frem.",
    "Vi måler hver laktatkurve, for en laktatkurve sier mye.",
    "Så tegner vi en laktakurve til.",
    "Se på `snurrifaxen` og snurrifaxen, med 5% og 20 % på sykkel-turen.",
    "Etter sykkelturen sa hun:",
    "Hvis det regner blir vi hjemme. Vi har en hus men ingen bil. For å komme inn, må du ringe.",
    "– Vi kasta den.\n\n– Vi tok boken.",
    "«Han kasta boka",
    "og gikk frem.» Så kom “hun” og «han».",
    "# Boka om lamme lår",
    "- Først boka\n\n  og siden boken.",
    "> Han kastet boken.",
    "    koden sykell",
    "- melk\n- brød\n- Smør\n- ost.",
    "Vi ser på KPI med Kari Thorsen, 3. mai 2024 , for kr 50.",
    "Konsumprisindeksen (KPI) steg 04.06.2024, sa Kari Torsen i browseren.",
    "```\nen sykell\n\nog en sykell\n```",
    "| boka | boken |\n|---|---|\n| en sykell | frem |",
    "<!-- samsvar: disable-next-line -->",
    "<blockquote>\n\nVi kasta boken.\n\n</blockquote>",
    "This is written in English, and it is quite a long sentence about nothing at all.",
    "---\ntitle: En sykell\n\nsummary: Om boken\n---",
]
SENTENCES = [text for text in PARAGRAPHS if re.fullmatch(r"[A-Z][^\n*`\[|%]*", text)]
SENTENCES += ["Vi kasta boka og gikk fram.", "En sykell kom frem med Kari Thorsen."]
#: For each format, the ways to set a sentence in it, and what stands around and between them.
MARKUP = {
    "text": (["@", "- @", "> @", "@\n@"], "@", "\n\n"),
    "markdown": (["@", "# @", "- @\n- @", "- @\n\n  @", "> @", "*@* `kode` @", "| @ | @ |\n|---|---|"], "@", "\n\n"),
    "mdx": (["@", "<Kort tittel='@'>\n\n@\n\n</Kort>", "{navn} @", "- @"], "@", "\n\n"),
    "quarto": (["@", "::: {.merk}\n@\n:::", "@ [@kilde]", "- @"], "---\ntitle: Tittel\n---\n\n@", "\n\n"),
    "html": (["<p>@</p>", "<ul>\n<li>@</li>\n<li>@</li>\n</ul>", "<blockquote>\n<p>\n@\n</p>\n</blockquote>", "<pre>@</pre>"], "@", "\n"),
    "latex": (["@", "@ $x+1$ \\emph{@} % @", "\\begin{itemize}\n\\item @\n\n\\item @\n\\end{itemize}", "\\begin{quote}\n\n@\n\n\\end{quote}", "\\begin{verbatim}\n\n@\n\n\\end{verbatim}", "@\\footnote{@} @"], "\\begin{document}\n\n@\n\\end{document}", "\n\n"),
    "rst": (["@", "@\n=====", "- @\n\n  @", ".. note::\n\n   @", "Kode::\n\n   @", "*@* ``kode``"], "@", "\n\n"),
    "asciidoc": (["@", "== @", "* @\n* @", "|===\n| @ | @\n\n@\n|===", "----\n\n@\n\n----", "[quote]\n@"], "@", "\n\n"),
    "typst": (["@", "= @", "- @\n\n  @", "#quote[\n\n@\n\n]", "_@_ $x$ // @"], "@", "\n\n"),
    "org": (["@", "* @", "- @\n- @", "#+begin_quote\n\n@\n\n#+end_quote", "#+begin_src\n\n@\n\n#+end_src"], "@", "\n\n"),
    "po": (['msgid "A"\nmsgstr "@"', '# @\nmsgid "B"\nmsgstr ""\n"@ "\n"%s @ [navn]"'], "@", "\n\n"),
    "notebook": (['{"cell_type": "markdown", "source": [\n"@\\n",\n"\\n",\n"- @"\n]}', '{"cell_type": "markdown", "source": [\n"@ @ @"\n]}', '{"cell_type": "code", "source": [\n"@"\n]}'], '{"cells": [\n@\n]}', ",\n"),
    "subtitles": (["1\n00:01,000 --> 00:02,000\n@\n<i>@</i>"], "@", "\n\n"),
    "json": (['"a": "@"', '"_comment": [\n"@"\n]', '"b": {"c": "{navn} @", "d": "@"}'], "{\n@\n}", ",\n"),
    "yaml": (['  a: "@"', "  b: |\n    @\n    @", "  c:\n    - '@'"], "nb:\n@", "\n"),
    "properties": (["a = @", "# @", "b = @ \\\n  @"], "@", "\n"),
    "xml": (['<string name="a">@</string>', "<!-- @ -->", '<string name="b">@ <b>@</b></string>'], "<resources>\n@\n</resources>", "\n"),
    "strings": (['"a" = "@";', "/* @ */"], "@", "\n"),
    "commit": (["@", "- @\n  @", "# @", "Signed-off-by: @"], "@", "\n\n"),
    "code": (["# @\n# @", 'def boka():\n    """@\n\n    @\n    """', 'frem = "@"'], "@", "\n\n"),
    "paragraphs": (["@", "- @"], "@", "\n"),
}  # fmt: skip
TYPED = [*'aeee  .,:*«»"-\n`[]$_<|#%}', "", "", "\n\n", "\r\n", "\n\nNy bok.\n\n"]
TYPED += [
    f" {word} "
    for word in [
        "boka",
        "boken",
        "frem",
        "fram",
        "kasta",
        "Lia",
        "sykell",
        "lammelår",
        "Torsen",
        "5%",
    ]
]
WITH_TERM = Settings(language="nb", terms=[{"use": "bok", "avoid": "browser"}])
EDITS = st.lists(
    st.tuples(
        st.floats(0, 1), st.sampled_from([0, 0, 1, 6]), st.sampled_from(TYPED), st.booleans()
    ),
    max_size=12,
)


def assert_as_fresh(text, edits, format):
    """Gives how many of the edits were read in part."""
    live, fresh, local = LiveText(LanguageRouter(WITH_TERM), "a.py"), Pipeline(BOKMAL, WITH_TERM), 0
    live.read(text, format)
    live.report()
    for share, removed, added, is_skipped in edits:
        at = int(share * len(text))
        text = text[:at] + added + text[at + removed :]
        document, anew = live.read(text, format), fresh.read(text, "a.py", format)
        assert list(document.blocks) == anew.blocks
        offsets = range(len(text) + 1)
        assert list(map(document.lines.locate, offsets)) == list(map(anew.lines.locate, offsets))
        for box, counts in anew.counts.by_box.items():
            assert document.counts.by_box[box] == counts
            assert box == UNANSWERED or list(document.counts.by_box[box]) == list(counts)
        # An editor does not wait for the findings of every version.
        if not (is_skipped and removed):
            assert list(live.report()) == fresh.report(anew)
        local += bool(live.edit)
    return local


def opened(text, format, language="nb"):
    live = LiveText(LanguageRouter(Settings(language=language)), "a.py")
    live.read(text, format)
    return live


def written(format, chance, length):
    ways, whole, joint = MARKUP[format]
    parts = joint.join(chance.choices(ways, k=length))
    return re.sub("@(?!kilde)", lambda _: chance.choice(SENTENCES), whole.replace("@", parts))


@settings(max_examples=100)
@given(
    st.lists(st.sampled_from(PARAGRAPHS), max_size=9), EDITS, st.sampled_from(["text", "markdown"])
)
def test_rechecking_after_edits_equals_a_fresh_check(paragraphs, edits, format):
    assert_as_fresh("\n\n".join(paragraphs), edits, format)


@pytest.mark.parametrize("format", FORMATS)
def test_it_does_so_in_every_format(format):
    chance, local = random.Random(format), 0
    for _ in range(4):
        edits = [
            (chance.random(), chance.choice([0, 0, 1, 6]), chance.choice(TYPED), not n % 5)
            for n in range(15)
        ]
        local += assert_as_fresh(written(format, chance, 7), edits, format)
    assert local >= 8


@pytest.mark.parametrize("format", FORMATS)
def test_a_word_that_changes_a_vote_leaves_other_findings_as_they_were(format):
    ways, whole, joint = MARKUP[format]
    texts = "En sykell.", "Vi så boka.", "Hun så på boken.", *["Ja, ja, ja."] * 500, "Vi så på den."
    source = whole.replace("@", joint.join(ways[0].replace("@", text, 1) for text in texts))
    live = opened(source.replace("@", "Ja."), format)
    first, second = live.report()
    live.read(live.document.source.replace("på den", "på boken"), format)
    kept, turned = live.report()
    assert live.edit and (second.text, turned.text) == ("boken", "boka")
    assert kept is first


def test_a_new_paragraph_moves_the_findings_after_it():
    live = opened("Først. Så.\n\nAndre avsnitt.\n\nTredje avsnitt.\n\nEn sykell.\n", "latex")
    assert [finding.line for finding in live.report()] == [7]
    live.read(live.document.source.replace("Først. ", "Først.\n\n"), "latex")
    assert (live.edit.old_blocks, live.edit.blocks) == (range(2), range(3))
    assert [finding.line for finding in live.report()] == [9]


def test_a_paragraph_that_parts_a_list_leaves_its_items_as_they_were():
    text = "- Vi kom hit.\n\n- Vi gikk dit. Så kom hun.\n\n- Vi ble her. \n\n- Vi dro.\n"
    edit = (text.index("Så") + 0.5) / len(text), 0, "\n\n", False
    assert assert_as_fresh(text, [edit], "markdown") == 1


def test_an_indented_paragraph_joins_the_list_before_it():
    text = "- Vi kom hit.\n\n  Vi gikk dit.\n\nVi ble her."
    assert_as_fresh(text, [((text.index("Vi ble") + 0.5) / len(text), 0, " ", False)], "typst")


def test_many_new_paragraphs_in_one_place_keep_their_order():
    edits = [(0.5, 0, f"\n\nVi så {word}.\n\n", False) for word in ["boka", "boken"] * 15]
    assert assert_as_fresh("\n\n".join(["Hun kom fram til oss."] * 9), edits, "text") > 20


@pytest.mark.usefixtures("nynorsk")
def test_typing_can_change_the_language_that_auto_chooses():
    router, text = LanguageRouter(Settings(language="auto")), "Jeg vet ikke hva hun sier. Så"
    live, languages = opened(text, "text", "auto"), []
    typed = "eg veit ikkje kva ho seier heller, og dei kjem ikkje frå skulen med noko til nokon"
    for word in typed.split():
        text += " " + word
        document = live.read(text, "text")
        assert document.language == router.read(text).language
        languages.append(document.language)
    assert (languages[0], languages[-1]) == ("nb", "nn")


def test_an_edit_that_reaches_further_analyses_only_what_has_changed():
    pipeline = Pipeline(BOKMAL, Settings())
    old = pipeline.read("Første avsnitt.\n\nAndre avsnitt.\n")
    new = pipeline.read("Nytt avsnitt.\n\n" + old.source, earlier=old)
    assert [a is b for a, b in zip(old.analyses, new.analyses[1:], strict=True)] == [True, True]


def inserted(text, before, added):
    return (text.index(before) + 0.5) / len(text), 0, added, False


@pytest.mark.parametrize("between", range(16, 22))
@pytest.mark.parametrize("edited", [0, 8, -1])
def test_a_new_paragraph_can_make_a_quotation_too_long_to_be_one(between, edited):
    inside = ["Vi så på boken. Ja da."] * between
    inside[edited] = "Vi så på boken. Her deles det."
    outside = ["Hun leste boka hele dagen."] * 30
    text = "\n\n".join([*outside, "«Han gikk hjem.", *inside, "Så sov han.»", *outside])
    assert_as_fresh(text, [inserted(text, "Her deles", "\n\n")], "text")


def test_a_question_turns_a_long_list_of_dashes_into_a_dialogue():
    lines = ["– Vi så på boken."] * 30
    text = "\n\n".join(
        ["Hun leste boka, og skrev om boka:", *lines, "– Vi så på den og gikk.", *lines]
    )
    assert_as_fresh(text, [inserted(text, " og gikk", "?")], "text")


def test_a_finding_follows_the_form_that_it_clashes_with_to_its_new_line():
    live = opened(
        "Vi så på boken.\n\nJa. Nei.\n\nNå. Så.\n\nDer lå boka, og boka var ny.\n", "text"
    )
    assert [place.line for finding in live.report() for place in finding.related] == [7]
    live.read(live.document.source.replace("Nå. ", "Nå.\n\n"), "text")
    assert live.edit
    assert [place.line for finding in live.report() for place in finding.related] == [9]


def test_a_text_is_parsed_once_however_often_its_analysis_is_put_off():
    router, seen = LanguageRouter(Settings(language="nb")), []

    def later(_, blocks):
        seen.append(blocks[0][0])
        raise InterruptedError

    live = LiveText(router)
    for text in ["En *sykell* her.", "En *sykell* her.", "En *sykkel* her."]:
        with pytest.raises(InterruptedError):
            live.read(text, "markdown", later)
    assert seen[0] is seen[1] and seen[2] == "En sykkel her."
