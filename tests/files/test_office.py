import io
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from samsvar.formats.layout import Formatting
from samsvar_server.files.decoding import FileError
from samsvar_server.files.office import OfficeFile, xml
from samsvar_server.files.office import archive as archives
from support import expect, found, run, write


def archive(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in parts.items():
            file.writestr(name, content)
    return data.getvalue()


def text_run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def test_word_runs_are_joined_and_what_is_not_shown_is_left_out():
    body = f"""<w:body><w:p>{text_run("Blå")}<w:del>{text_run("slettet")}</w:del><w:ins>{text_run("bær")}</w:ins>
      <w:r><w:br/><w:instrText>PAGE</w:instrText></w:r>{text_run("her")}</w:p><w:p/>
      <w:tbl><w:tc><w:p>{text_run("Celle")}</w:p></w:tc></w:tbl>
      <mc:Fallback><w:p>{text_run("Kopi")}</w:p></mc:Fallback></w:body>"""
    data = archive(
        {"word/footnotes.xml": f"<w:p>{text_run('Note')}</w:p>", "word/document.xml": body}
    )
    assert OfficeFile(data, "a.docx").text == "Blåbær her\nCelle\nNote\n"


def test_italics_and_links_in_an_open_document_are_cited():
    content = """<office:text><office:automatic-styles><style:style style:name="T1">
      <style:text-properties fo:font-style="italic"/></style:style></office:automatic-styles>
      <text:p text:style-name="T1">Se <text:span text:style-name="T1">Sult</text:span> og <text:a>Pan</text:a>.</text:p></office:text>"""
    file = OfficeFile(archive({"content.xml": content}), "a.odt")
    assert [
        file.text[a:b] for a, b, formatting, _ in file.layout if formatting is Formatting.CITED
    ] == [
        "Sult",
        "Pan",
    ]


def test_an_open_document_note_follows_its_paragraph():
    content = """<office:text><text:tracked-changes><text:p>slettet</text:p></text:tracked-changes>
      <text:h>Blå<text:span>bær</text:span></text:h><text:p>En<text:note><text:note-citation>1</text:note-citation><text:p>Note</text:p></text:note><text:s/>til</text:p></office:text>"""
    assert OfficeFile(archive({"content.xml": content}), "a.odt").text == "Blåbær\nEn til\nNote\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "damaged"),
        (archive({"a.txt": ""}), "damaged"),
        (archive({"content.xml": "<p>"}), "damaged"),
        (archive({"content.xml": '<!DOCTYPE p [<!ENTITY a "b">]><p>&a;</p>'}), "damaged"),
        (archive({"content.xml": '<!DOCTYPE p [<!ATTLIST p a CDATA "b">]><p/>'}), "damaged"),
        (archive({"content.xml": "<p>" * 201}), "nested more than 200"),
        (archive({"content.xml": "<p>" + "<a/>" * 1000}), "over the limit of 1,000 XML elements"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "encrypted"),
        (archive({"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "encrypted"),
        (archive({"content.xml": " " * (2 << 20)}), "unpacks to more than 1 MB"),
    ],
    ids=[
        "empty",
        "other",
        "cut",
        "entities",
        "defaults",
        "deep",
        "dense",
        "word-password",
        "odt-password",
        "inflating",
    ],
)
def test_an_unreadable_file_is_named(data, message, monkeypatch):
    monkeypatch.setattr(archives, "LARGEST_XML", 1 << 20)
    monkeypatch.setattr(xml, "MOST_ELEMENTS", 1000)
    with pytest.raises(FileError, match=rf"^a\.odt: {message}"):
        OfficeFile(data, "a.odt")


def test_a_word_file_is_held_a_paragraph_at_a_time():
    formatted = '<w:r><w:rPr><w:b/><w:i/><w:sz w:val="22"/><w:lang w:val="nb-NO"/></w:rPr><w:t>Et ord</w:t></w:r>'
    body = f"<w:body>{f'<w:tr><w:tc><w:p>{formatted * 5}</w:p></w:tc></w:tr>' * 500}</w:body>"
    data = archive({"word/document.xml": body})
    tracemalloc.start()
    text = OfficeFile(data, "a.docx").text
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert text.count("\n") == 500
    assert peak < 8 * len(body)


def test_a_file_is_not_made_too_large_to_read(monkeypatch):
    monkeypatch.setattr(archives, "LARGEST_XML", 200)
    file = OfficeFile(archive({"word/document.xml": f"<w:p>{text_run('frem')}</w:p>"}), "a.docx")
    with pytest.raises(FileError, match="would grow to more than"):
        file.with_text("fram\n")


def test_the_extracted_text_is_checked_and_takes_directives():
    expect("En ⟦sykell⟧\n[samsvar: disable-next-line]\nEn sykell\n", format="paragraphs")


@pytest.mark.parametrize("flag", ["--fix", "--diff"])
def test_fixing_an_open_document_is_neither_promised_nor_done(folder, flag):
    data = archive({"content.xml": "<text:p>Kom fram og frem.</text:p>"})
    write({"a.ODT": data})
    assert found() == [("a.ODT", "frem")]
    assert "--fix" not in run("check").stderr
    write({"b.txt": "Kom fram og frem."})
    result = run("check", flag)
    assert result.returncode == 2
    assert "a.ODT: can be checked, but not fixed" in result.stderr
    assert Path("a.ODT").read_bytes() == data
    assert "fram og fram" in result.stdout + Path("b.txt").read_text()
