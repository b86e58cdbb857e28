from pathlib import Path

import pytest

from samsvar_server.project.wordlists import add_words, read_words
from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")
OFFICE = "OOoUserDict1\nlang: nb-NO\ntype: {}\n---\n"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("ord.txt", "sykell, blåresturant,\n"),
        ("ord.txt", "sykell blåresturant\n"),
        ("ord.txt", "sykell/AB\tblåresturant/C\n"),
        ("ord.csv", '\ufeff"sykell";"blåresturant"\r\n'),
        ("ord.dic", "2\nsykell/ab po:noun\nblåresturant/12,7\tst:desverre\n"),
        ("ord.dic", "2\nsykell/AB\nblåresturant/en\n".encode("latin-1")),
        ("ord.dic", "sykell\nblåresturant\n*desverre\n"),
        ("CUSTOM.DIC", "#LID 1044\r\nsykell\r\nblåresturant\r\n".encode("utf-16")),
        ("nb.pws", "personal_ws-1.1 nb 2 utf-8\nsykell\nblåresturant\n"),
        ("nb.utf-8.add", "/encoding=utf-8\nsykell/=\nblåresturant/?1\n#desverre\ndesverre/!\n"),
        ("standard.dic", OFFICE.format("positive") + "sy=kell\nblåresturant=\n"),
        ("cspell.txt", "# Ord\n~sykell\n*blåresturant*\n!desverre\n"),
        ("accept.txt", "[Ss]ykell\n(?i)blåresturant\n"),
    ],
)
def test_a_list_works_as_people_have_it(name, content):
    text = "Vi tok desverre en sykell til en blåresturant."
    write({"samsvar.toml": f'dictionaries = ["{name}"]', name: content, "a.md": text})
    assert found("a.md") == [("a.md", "desverre")]


def test_our_own_entries_keep_their_meaning_among_hunspells():
    write({"ord.dic": "5\nblorp/hus\nTCP/IP\nsykell/aeq\nkm\\/t/A\nZxorbel/S\n"})
    assert read_words("ord.dic") == ["blorp/hus", "TCP/IP", "sykell", "km/t", "Zxorbel"]
    write({"ord.txt": "2024\nblorp/huus\n"})
    assert read_words("ord.txt") == ["2024", "blorp/huus"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("cspell.json", '{\n  // Ord\n  "words": ["sykell"]\n}', "is JSON"),
        ("cspell.yaml", "words:\n  - sykell\n", "is YAML"),
        ("ord.rtf", "{\\rtf1 sykell}", "is rich text"),
        ("nb.aff", "SET UTF-8\n", "is Hunspell's affix file"),
        ("feil.dic", OFFICE.format("negative") + "sykell==sykkel\n", "is a list of wrong words"),
        ("nb.pws", "personal_ws-1.1 nb 1 tull\nsykell\n", "is declared to be in 'tull'"),
        ("ord.txt", "blåbær\nkjøre\n".encode("mac-roman"), "ambiguous; save it as UTF-8"),
    ],
)
def test_what_is_no_word_list_is_named(name, content, cause):
    write({"samsvar.toml": f'dictionaries = ["{name}"]', name: content, "a.md": "Hei."})
    result = run("check", "a.md")
    assert result.returncode == 2
    assert f"dictionaries: {name}" in result.stderr
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("name", "before", "after", "encoding"),
    [
        ("a.txt", "en, sykell", "en, sykell\nblå/X\n", "utf-8"),
        ("a.dic", "1\r\nsykell/AB\r\n", "2\r\nsykell/AB\r\nblå\\/X\r\n", "utf-8"),
        ("nb.dic", "1\nsykell/AB\n", "2\nsykell/AB\nblå\\/X\n", "latin-1"),
        ("a.dic", "#LID 1044\r\nsykell\r\n", "#LID 1044\r\nsykell\r\nblå/X\r\n", "utf-16"),
        ("a.pws", "personal_ws-1.1 nb 1\nsykell\n", "personal_ws-1.1 nb 2\nsykell\nblå/X\n", "latin-1"),
        ("a.add", "/encoding=latin1\nsykell/=\n", "/encoding=latin1\nsykell/=\nblå/X\n", "latin-1"),
    ],
)  # fmt: skip
def test_a_list_is_added_to_in_its_own_format(name, before, after, encoding):
    write({name: before.encode(encoding), "nb.aff": "SET ISO8859-1\n"})
    add_words(Path(name), ["sykell", "blå/X"])
    assert Path(name).read_bytes() == after.encode(encoding)
    assert read_words(name)[-2:] == ["sykell", "blå/X"]
