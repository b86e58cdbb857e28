"""A language: a folder of data files, and the lexicon compiled for it."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from samsvar.lexicon.store import Lexicon


class Language:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.lexicon_path = folder / f"{folder.name}.lexicon"
        self.table = cache(self._read_table)
        self.lexicon = cache(lambda: Lexicon(self.lexicon_path))

    def _read_table(self, name: str) -> dict[str, Any]:
        return tomllib.loads((self.folder / f"{name}.toml").read_text(encoding="utf-8"))


BOKMAL = Language(Path(__file__).with_name("bokmal"))
