"""A language: a folder of data files, and the lexicon compiled for it."""

import json
import os
import re
import sys
from functools import cache, cached_property
from pathlib import Path
from typing import Any
from zlib import crc32

from samsvar.errors import LexiconError, NotInstalledError
from samsvar.lexicon.store import Lexicon

DEFAULT_LANGUAGE = "nb"
#: What gettext's template has, and the code for "undetermined".
_UNDECLARED = ("language", "ll", "und")


class Language:
    def __init__(self, folder: Path, other_lexicon: Path | None = None, mark: str = "") -> None:
        """`mark` is put before the name of each paradigm."""
        self.code = folder.name
        self.folder = folder
        #: The TOML files as JSON, which is far quicker to read. The build writes it.
        self.digest_path = folder / f"{self.code}.digest"
        self.table = cache(self._read_table)
        self.grammar = cache(self._read_grammar)
        self.lexicon = cache(self._open_lexicon)
        self._other_lexicon = other_lexicon
        self._mark = mark
        about = self._own_table("language")
        self.name: str = about["name"]
        #: The language whose files stand in for those that this one lacks.
        self.base = load_language(about["base"]) if "base" in about else None
        #: Whether the wheel carries its lexicon. The user installs the others.
        self.is_built_in = "packages" not in about

    @property
    def lexicon_path(self) -> Path:
        folder = self.folder if self.is_built_in else data_folder()
        return self._other_lexicon or folder / f"{self.code}.lexicon"

    @property
    def alphabet(self) -> str:
        """Its letters in lower case, as the inside of a character class."""
        return str(self.table("letters")["alphabet"])

    def marked(self) -> "Language":
        """The same, with paradigms whose names tell them from another language's."""
        return Language(self.folder, self._other_lexicon, self.table("language")["mark"])

    def file(self, name: str) -> Path:
        own = self.folder / name
        return self.base.file(name) if self.base and not own.exists() else own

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
        return json.dumps({crc32(f.read_bytes()): self._own_table(f.stem) for f in files}).encode()

    @cached_property
    def _digested(self) -> dict[str, dict[str, Any]]:
        """By the checksum of the file, so that one that has been edited since is read anew."""
        return json.loads(self.digest_path.read_bytes()) if self.digest_path.exists() else {}

    def _open_lexicon(self) -> Lexicon:
        path, command = self.lexicon_path, f"samsvar lexicon install {self.code}"
        if self._other_lexicon:
            lexicon = Lexicon(path, base=load_language().lexicon(), mark=self._mark)
            if (code := lexicon.language or DEFAULT_LANGUAGE) != self.code:
                raise LexiconError(f"{path}: the lexicon is for '{code}', and not for {self.name}")
            return lexicon
        if self.is_built_in:
            # The installer has checked it, and doing so again would slow every start.
            return Lexicon(path, verify=False, mark=self._mark)
        if not os.path.lexists(path):
            raise NotInstalledError(f"the {self.name} lexicon is not installed; run `{command}`")
        try:
            return Lexicon(path, mark=self._mark)
        except LexiconError as error:
            raise LexiconError(f"{error}; run `{command}` again") from error

    def _read_table(self, name: str) -> dict[str, Any]:
        inherited = self.base.table(name) if self.base else {}
        return inherited | self._own_table(name)

    def _own_table(self, name: str) -> dict[str, Any]:
        try:
            data = (self.folder / f"{name}.toml").read_bytes()
        except FileNotFoundError:
            return {}
        if table := self._digested.get(str(crc32(data))):
            return table
        import tomllib

        return tomllib.loads(data.decode())

    def _read_grammar(self, name: str) -> str:
        return self.file(f"{name}.twolevel").read_text(encoding="utf-8")


def data_folder() -> Path:
    """Where the user's installed lexicons are."""
    home = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA")
    usual = "~/Library/Application Support" if sys.platform == "darwin" else "~/.local/share"
    return Path(home or os.path.expanduser(usual), "samsvar")  # noqa: PTH111


def _subtags(tag: str) -> list[str]:
    return re.split(r"[-_@.]", tag.strip(" \t\\\"'").lower())


def load_language(code: str = DEFAULT_LANGUAGE, lexicon: str = "") -> Language:
    """With `lexicon`, the path of another than its own. That is read anew: it may have changed."""
    folder = Path(__file__).with_name(code)
    return Language(folder, Path(lexicon)) if lexicon else _built_in(folder)


_built_in = cache(Language)
