"""Terms from the spreadsheets that editors keep."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from samsvar.languages.language import load_language
from samsvar.settings import LANGUAGES, TERM_KEYS, require_one_of, tidied
from samsvar.terms import Term
from samsvar_server.files.decoding import FileError, decode_setting
from samsvar_server.files.reading import read_bytes
from samsvar_server.files.tables import Row, Table, separated, separators, sheets

#: Before the name of a glossary that comes with samsvar.
_SHIPPED = "samsvar:"
#: The header stands among so many rows.
_TOP = 30
_BETWEEN_WORDS = re.compile(r"[,;|\r\n]|\s/\s")
_AROUND_WORD = " \"'\u200b\ufeff"
_BLANKS = ("", "-", "–", "—")


class _Vocabulary(NamedTuple):
    """What a glossary's headings and cells may say, in any of the languages."""

    columns: Mapping[str, str]
    answers: Mapping[str, bool]
    languages: Mapping[str, str]
    marks: str


def glossary_files(name: str, folder: Path) -> list[Path]:
    if not name.startswith(_SHIPPED):
        return [folder / name]
    shipped = [p for code in LANGUAGES for p in load_language(code).folder.glob("glossaries/*.csv")]
    require_one_of(
        "glossaries", name, sorted({_SHIPPED + p.stem for p in shipped}), "glossary name"
    )
    return [path for path in shipped if _SHIPPED + path.stem == name]


def read_glossary(path: str) -> list[Term]:
    data = read_bytes(path)
    tables = sheets(data, path)
    if tables is None:
        text = decode_setting(data, path).text
        # The right separator is the one that parts the headings.
        best = max(separators(text), key=lambda s: len(_header(separated(text, s, path))[1]))
        tables = [Table("", list(separated(text, best, path)))]
    terms, has_header = [], False
    for table in tables:
        number, columns = _header(table.rows)
        has_header = has_header or bool(columns)
        rows = table.rows[number + 1 :] if columns else []
        place = f"{path}, sheet '{table.name}', row " if table.name else f"{path}:"
        width = len(table.rows[number].cells) if columns and not data.startswith(b"PK") else 0
        terms += [term for row in rows for term in _terms(row, columns, width, place)]
    if not has_header:
        use, avoid = (load_language().terms.columns[key].split(",")[0] for key in TERM_KEYS[:2])
        raise FileError(
            f"{path}: no row is a header with a column 'use' or 'avoid' ('{use}' or '{avoid}')"
        )
    return terms


def _header(rows: Iterable[Row]) -> tuple[int, list[tuple[int, str]]]:
    """The first row with most headings, and the number and key of each. A title may have one."""
    best: tuple[int, list[tuple[int, str]]] = 0, []
    for number, row in enumerate(islice(rows, _TOP)):
        headings = (re.sub(r"\(.*|[\W_]+", " ", tidied(cell).lower()).strip() for cell in row.cells)
        keys = [_vocabulary().columns.get(heading.rstrip(" 0123456789")) for heading in headings]
        columns = [(at, key) for at, key in enumerate(keys) if key]
        if {"use", "avoid"}.intersection(keys) and len(best[1]) < min(len(columns), 2):
            best = number, columns
    return best


def _terms(row: Row, columns: list[tuple[int, str]], width: int, place: str) -> Iterator[Term]:
    place, vocabulary = f"{place}{row.number}", _vocabulary()
    cells = dict.fromkeys(TERM_KEYS, "")
    # Separators in the last cell, which its writer has not put in quotation marks.
    if width and "".join(row.cells[width:]).strip():
        if columns[-1][0] != width - 1 or columns[-1][1] not in ("avoid", "reason"):
            raise FileError(f'{place}: has more cells than the header; put "" around a cell')
        row = row._replace(cells=[*row.cells[: width - 1], ", ".join(row.cells[width - 1 :])])
    for at, key in columns:
        if at < len(row.cells):
            cells[key] += "\n" + row.cells[at]
    use, avoid = _words(cells["use"]), _words(cells["avoid"])
    headings = [vocabulary.columns.get(words[0].lower()) for words in (use, avoid) if words]
    if not headings or headings == ["use", "avoid"] or row.cells[0].startswith("# "):
        return  # An empty row, the header once more, or a comment.
    fix, language = cells["fix"].strip().lower(), cells["language"].strip().lower()
    if fix not in vocabulary.answers:
        raise FileError(f"{place}: '{fix}' in the column for fixing is neither yes nor no")
    if language not in vocabulary.languages:
        raise FileError(f"{place}: unknown language '{language}'; use {' or '.join(LANGUAGES)}")
    reason = tidied(cells["reason"])
    yield Term(use, avoid, reason, vocabulary.answers[fix], vocabulary.languages[language], place)


def _words(cell: str) -> tuple[str, ...]:
    if (word := cell.strip()).isalpha():
        return (tidied(word),)
    words = (tidied(word).strip(_vocabulary().marks) for word in _BETWEEN_WORDS.split(cell))
    return tuple([word for word in words if any(map(str.isalnum, word))])


@cache
def _vocabulary() -> _Vocabulary:
    columns = dict(zip(TERM_KEYS, TERM_KEYS, strict=True))
    answers = dict.fromkeys(("yes", "y", "true", "1", "x"), True)
    answers |= dict.fromkeys(("no", "false", "0", *_BLANKS), False)
    languages, marks = dict.fromkeys(_BLANKS, ""), _AROUND_WORD
    for code in LANGUAGES:
        language = load_language(code)
        table = language.terms
        columns |= {
            name.strip(): k for k, names in table.columns.items() for name in names.split(",")
        }
        answers |= dict.fromkeys(table.yes.split(), True) | dict.fromkeys(table.no.split(), False)
        languages |= dict.fromkeys([code, *table.names.split()], code)
        marks += language.quotations.opening + language.quotations.closing
    return _Vocabulary(columns, answers, languages, marks)
