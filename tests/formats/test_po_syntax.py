import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        'msgid ""\nmsgstr "Language: LANGUAGE\\n"\n\nmsgid "a"\nmsgstr "En ⟦sykell⟧"',
        'msgid "a" msgstr "En ⟦sykell⟧" msgid "b" msgstr "To ⟦sykkler⟧"',
        'msgid\n"a"\nmsgstr\n"En ⟦sykell⟧"',
        'msgid "a"\nmsgid_plural "b"\nmsgstr [0] "En ⟦sykell⟧"\nmsgstr[ 1 ] "To ⟦sykkler⟧"',
        'domain "x"\nmsgctxt "meny"\nmsgid ""\nmsgstr "En ⟦sykell⟧"',
        'msgid "a"\nmsgstr "En fin syk\\\nkel og en ⟦sykell⟧"',
        'msgid ""\nmsgstr "Lang" "uage: nn\\n"\n\nmsgid "a"\nmsgstr "En sykell"',
    ],
)
def test_all_valid_syntax_is_read(marked):
    expect(marked, format="po")
