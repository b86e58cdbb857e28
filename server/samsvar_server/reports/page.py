"""The frame of a page for people: one file, with no script, that loads nothing."""

from collections.abc import Iterable, Iterator
from html import escape
from importlib.resources import files

from samsvar.languages.messages import ENGLISH
from samsvar_server.terminal import printable

POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def as_text(text: str) -> str:
    """A CI runner takes ##[ for a command, wherever on a line it stands."""
    return escape(printable(text)).replace("##", "#&#35;")


def page(
    title: str, language: str, body: Iterable[str], style: Iterable[str] = ()
) -> Iterator[str]:
    yield f'<!doctype html>\n<html lang="{language or ENGLISH}">\n<head>\n<meta charset="utf-8">\n'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
    yield f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">\n'
    yield f"<title>{as_text(title)}</title>\n<style>\n"
    yield files(__package__).joinpath("page.css").read_text(encoding="utf-8")
    yield from (f"{rule}\n" for rule in style)
    yield f"</style>\n</head>\n<body>\n<h1>{as_text(title)}</h1>\n"
    yield from (f"{line}\n" for line in body)
    yield "</body>\n</html>\n"
