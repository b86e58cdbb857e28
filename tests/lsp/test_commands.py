import os
from pathlib import Path

import pytest

from support import write


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (b"annet", b"annet\nsnurrifax\n"),
        (b"# Ord\r\nannet\r\n", b"# Ord\r\nannet\r\nsnurrifax\r\n"),
        ("blå".encode("utf-16"), "blå\nsnurrifax\n".encode("utf-16")),
    ],
)
async def test_adding_a_word_keeps_the_list_whole_and_reaches_every_document(editor, before, after):
    write({"samsvar.toml": 'dictionaries = ["ord.txt"]', "ord.txt": before})
    first, second = editor.open("a.md", "En snurri&shy;fax."), editor.open("b.txt", "En snurrifax.")
    await editor.flags(second, "snurrifax")
    await editor.apply(first, "snurri", "Add 'snurrifax' to the project's word list")
    assert Path("ord.txt").read_bytes() == after
    await editor.flags(first)
    await editor.flags(second)


async def test_without_settings_a_word_goes_to_new_ones_or_to_the_users_list(editor):
    uri = editor.open("del/a.txt", "En snurrifax og en kvirrivitt.")
    await editor.apply(uri, "snurrifax", "Add 'snurrifax' to the project's word list")
    await editor.apply(uri, "kvirrivitt", "Add 'kvirrivitt' to your own word list")
    await editor.flags(uri)
    assert Path("samsvar.toml").read_text() == 'words = ["snurrifax"]\n'
    assert Path(os.environ["XDG_CONFIG_HOME"], "samsvar/words.txt").read_text() == "kvirrivitt\n"


async def test_pinning_replaces_the_pin_that_it_contradicts(editor):
    write({"samsvar.toml": '# Stil\nprefer = ["boka", "fram"]\n'})
    uri = editor.open("a.txt", "Vi går fremover og fram.")
    await editor.flags(uri, "fremover")
    await editor.apply(uri, "fremover", "Pin 'frem' in the settings")
    await editor.flags(uri, "fram")
    assert Path("samsvar.toml").read_text() == '# Stil\nprefer = ["boka", "frem"]\n'


async def test_what_is_no_word_is_refused(editor):
    await editor.execute("samsvar.addWord", editor.open("a.txt", ""), "to\nlinjer", "project")
    assert "is not a word" in editor.client.messages[0].message
    assert not Path("samsvar.toml").exists()
