from hypothesis import given
from hypothesis import strategies as st

from samsvar import Settings
from samsvar.checking.pipeline import Pipeline
from support import BOKMAL

PIECES = [
    "Vi kasta ",
    "han hoppet ",
    "boka ",
    "boken ",
    "Lia ",
    "sykell ",
    ". ",
    "\n",
    "\n\n",
    "> ",
    "«",
    "```",
]
EDITS = st.lists(
    st.tuples(st.integers(0, 80), st.integers(0, 8), st.sampled_from(PIECES)), max_size=15
)


@given(EDITS, st.sampled_from(["text", "markdown"]))
def test_rechecking_after_edits_equals_a_fresh_check(edits, format):
    pipeline = Pipeline(BOKMAL, Settings())
    document = pipeline.read("", "a", format)
    for at, removed, added in edits:
        text = document.source[:at] + added + document.source[at + removed :]
        document = pipeline.read(text, "a", format, earlier=document)
        fresh = Pipeline(BOKMAL, Settings())
        assert pipeline.report(document) == fresh.report(fresh.read(text, "a", format))


def test_only_the_changed_paragraph_is_analysed_again():
    pipeline = Pipeline(BOKMAL, Settings())
    old = pipeline.read("Første avsnitt.\n\nAndre avsnitt.\n")
    new = pipeline.read("Aller første avsnitt.\n\nAndre avsnitt.\n", earlier=old)
    assert [a[1] is b[1] for a, b in zip(old.blocks, new.blocks, strict=True)] == [False, True]
