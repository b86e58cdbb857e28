import pytest

from samsvar.errors import LexiconError
from samsvar.lexicon.sources.bokmalsordboka import DATABASE
from samsvar.lexicon.store import Lexicon
from support import BOKMAL


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data[:-1], "damaged"),
        (lambda data: data[:8] + b"\x63" + data[9:], "upgrade samsvar"),
        (lambda data: data[:24] + b"?" + data[25:], "damaged"),
        (lambda data: b"", "not a samsvar lexicon"),
    ],
)
def test_a_bad_lexicon_is_refused_with_the_cause(tmp_path, damage, message):
    path = tmp_path / "bad.lexicon"
    path.write_bytes(damage(BOKMAL.lexicon_path.read_bytes()))
    with pytest.raises(LexiconError, match=message):
        Lexicon(path)


def test_a_data_file_that_is_not_the_pinned_one_is_refused():
    with pytest.raises(LexiconError, match="SHA-256"):
        DATABASE._replace(sha256="0" * 64).read()


def test_a_lexicon_in_use_holds_no_claim_on_its_file(tmp_path):
    path = tmp_path / "own.lexicon"
    path.write_bytes(BOKMAL.lexicon_path.read_bytes())
    lexicon = Lexicon(path)
    with path.open("r+b") as file:  # A mapping would show this.
        file.write(bytes(path.stat().st_size))
    assert lexicon.has("sykkel")
