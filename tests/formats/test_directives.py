import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "En sykell. <!-- samsvar: disable-line -->\nEn ⟦sykell⟧.",
        "<!-- samsvar: disable-next-line unknown-word -->\n\nEn sykell.\nEn ⟦sykell⟧.",
        "En ⟦sykell⟧. <!-- samsvar: disable-line mixed-style, house-style -->",
        "<!--samsvar: disable-->\nEn sykell.\n<!--samsvar: enable unknown-word-->\nEn ⟦sykell⟧, fram og frem.",
        "<!-- samsvar: disable unknown-word -->\nEn sykell.\n<!-- samsvar: enable -->\nEn ⟦sykell⟧.",
        "En snurrifax, snurrifaxfabrikken og en ⟦sykell⟧.\n\n<!-- samsvar: words kvirr snurrifax -->",
        "`<!-- samsvar: disable -->`\n\n    <!-- samsvar: disable -->\n\nEn ⟦sykell⟧.",
    ],
)
def test_a_comment_switches_rules_off_and_on(marked):
    expect(marked, format="markdown")


def test_in_plain_text_a_directive_may_stand_anywhere():
    expect("En sykell. [samsvar: disable-line]\nEn ⟦sykell⟧.")


def test_what_is_switched_off_does_not_vote():
    expect("Kom frem og frem. [samsvar: disable-line]\nKom fram.")
