"""A language: a folder of data files, and the lexicon compiled for it."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from samsvar.lexicon.store import Lexicon
from samsvar.words.twolevel.grammar import Grammar
from samsvar.words.twolevel.transducer import Transducer


class Language:
    def __init__(self, folder: Path, other_lexicon: Path | None = None) -> None:
        self.folder = folder
        self.lexicon_path = other_lexicon or folder / f"{folder.name}.lexicon"
        self.table = cache(self._read_table)
        self.transducer = cache(self._read_grammar)
        # The installer has checked the built-in one, and doing so again would slow every start.
        self.lexicon = cache(lambda: Lexicon(self.lexicon_path, verify=bool(other_lexicon)))

    def _read_table(self, name: str) -> dict[str, Any]:
        return tomllib.loads((self.folder / f"{name}.toml").read_text(encoding="utf-8"))

    def _read_grammar(self, name: str) -> Transducer:
        path = self.folder / f"{name}.twolevel"
        return Transducer(Grammar(path.read_text(encoding="utf-8"), path.name))


BOKMAL = Language(Path(__file__).with_name("bokmal"))
