import pytest

TEXT = "😀 Boka er ny, boka er god, boka er min.\nHer er boken, og bokens pris. Kom fram og frem.\n"


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Change to 'boka'", TEXT.replace("boken,", "boka,")),
        ("Use 'boka' throughout", TEXT.replace("boken", "boka")),
        ("Keep 'boken' and change the others", TEXT.replace("oka", "oken")),
        ("Fix all variants", TEXT.replace("boken", "boka").replace("frem", "fram")),
    ],
)
async def test_an_action_edits_the_text(editor, title, expected):
    assert await editor.apply(editor.open("a.txt", TEXT), "boken", title) == expected


async def test_keeping_a_form_changes_the_other_words_of_a_mixed_style(editor):
    uri = editor.open("a.txt", "Vi hoppet og danset. Han kasta ballen.")
    kept = await editor.apply(uri, "kasta", "Keep 'kasta' and change the others")
    assert kept == "Vi hoppa og dansa. Han kasta ballen."
    editor.change(uri, "Boken lå der hele uken, og sannheta kom.")
    kept = await editor.apply(uri, "sannheta", "Keep 'sannheta' and change the others")
    assert kept == "Boka lå der hele uka, og sannheta kom."


async def test_only_is_honoured(editor):
    uri = editor.open("a.txt", TEXT)
    for only in ("source", "source.fixAll", "source.fixAll.samsvar"):
        assert list(await editor.actions(uri, "😀", [only])) == ["Fix all variants"]
    assert {a.kind for a in (await editor.actions(uri, "boken", ["quickfix"])).values()} == {
        "quickfix"
    }
    assert await editor.actions(uri, "boken", ["refactor", "source.fix"]) == {}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "En sykell.\nEn sykel.\n"),
        ("a.md", "En sykell.  \nEn sykel.\n"),
        ("a.md", "| En | To |\n|---|---|\n| en | sykell |\n| en | sykel |\n"),
    ],
)
async def test_a_line_can_be_ignored(editor, name, text):
    uri = editor.open(name, text)
    await editor.apply(uri, "sykell", "Ignore unknown-word on this line")
    await editor.flags(uri, "sykel")


async def test_a_notation_can_be_used_throughout(editor):
    uri = editor.open("a.txt", "Det er 1 %, 2 % og 3 %, men ikke 4% eller 5%.")
    fixed = await editor.apply(uri, "4%", "Use '20 %' throughout")
    assert fixed == "Det er 1 %, 2 % og 3 %, men ikke 4 % eller 5 %."
