"""Changing a settings file, with its comments and other keys kept."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from samsvar import SettingsError
from samsvar_server.config import shown
from samsvar_server.files.writing import update_text

_ONE_LINE = 6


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
