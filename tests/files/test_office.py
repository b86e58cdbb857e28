import io
import zipfile

import pytest

from samsvar_server.files import office
from samsvar_server.files.decoding import FileError
from support import expect


def archive(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in parts.items():
            file.writestr(name, content)
    return data.getvalue()


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def test_word_runs_are_joined_and_what_is_not_shown_is_left_out():
    body = f"""<w:body><w:p>{run("Blå")}<w:del>{run("slettet")}</w:del><w:ins>{run("bær")}</w:ins>
      <w:r><w:br/><w:instrText>PAGE</w:instrText></w:r>{run("her")}</w:p><w:p/>
      <w:tbl><w:tc><w:p>{run("Celle")}</w:p></w:tc></w:tbl>
      <mc:Fallback><w:p>{run("Kopi")}</w:p></mc:Fallback></w:body>"""
    data = archive({"word/footnotes.xml": f"<w:p>{run('Note')}</w:p>", "word/document.xml": body})
    assert office.extract(data, "a.docx") == "Blåbær her\nCelle\nNote\n"


def test_an_open_document_note_follows_its_paragraph():
    content = """<office:text><text:tracked-changes><text:p>slettet</text:p></text:tracked-changes>
      <text:h>Blå<text:span>bær</text:span></text:h><text:p>En<text:note><text:note-citation>1</text:note-citation><text:p>Note</text:p></text:note><text:s/>til</text:p></office:text>"""
    assert office.extract(archive({"content.xml": content}), "a.odt") == "Blåbær\nEn til\nNote\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "damaged"),
        (archive({"a.txt": ""}), "damaged"),
        (archive({"content.xml": "<p>"}), "damaged"),
        (archive({"content.xml": '<!DOCTYPE p [<!ENTITY a "b">]><p>&a;</p>'}), "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "encrypted"),
        (archive({"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "encrypted"),
        (archive({"content.xml": " " * (2 << 20)}), "unpacks to more than 1 MB"),
    ],
    ids=["empty", "other", "cut", "entities", "word-password", "odt-password", "inflating"],
)
def test_an_unreadable_file_is_named(data, message, monkeypatch):
    monkeypatch.setattr(office, "LARGEST_XML", 1 << 20)
    with pytest.raises(FileError, match=rf"^a\.odt: {message}"):
        office.extract(data, "a.odt")


def test_the_extracted_text_is_checked_and_takes_directives():
    expect("En ⟦sykell⟧\n[samsvar: disable-next-line]\nEn sykell\n", format="paragraphs")
