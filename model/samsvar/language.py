"""A language: a folder of data files, and the lexicon compiled for it."""

import json
from functools import cache, cached_property
from pathlib import Path
from typing import Any
from zlib import crc32

from samsvar.lexicon.store import Lexicon
from samsvar.twolevel.grammar import Grammar
from samsvar.twolevel.transducer import Transducer


class Language:
    def __init__(self, folder: Path, other_lexicon: Path | None = None) -> None:
        self.folder = folder
        self.lexicon_path = other_lexicon or folder / f"{folder.name}.lexicon"
        #: The TOML files as JSON, which is far quicker to read. The build writes it.
        self.digest_path = folder / f"{folder.name}.digest"
        self.table = cache(self._read_table)
        self.transducer = cache(self._read_grammar)
        # The installer has checked the built-in one, and doing so again would slow every start.
        self.lexicon = cache(lambda: Lexicon(self.lexicon_path, verify=bool(other_lexicon)))

    def digest(self) -> bytes:
        files = sorted(self.folder.glob("*.toml"))
        return json.dumps({crc32(f.read_bytes()): self.table(f.stem) for f in files}).encode()

    @cached_property
    def _digested(self) -> dict[str, dict[str, Any]]:
        """By the checksum of the file, so that one that has been edited since is read anew."""
        return json.loads(self.digest_path.read_bytes()) if self.digest_path.exists() else {}

    def _read_table(self, name: str) -> dict[str, Any]:
        data = (self.folder / f"{name}.toml").read_bytes()
        if table := self._digested.get(str(crc32(data))):
            return table
        import tomllib

        return tomllib.loads(data.decode())

    def _read_grammar(self, name: str) -> Transducer:
        path = self.folder / f"{name}.twolevel"
        return Transducer(Grammar(path.read_text(encoding="utf-8"), path.name))


BOKMAL = Language(Path(__file__).with_name("bokmal"))
