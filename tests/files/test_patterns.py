from itertools import product
from pathlib import Path
from unicodedata import normalize

import pytest

from samsvar_server.files.patterns import Patterns


@pytest.mark.parametrize("pattern", ["på.md", "p?.md", "p[åø].md"])
@pytest.mark.parametrize(("typed", "stored"), list(product(["NFC", "NFD"], repeat=2)))
def test_a_letter_matches_however_it_is_composed(pattern, typed, stored):
    folder = Path.cwd()
    patterns = Patterns(folder, [normalize(typed, pattern)])
    assert patterns.match(folder / normalize(stored, "på.md"), False) is True
    assert patterns.match(folder / "paa.md", False) is None
