"""Fuzz one reader of untrusted input. Needs `pip install atheris`.

    python bench/fuzz.py latex --seconds 120
    python bench/fuzz.py latex --replay .fuzz/latex/crash-1a2b

A reader may refuse its input with a SamsvarError. Any other exception is a fault, and so is a
broken invariant or an input that takes five seconds. The input is saved in .fuzz/TARGET/.
"""

import argparse
import ast
import io
import re
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import atheris

with atheris.instrument_imports(include=["samsvar", "samsvar_server"]):
    from samsvar import Checker, SamsvarError, Settings, check
    from samsvar.formats import FORMATS, read_prose
    from samsvar.formats.directives import Directives
    from samsvar.formats.layout import Formatting
    from samsvar.formats.lines import Lines
    from samsvar.languages.language import load_language
    from samsvar.lexicon import container
    from samsvar.lexicon.sources.ordbank import read_ordbank
    from samsvar.lexicon.sources.ordbank_tables import TableFile
    from samsvar.lexicon.store import Lexicon
    from samsvar.morphology.categorial.categories import category
    from samsvar.morphology.twolevel.grammar import Grammar
    from samsvar.morphology.twolevel.transducer import Transducer
    from samsvar_server.files.decoding import decode
    from samsvar_server.files.office import OfficeFile
    from samsvar_server.files.patterns import Patterns
    from samsvar_server.project.baseline import Baseline
    from samsvar_server.project.results import Entry, FileResult

    # The readers load on first use, which must happen while imports are instrumented.
    for _format in FORMATS:
        read_prose("", _format, load_language(), {})

ROOT = Path(__file__).parent.parent
MACROS = {"kode": ["text", "skip"], "begrep": ["skip", "text"]}
_CODE = FORMATS["code"].extensions
_ORDBANK = {
    "boying": b"BOY_GRUPPE\tBOY_NUMMER\tBOY_TEKST\nv\t1\tinf\nv\t2\tpret\n",
    "paradigme": b"PARADIGME_ID\tORDKLASSE\n109\tverb\n",
    "paradigme_boying": b"PARADIGME_ID\tBOY_GRUPPE\tBOY_NUMMER\tBOY_UTTRYKK\n"
    b"109\tv\t1\te++e\n109\tv\t2\ta+te\n",
    "lemma": b"LEMMA_ID\tGRUNNFORM\n1\trekke\n",
    "lemma_paradigme": b"LEMMA_ID\tPARADIGME_ID\tNORMERING\tTILDATO\n1\t109\tnormert\t4000\n",
}


def read_format(format: str, data: bytes) -> None:
    source = data.decode(errors="ignore")
    # Source code has a lexer for each extension.
    path = "a" + _CODE[len(data) % len(_CODE)] if format == "code" else ""
    prose = read_prose(source, format, load_language(), MACROS, path)
    reached, seen = 0, re.sub(r"\r(?!\n)", "\n", source)
    for block in prose.blocks:
        for piece in block.pieces:
            assert reached <= piece.source_start <= piece.source_end <= len(source)
            reached = piece.source_end
            held = seen[piece.source_start : piece.source_end]
            assert not piece.verbatim or block.text.startswith(held, piece.start)
        for word in re.finditer(r"[^\W\d_]+", block.text):
            start, end = block.source_range(*word.span())
            assert start < end
            assert block.rewritten(source, *word.span(), word[0]) in (source[start:end], None)
            block.rewritten(source, *word.span(), word[0][:-1] + "a")
    assert all(0 <= start < end <= len(source) for start, end in prose.comments)
    assert all(0 <= lock.start < lock.end <= len(source) for lock in prose.layout)
    Directives(Lines(source), prose.comments)


def read_directives(data: bytes) -> None:
    source = data.decode(errors="ignore")
    directives = Directives(Lines(source), read_prose(source, "text", load_language(), {}).comments)
    off = [directives.disables("unknown-word", at) for at in range(0, len(source) + 1, 7)]
    assert "disable" in source or not any(off)


def read_encoded(data: bytes) -> None:
    """--fix relies on getting the same bytes back."""
    for encoding in (None, "utf-16", "utf-8-sig", "mac-roman"):
        with suppress(SamsvarError):
            decoded = decode(data, "a.txt", encoding)
            assert decoded.encode(decoded.text) == data


def read_office(data: bytes) -> None:
    """The data is tried as a whole file, as the XML in one, and as damage to a sound archive."""
    files = [data, _zipped("word/document.xml", data), _zipped("content.xml", data)]
    damaged = bytearray(_zipped("content.xml", b"<p>En sykkel.</p>"))
    for place, byte in zip(data[:8:2], data[1:8:2], strict=False):
        damaged[place % len(damaged)] = byte
    for file in [*files, bytes(damaged)]:
        with suppress(SamsvarError):
            office = OfficeFile(file, "a.docx")
            prose = read_prose(office.text, "paragraphs", load_language(), {}, layout=office.layout)
            assert all(0 <= s.start <= s.end <= len(office.text) for s in prose.layout)
            if office.is_word and office.text:
                _edit(office)


def _edit(office: OfficeFile) -> None:
    """A comment changes no text, and a tracked change gives just the text that was asked for."""
    commented, _ = office.with_comments([(0, 1, "En <merknad>")])
    text = office.text
    is_free = not any(s.formatting is Formatting.LOCKED for s in office.layout)
    wanted = text.replace("e", "a&") if is_free else text
    try:
        assert OfficeFile(commented, "a.docx").text == text
        assert OfficeFile(office.with_text(wanted), "a.docx").text == wanted
    except SamsvarError as error:
        raise AssertionError("it cannot read what it wrote") from error


