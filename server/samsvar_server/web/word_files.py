"""A Word file's way through the server: in as bytes, and out with changes and comments."""

import signal
from pathlib import Path
from typing import NamedTuple

from samsvar import SamsvarError
from samsvar.checking.fix import fixed
from samsvar.languages.language import load_language
from samsvar.rules.language import not_installed
from samsvar_server.files.decoding import FileError
from samsvar_server.files.office import OfficeFile
from samsvar_server.files.reading import OFFICE
from samsvar_server.project.config import Configs, Overrides
from samsvar_server.reports import advice_on

#: The client's name for it is never used, lest it be taken for a path.
_NAME = "document.docx"


class Proofread(NamedTuple):
    data: bytes = b""
    comments: int = 0
    #: Why there is no file.
    fault: str = ""


def ignore_interrupts() -> None:
    """Ctrl-C reaches a helper process too, but is the server's to answer."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def proofread(data: bytes, overrides: Overrides, folder: Path) -> Proofread:
    """The safe fixes are tracked changes, and every other finding is a comment."""
    try:
        router = Configs(overrides).of_folder(folder).router
        file = OfficeFile(data, _NAME)
        if not file.is_word:
            return Proofread(fault="Only a Word file (.docx) can be given changes and comments.")
        document = router.read(file.text, _NAME, OFFICE, layout=file.layout)
        if code := document.not_installed:
            return Proofread(fault=not_installed(load_language(code)).text("en") + ".")
        pipeline = router.of(document.language)
        if not file.protection.change:
            file = OfficeFile(file.with_text(fixed(pipeline, {"": document}, {})[""]), _NAME)
            document = pipeline.read(file.text, _NAME, OFFICE, document, file.layout)
        messages = pipeline.settings.messages
        findings = pipeline.report(document)
        return Proofread(
            *file.with_comments((f.start, f.end, advice_on(f, messages)) for f in findings)
        )
    except SamsvarError as error:
        is_about_file = isinstance(error, FileError) and str(error).startswith(_NAME)
        return Proofread(fault=str(error) if is_about_file else "The server's settings are wrong.")
