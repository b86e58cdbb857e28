import subprocess

import pytest

from support import BOKMAL, SAMSVAR, run


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "forms.tsv"
    assert run("export", "forms", "--output", str(path)).stdout == ""
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


def test_every_form_is_there_once_for_each_lexeme_and_slot(table):
    heading, *rows = table
    assert {len(row) for row in rows} == {len(heading)}
    cells = {
        (x.form(p, slot), x.lemma, str(x.number), slot)
        for x in BOKMAL.lexicon()
        for p in x.paradigms
        for slot in p.changes
    }
    assert {(*row[:3], row[5]) for row in rows} == cells
    assert len(rows) == len(cells)


def test_the_rows_of_a_word(table):
    rows = [dict(zip(table[0], row, strict=True)) for row in table if row[1] == "jente"]
    assert {(row["form"], row["class"], row["gender"], row["slot"]) for row in rows} == {
        ("jente", "noun", "f,m", "sg.ind"),
        ("jenta", "noun", "f", "sg.def"),
        ("jenten", "noun", "m", "sg.def"),
        ("jenter", "noun", "f,m", "pl.ind"),
        ("jentene", "noun", "f,m", "pl.def"),
    }


def test_homographs_share_the_frequency_of_their_form(table):
    shares = [float(row[-1]) for row in table if row[0] == "kastet"]
    assert len(shares) > 3
    assert sum(shares) == pytest.approx(1e6 * BOKMAL.lexicon().frequency("kastet"), rel=0.001)


def test_a_reader_of_standard_output_may_stop_early(table):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*SAMSVAR, "export", "forms"], **pipes) as process:
        lines = [process.stdout.readline().decode() for _ in range(50)]
        process.stdout.close()
        assert process.stderr.read() == b""
    assert lines == ["\t".join(row) + "\n" for row in table[:50]]
