"""The formats that samsvar reads. Each is a module with `read(prose)`, loaded when first used."""

from importlib import import_module
from pathlib import PurePath

from samsvar.errors import SamsvarError
from samsvar.text.prose import Prose

#: Each format's name, which is also its module's, with its file name extensions.
FORMATS = {
    "text": (".txt", ".text"),
    "markdown": (".md", ".markdown"),
}
_BY_EXTENSION = {extension: name for name, known in FORMATS.items() for extension in known}


def format_of(path: str) -> str | None:
    return _BY_EXTENSION.get(PurePath(path).suffix.lower())


def read_prose(source: str, format: str) -> Prose:
    if format not in FORMATS:
        raise SamsvarError(f"unknown format '{format}'; the formats are {', '.join(FORMATS)}")
    prose = Prose(source)
    import_module(f"{__name__}.{format}").read(prose)
    prose.end_block()
    return prose
