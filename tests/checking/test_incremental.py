"""Any series of edits ends with the findings of a fresh check."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from samsvar import Settings
from samsvar.checking.pipeline import Pipeline
from support import BOKMAL

PARAGRAPHS = [
    "Vi kasta ballen, og han hoppet over boka.",
    "Boken om Lia ligger her. Lia er bratt, og *sykell* står i [boka](a.md).",
    "Han må sender brevet fram til oss, og hun kommer frem.",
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
TYPED = [
    *'ae .,:*«»"-\n`[]$_<|#',
    *(
        "",
        " boka ",
        " boken ",
        " frem ",
        " kasta ",
        " Lia ",
        " sykell ",
        " lammelår ",
        "\n\n",
        "\r\n",
    ),
]
WITH_TERM = Settings(terms=[{"use": "bok", "avoid": "browser"}])
EDITS = st.lists(
    st.tuples(
        st.floats(0, 1), st.sampled_from([0, 0, 1, 6]), st.sampled_from(TYPED), st.booleans()
    ),
    max_size=12,
)


@settings(max_examples=250)
@given(
    st.lists(st.sampled_from(PARAGRAPHS), max_size=9), EDITS, st.sampled_from(["text", "markdown"])
)
def test_rechecking_after_edits_equals_a_fresh_check(paragraphs, edits, format):
    pipeline, fresh = Pipeline(BOKMAL, WITH_TERM), Pipeline(BOKMAL, WITH_TERM)
    document = pipeline.read("\n\n".join(paragraphs), "a", format)
    pipeline.report(document)
    for share, removed, added, is_skipped in edits:
        at = int(share * len(document.source))
        text = document.source[:at] + added + document.source[at + removed :]
        document = pipeline.read(text, "a", format, earlier=document)
        anew = fresh.read(text, "a", format)
        assert list(document.blocks) == anew.blocks
        offsets = range(len(text) + 1)
        assert list(map(document.lines.locate, offsets)) == list(map(anew.lines.locate, offsets))
        assert list(document.votes.counts.items()) == list(anew.votes.counts.items())
        # An editor does not wait for the findings of every version.
        if not (is_skipped and removed):
            assert pipeline.report(document) == fresh.report(anew)


@pytest.mark.parametrize("format", ["text", "markdown"])
def test_typing_in_a_paragraph_leaves_the_others_as_they_were(format):
    pipeline = Pipeline(BOKMAL, Settings())
    old = pipeline.read("En sykell.\n\nAndre avsnitt.\n\nTredje sykell.\n", "a", format)
    first, _ = pipeline.report(old)
    new = pipeline.read(old.source.replace("Andre", "Andre lange"), "a", format, old)
    assert new.edit.blocks == range(1, 2)
    assert [a is b for a, b in zip(old.analyses, new.analyses, strict=True)] == [True, False, True]
    assert pipeline.report(new)[0] is first


def test_an_edit_that_reaches_further_analyses_only_what_has_changed():
    pipeline = Pipeline(BOKMAL, Settings())
    old = pipeline.read("Første avsnitt.\n\nAndre avsnitt.\n")
    new = pipeline.read("Nytt avsnitt.\n\n" + old.source, earlier=old)
    assert [a is b for a, b in zip(old.analyses, new.analyses[1:], strict=True)] == [True, True]
