"""The text in the cells of an .xlsx file. Its parts have the same limits as a Word file's."""

import posixpath
import re
from collections.abc import Iterator, Sequence

from samsvar_server.files.decoding import FileError
from samsvar_server.files.office import DAMAGE
from samsvar_server.files.office.archive import Archive
from samsvar_server.files.office.xml import Element, LimitError, parse
from samsvar_server.files.tables import Row, Table

_WORKBOOK = "xl/workbook.xml"
_COLUMN = re.compile(r"[A-Z]{1,3}")
_ESCAPE = re.compile(r"_x([0-9A-F]{4})_")
#: Formatting may reach far beyond the table.
_MOST_COLUMNS = 200


def read_workbook(data: bytes, name: str) -> list[Table]:
    """The sheets that are not hidden."""
    try:
        archive = Archive(data, name)
        if _WORKBOOK not in archive.names:
            raise FileError(f"{name}: not an Excel workbook; save it as .xlsx or CSV")
        return list(_tables(archive))
    except LimitError as error:
        raise FileError(f"{name}: {error}") from error
    except DAMAGE as error:
        raise FileError(f"{name}: a damaged workbook: {error}") from error


def _tables(archive: Archive) -> Iterator[Table]:
    targets, strings = {}, []
    for relation in parse(archive.xml("xl/_rels/workbook.xml.rels")):
        part = posixpath.normpath(posixpath.join("/xl", relation.attributes["Target"]))[1:]
        targets[relation.attributes["Id"]] = part
        if relation.attributes["Type"].endswith("/sharedStrings"):
            strings = [_text(item) for item in parse(archive.xml(part))]
    listed = parse(archive.xml(_WORKBOOK)).find("sheets") or ()
    shown = [
        sheet.attributes for sheet in listed if "idden" not in sheet.attributes.get("state", "")
    ]
    for sheet in shown:
        rows = parse(archive.xml(targets[sheet["id"]])).find("sheetData") or ()
        yield Table(
            sheet["name"] if len(shown) > 1 else "",
            [
                Row(int(row.attributes.get("r", number)), _cells(row, strings))
                for number, row in enumerate(rows, start=1)
            ],
        )


def _cells(row: Element, strings: Sequence[str]) -> list[str]:
    cells: list[str] = []
    for cell in row:
        column = 0
        for letter in "".join(_COLUMN.findall(cell.attributes.get("r", ""))[:1]):
            column = 26 * column + ord(letter) - ord("A") + 1
        if column > _MOST_COLUMNS:
            break
        value, inline = cell.find("v"), cell.find("is")
        text = value.text if value else _text(inline) if inline else ""
        cells += [""] * (column - 1 - len(cells))
        cells.append(strings[int(text)] if text and cell.attributes.get("t") == "s" else text)
    return cells


def _text(item: Element) -> str:
    """Plain, or in runs that each have their formatting."""
    parts = (part if part.name == "t" else part.find("t") for part in item if part.name != "rPh")
    text = "".join([part.text for part in parts if part])
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
