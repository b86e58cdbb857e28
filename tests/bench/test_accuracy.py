"""The readers and the arithmetic of the accuracy benchmark. No peer is run here."""

import gzip
from pathlib import Path

import accuracy
import flags
import pytest
from flags import Flag
from references import Error, read_errors, read_misspellings, read_treebank

from samsvar import SamsvarError
from support import run, write

pytestmark = pytest.mark.usefixtures("folder")


def row(number, form, word_class="_", misc="_"):
    return "\t".join([str(number), form, "_", word_class, *"_____", misc]) + "\n"


def read(reader, content):
    write({"data": content})
    return reader(Path("data"))


def test_a_treebank_gives_its_text_as_it_was_written():
    first = row("1-2", "harru") + row(1, "har") + row(2, "du") + row("2.1", "sett")
    first += row(3, "boka", misc="A=b|SpaceAfter=No") + row(4, "?") + "\n" + row(1, "Ja")
    documents = read(read_treebank, f"# newdoc id = a\n{first}\n# newdoc\n{row(1, 'Nei')}")
    assert [document.text for document in documents] == ["harru boka?\nJa\n", "Nei\n"]
    assert [token.start for token in documents[0].tokens] == [0, 6, 10, 12]


def test_a_misspelling_may_have_several_corrections():
    content = "# liste\nsykell\tsykkel\t#dobbel\r\nsykell\tsykel\nidag\ti dag\ni gjen\tigjen\n"
    assert read(read_misspellings, content) == {"sykell": {"sykkel", "sykel"}, "idag": {"i dag"}}


@pytest.mark.parametrize("reader", [read_treebank, read_misspellings])
@pytest.mark.parametrize(
    ("content", "message"), [("#\nord\n", ":2: not"), ("", "holds no"), (b"\xe5", "UTF-8")]
)
def test_other_data_is_an_error(reader, content, message):
    with pytest.raises(SamsvarError, match=message):
        read(reader, content)


def test_names_and_abbreviations_do_not_count_as_plain_words():
    words = [
        ("Kari", "_"),
        ("van", "PROPN"),
        ("bl.a.", "ADV"),
        ("sykell", "NOUN"),
        ("og", "_"),
        ("!", "_"),
    ]
    documents = read(read_treebank, "".join(row(n, *word) for n, word in enumerate(words, 1)))
    reported = flags.from_list("0.txt: Kari\nvan\nbl\na\nsykell\n")
    found = [*flags.located(reported, [documents[0].text]), Flag(0, 22, "og", rule="agreement")]
    found.append(Flag(0, 22, "og", rule="mixed-style"))
    assert accuracy.alarm_rates(found, documents) == ["2000.0", "10000.0", "2000.0"]


def test_only_a_finding_on_the_misspelling_counts_and_only_its_first_suggestion():
    corrections = {
        "sykell": {"sykkel"},
        "idag": {"i dag"},
        "xyzzy": {"hei"},
        "desverre": {"dessverre"},
    }
    report = "*\n& sykell 2 20: sykel, sykkel\n\n& idag 1 20: i dag\n\n# xyzzy 20\n\n& store 1 33: stor\n"
    errors = accuracy.in_sentences(corrections, "nb")
    found = flags.located(flags.from_ispell(report), [error.text() for error in errors])
    assert accuracy.correction_rates(list(found), errors) == ["75.0%", "25.0%"]


def test_each_marked_error_stands_alone_in_its_sentence():
    content = "Vi har {en}£{kjønn|et} {barne hage}${barnehage///hage}.\n{{a}${b} c}¥{c b}\nJa.\n"
    first, second = read(read_errors, content)
    assert first.text() == "Vi har en barnehage.\n"
    assert second == Error("Vi har et ", "barne hage", ".", ["barnehage", "hage"])


def test_an_older_treebank_is_read_from_gzip_with_its_spaces_guessed():
    forms = ["Ja", ",", "(", "nei", ")", "|"]
    content = gzip.compress("".join(row(*pair) for pair in enumerate(forms, 1)).encode())
    write({"whole.gz": content, "cut.gz": content[:-9]})
    assert read_treebank(Path("whole.gz"))[0].text == "Ja, (nei)\n"
    with pytest.raises(SamsvarError, match="not a whole gzip file"):
        read_treebank(Path("cut.gz"))


def test_a_word_that_is_not_in_the_text_is_an_error():
    with pytest.raises(SamsvarError, match="'ell' is reported"):
        list(flags.located([("ell", "")], ["sykell", "eller"]))


def test_the_reports_of_samsvar_and_cspell_give_the_same_flag():
    texts = ["Hei.\n", "Så gikk vi.\nHun har en addresse.\n"]
    write({"0.txt": texts[0], "1.txt": texts[1]})
    ours = flags.from_samsvar(run("check", "--format", "json").stdout, texts)
    theirs = "1.txt:2:12 - Misspelled word (addresse) Suggestions: [adresse*, address]\n"
    assert ours == flags.from_cspell(theirs, texts) == [Flag(1, 23, "addresse", "adresse")]
