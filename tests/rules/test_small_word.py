import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Kommunen har bestemt seg ⟦for→for å⟧ bygge en ny skole.",
        "Vi skal se på ⟦å det→det⟧ å finne ukjente størrelser.",
    ],
)
def test_a_missing_or_stray_word(marked):
    expect(marked, "small-word")


@pytest.mark.parametrize(
    "text",
    ["Det er boka jeg leste i sommer.", "Hun sa hun kom.", "Du trenger ikke komme i morgen."],
)
def test_a_word_that_may_be_left_out(text):
    expect(text)


def test_a_heading_may_be_terse():
    expect("# Kommunen har bestemt seg for bygge ny skole.", format="markdown")