def _zipped(name: str, content: bytes) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def read_patterns(data: bytes) -> None:
    patterns = Patterns(ROOT, data.decode(errors="surrogateescape").splitlines())
    patterns.match(ROOT / "utkast/blå bok.md", is_folder=False)
    assert patterns.match(ROOT.parent, is_folder=True) is None


def read_baseline(data: bytes) -> None:
    """Whatever can be read can be brought up to date, and then holds the new finding."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "baseline.json")
        path.write_bytes(data)
        result = FileResult(f"{folder}/a.md", _entries(), 1, 0, "")
        baseline = Baseline.read(str(path))
        baseline.new(result)
        baseline.write([result])
        try:
            assert Baseline.read(str(path)).new(result) == []
        except SamsvarError as error:
            raise AssertionError("it cannot read what it wrote") from error


@cache
def _entries() -> list[Entry]:
    return [Entry.of(finding, "sykell") for finding in check("sykell")]


def read_words(data: bytes) -> None:
    """The tokenizer and every rule, with the text's first words as the word list too."""
    text = data.decode(errors="ignore")
    words = text.split()[:2] if data[:1] == b"+" else []
    checker = Checker(Settings(words=[word.lstrip("+") for word in words])) if words else None
    for finding in checker.check(text) if checker else check(text):
        assert text[finding.start : finding.end] == finding.text


def read_grammar(data: bytes) -> None:
    text = data.decode(errors="ignore")
    with suppress(SamsvarError):
        category.__wrapped__(text[:60])
    transducer = Transducer(Grammar(text))
    assert all(parse.surface == "tos" for parse in transducer.analyse("tos"))


def read_tables(data: bytes) -> None:
    """The data is spliced into one of the sound tables, at a place that its first bytes give."""
    tables = dict(_ORDBANK)
    name = list(tables)[sum(data[:1]) % len(tables)]
    at = sum(data[1:2]) % len(tables[name])
    tables[name] = tables[name][:at] + data[3:] + tables[name][at + sum(data[2:3]) % 9 :]
    assert read_ordbank({key: TableFile(key, table) for key, table in tables.items()}).articles


def read_lexicon(data: bytes) -> None:
    """As a whole file, as damage to a sound one, and as one section under a right checksum."""
    sections = dict(_sections())
    damaged = bytearray(container.pack(sections))
    for place, byte in zip(data[:8:2], data[1:8:2], strict=False):
        damaged[place] = byte
    sections[list(sections)[sum(data[:1]) % len(sections)]] = data[1:]
    with tempfile.TemporaryDirectory() as folder:
        for number, file in enumerate([data, damaged, container.pack(sections)]):
            (path := Path(folder, str(number))).write_bytes(file)
            with suppress(SamsvarError):
                Lexicon(path)


@cache
def _sections() -> dict[str, bytes]:
    sections = container.open_sections(load_language().lexicon_path)
    return {name: section.read()[:1000] for name, section in sections.items()}


class Target(NamedTuple):
    read: Callable[[bytes], None]
    #: Files to start from. A Python file gives each of its strings.
    seeds: str


TARGETS = {
    **{name: Target(partial(read_format, name), "tests/formats/test_*.py") for name in FORMATS},
    "directives": Target(read_directives, "tests/formats/test_directives.py"),
    "decoder": Target(read_encoded, "tests/files/test_decoding.py"),
    "office": Target(read_office, "tests/files/test_[ow]*.py"),
    "patterns": Target(read_patterns, "tests/project/test_like_git.py"),
    "baseline": Target(read_baseline, "examples/baseline.json"),
    "words": Target(read_words, "tests/rules/test_*.py"),
    "grammar": Target(read_grammar, "model/samsvar/languages/nb/words/*.twolevel"),
    "ordbank": Target(read_tables, "tests/cli/test_lexicon.py"),
    "lexicon": Target(read_lexicon, "tests/lexicon/test_container.py"),
}


def seeds(pattern: str) -> Iterator[bytes]:
    for file in sorted(ROOT.glob(pattern)):
        if file.suffix != ".py":
            yield file.read_bytes()
            continue
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield re.sub("[⟦⟧]", "", node.value).encode(errors="ignore")


def dictionary(samples: list[bytes]) -> str:
    """Coverage sees nothing inside a regular expression, so the fuzzer is told the syntax."""
    words = {word for sample in samples for word in re.findall(rb"[^\w\s]{0,4}\w*\W?", sample)}
    escaped = ("".join(f"\\x{byte:02x}" for byte in w) for w in sorted(words) if 1 < len(w) < 40)
    return "".join(f'"{word}"\n' for word in escaped)


def main() -> None:
    parser = argparse.ArgumentParser(description="Fuzz one reader of untrusted input.")
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=120)
    parser.add_argument("--replay", type=Path, metavar="FILE", help="run one saved input")
    options = parser.parse_args()
    target = TARGETS[options.target]

    def run(data: bytes) -> None:
        with suppress(SamsvarError):
            target.read(data)

    if options.replay:
        run(options.replay.read_bytes())
        return
    folder = ROOT / ".fuzz" / options.target
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    (folder.parent / ".gitignore").write_text("*\n")
    samples = list(seeds(target.seeds))
    for number, sample in enumerate(samples):
        (folder / f"corpus/seed-{number}").write_bytes(sample)
    (folder / "syntax").write_text(dictionary(samples), encoding="ascii")
    flags = [f"-max_total_time={options.seconds}", "-timeout=5", "-max_len=2048"]
    flags += [f"-dict={folder}/syntax", f"-artifact_prefix={folder}/", "-print_final_stats=1"]
    atheris.Setup([sys.argv[0], *flags, str(folder / "corpus")], run)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
