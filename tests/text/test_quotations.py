import pytest

from support import expect

NARRATION = "Vi hoppet og danset."


@pytest.mark.parametrize(
    "speech",
    [
        "– Vi kasta ballen og hoppa og dansa, sa hun.\n\n– Ja, vi venta.",
        "«Vi kasta ballen.\n\nOg vi hoppa og dansa og venta.»",
    ],
)
def test_other_peoples_words_neither_vote_nor_are_reported(speech):
    expect(f"{NARRATION}\n\n{speech}\n\nHan ⟦kasta→kastet⟧ en stein.", "mixed-style")


def test_a_list_item_is_the_writers_own():
    expect(f"{NARRATION}\n\n- Han ⟦kasta→kastet⟧ ballen.", "mixed-style", "markdown")


def test_dialogue_is_checked_for_spelling():
    expect("– Jeg har en ⟦sykell⟧, sa hun.")
