"""Changing a settings file, with its comments and other keys kept."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from samsvar import SamsvarError, SettingsError
from samsvar_server.files.writing import update_text
from samsvar_server.project.config import FILE_NAMES, Config, shown
from samsvar_server.project.wordlists import add_words

_ONE_LINE = 6


def settings_file(config: Config, folder: Path | None) -> Path:
    """The one in force, or else a new one in the folder."""
    if config.path is None and folder is None:
        raise SamsvarError("there is no folder to keep settings in; save the document first")
    return config.path or Path(folder or "", FILE_NAMES[0])


def add_project_words(config: Config, folder: Path | None, words: Iterable[str]) -> Path:
    """Add to the project's first word list, or else to `words` in its settings, and tell which."""
    if config.dictionaries:
        add_words(config.dictionaries[0], words)
        return config.dictionaries[0]
    path = settings_file(config, folder)
    add_to_list(path, "words", words)
    return path


def add_to_list(path: Path, key: str, values: Iterable[str], remove: Iterable[str] = ()) -> None:
    """Add values to a list in a settings file, which is made if there is none."""

    def edit(text: str) -> str:
        try:
            document = tomlkit.parse(text.replace("\r\n", "\n"))
        except TOMLKitError as error:
            raise SettingsError(f"{shown(path)}: not valid TOML: {error}") from error
        table: Any = document
        if path.name == "pyproject.toml":
            table = table.setdefault("tool", tomlkit.table(True)).setdefault("samsvar", {})
        if key not in table:
            table[key] = tomlkit.array()
        items = table[key]
        for value in remove:
            items.remove(value)
        items.extend(value for value in dict.fromkeys(values) if value not in items)
        if len(items) > _ONE_LINE and "\n" not in items.as_string():
            items.multiline(True)
        new = tomlkit.dumps(document)
        return new.replace("\n", "\r\n") if "\r\n" in text else new

    update_text(shown(path), edit)
