"""A language: a folder of data files, and the lexicon compiled for it."""

import json
import re
from functools import cache, cached_property
from pathlib import Path
from typing import Any
from zlib import crc32

from samsvar.lexicon.store import Lexicon

DEFAULT_LANGUAGE = "nb"
#: What gettext's template has, and the code for "undetermined".
_UNDECLARED = ("language", "ll", "und")


class Language:
    def __init__(self, folder: Path, other_lexicon: Path | None = None) -> None:
        self.folder = folder
        self.lexicon_path = other_lexicon or folder / f"{folder.name}.lexicon"
        #: The TOML files as JSON, which is far quicker to read. The build writes it.
        self.digest_path = folder / f"{folder.name}.digest"
        self.table = cache(self._read_table)
        self.grammar = cache(self._read_grammar)
        self.lexicon = cache(self._open_lexicon)
        self._is_built_in = other_lexicon is None

    @property
    def alphabet(self) -> str:
        """Its letters in lower case, as the inside of a character class."""
        return str(self.table("letters")["alphabet"])

    def is_foreign(self, declared: str) -> bool:
        """Whether markup declares another language: `lang="en"`, or LaTeX's name for it.

        An empty declaration, or one that a template fills in, says nothing.
        """
        name = _subtags(declared)[0]
        return name.isalpha() and name not in _UNDECLARED and not self.is_own(declared)

    def is_own(self, tag: str) -> bool:
        """Whether a language tag or a locale names this language."""
        name, *variants = _subtags(tag)
        table = self.table("neighbours")["declared"]
        return name in table["own"] and not set(variants).intersection(table["other_variants"])

    def digest(self) -> bytes:
        files = sorted(self.folder.glob("*.toml"))
        return json.dumps({crc32(f.read_bytes()): self.table(f.stem) for f in files}).encode()

    @cached_property
    def _digested(self) -> dict[str, dict[str, Any]]:
        """By the checksum of the file, so that one that has been edited since is read anew."""
        return json.loads(self.digest_path.read_bytes()) if self.digest_path.exists() else {}

    def _open_lexicon(self) -> Lexicon:
        if self._is_built_in:
            # The installer has checked it, and doing so again would slow every start.
            return Lexicon(self.lexicon_path, verify=False)
        return Lexicon(self.lexicon_path, base=_built_in(self.folder).lexicon())

    def _read_table(self, name: str) -> dict[str, Any]:
        data = (self.folder / f"{name}.toml").read_bytes()
        if table := self._digested.get(str(crc32(data))):
            return table
        import tomllib

        return tomllib.loads(data.decode())

    def _read_grammar(self, name: str) -> str:
        return (self.folder / f"{name}.twolevel").read_text(encoding="utf-8")


def _subtags(tag: str) -> list[str]:
    return re.split(r"[-_@.]", tag.strip(" \t\\\"'").lower())


def load_language(code: str = DEFAULT_LANGUAGE, lexicon: str = "") -> Language:
    """With `lexicon`, the path of another than its own. That is read anew: it may have changed."""
    folder = Path(__file__).with_name(code)
    return Language(folder, Path(lexicon)) if lexicon else _built_in(folder)


_built_in = cache(Language)
