"""Reading Word files as they are shown, and writing tracked changes and comments."""

import io
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import docx
import pytest

from samsvar_server.files.office import OfficeFile
from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")
STYLES = """<w:styles><w:style w:styleId="Sitat"><w:name w:val="Quote"/></w:style>
  <w:style w:styleId="Egen"><w:basedOn w:val="Sitat"/></w:style>
  <w:style w:styleId="Overskrift1"><w:name w:val="heading 1"/></w:style>
  <w:style w:styleId="INNH1"><w:name w:val="toc 1"/></w:style>
  <w:style w:styleId="Skjult"><w:rPr><w:vanish/></w:rPr></w:style></w:styles>"""


def r(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def p(*runs, style="", properties=""):
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{"".join(runs)}</w:p>'


def save(*paragraphs):
    with zipfile.ZipFile("a.docx", "w") as file:
        file.writestr("word/document.xml", f"<w:body>{''.join(paragraphs)}</w:body>")
        file.writestr("word/styles.xml", STYLES)


def parts(name="a.docx"):
    with zipfile.ZipFile(name) as file:
        return {part: file.read(part) for part in file.namelist()}


def field(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (p(r("Kom fram og fram.")) + p(r("Kom frem, sykell."), style="Egen"), ["sykell"]),
        (p(r("Kom fram og fram, "), r("kom frem", '<w:rStyle w:val="Sitat"/>')), []),
        (p(r("En "), r("sykell", "<w:noProof/>"), r(" og sykel", '<w:noProof w:val="0"/>')), ["sykel"]),
        (p(r("En syk"), r("xx", '<w:rStyle w:val="Skjult"/>'), r("kel.")), []),
        (p(r("Vi har en sykell her.", '<w:lang w:val="en-US"/>')), ["sykell"]),
        (p(r("Han sa "), r("the sykell is what they want", '<w:lang w:val="en-GB"/>')), []),
        (p(r("En syk"), properties="<w:rPr><w:del/></w:rPr>") + p(r("kel.")), []),
        (p(r("S"), properties='<w:framePr w:dropCap="drop"/>') + p(r("ykkelen er ny.")), []),
        (p(r("En sykell"), style="INNH1"), []),
        (p(field("begin"), "<w:r><w:instrText>TOC</w:instrText></w:r>", r("En sykell")) + p(r("En sykell"), field("end"), r(" og sykel")), ["sykel"]),
        (p("<mc:AlternateContent>", *["<mc:Choice>", p(r("En sykell")), "</mc:Choice>"] * 2, "</mc:AlternateContent>"), ["sykell"]),
    ],
)  # fmt: skip
def test_a_document_is_read_as_word_shows_it(body, words):
    save(body)
    assert [text for _, text in found()] == words


def test_a_finding_names_its_heading():
    save(p(r("Om turen"), style="Overskrift1"), p(r("En sykell.")))
    assert run("check").stdout.startswith("a.docx:2:4 (under 'Om turen'): error")


def test_anothers_insertion_is_reported_but_left_as_it_is():
    save(p(r("Kom fram og fram"), f'<w:ins w:author="Kari">{r(" og frem.")}</w:ins>'))
    before = Path("a.docx").read_bytes()
    assert "--fix" not in run("check").stderr
    assert run("check", "--fix").returncode == 1
    assert Path("a.docx").read_bytes() == before


def test_a_word_in_two_formats_keeps_both():
    save(p(r("Kom fram og fram og "), r("fre", "<w:b/>"), r("m.")))
    run("check", "--fix")
    xml = parts()["word/document.xml"].decode()
    assert re.findall(r"<w:(del|ins) .*?(<w:b/>).*?>(\w+)<", xml) == [
        ("del", "<w:b/>", "e"),
        ("ins", "<w:b/>", "a"),
    ]


def test_changes_are_tracked_and_comments_added_once():
    document = docx.Document()
    first = document.add_paragraph("Boka & boka er ny.\tHer er ")
    first.add_run("boken min").bold = True
    first.add_run(" og en sykell.")
    document.add_comment(first.runs[0], "Fint", author="Kari")
    document.save("a.docx")
    old, text = parts(), OfficeFile(Path("a.docx").read_bytes(), "a").text

    assert "Added 1 comment" in run("check", "--fix", "--comments").stderr
    data, new = Path("a.docx").read_bytes(), parts()
    assert OfficeFile(data, "a").text == text.replace("boken min", "boka mi")
    assert {part for part in new if new[part] != old[part]} == {
        "word/document.xml",
        "word/comments.xml",
    }
    xml = new["word/document.xml"].decode()
    rejected = re.sub(r"<w:ins .*?</w:ins>", "", xml)
    assert (
        "".join(re.findall(r"<w:(?:t|delText)\b[^>]*>([^<]*)", rejected))
        == "Boka &amp; boka er ny.Her er boken min og en sykell."
    )
    assert re.findall(r'<w:ins [^>]*"samsvar".*?<w:b/>.*?>(\w+)<', xml) == ["boka", "mi"]
    assert [(c.author, c.text) for c in docx.Document(io.BytesIO(data)).comments] == [
        ("Kari", "Fint"),
        ("samsvar", "'sykell' is not a known word; try 'sykkel'"),
    ]
    run("check", "--fix", "--comments")
    assert Path("a.docx").read_bytes() == data


def convert(name, kind, folder):
    profile = f"-env:UserInstallation={Path('profil').resolve().as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--writer",
        "--convert-to",
        kind,
        "--outdir",
        folder,
        name,
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=240)


@pytest.mark.skipif(not shutil.which("soffice"), reason="it needs LibreOffice")
def test_libreoffice_writes_what_samsvar_reads_and_opens_what_it_writes():
    write({"a.html": """<html lang="nb"><meta charset="utf-8"><h1>Blå tur</h1>
      <p>Vi kom fram og fram, og gikk <b>frem</b> til en sykell.</p>
      <blockquote>Kom frem, frem, frem.</blockquote>
      <p lang="en">They say that a sykell is what they want.</p></html>"""})  # fmt: skip
    convert("a.html", "odt:writer8", "ut")
    convert("ut/a.odt", "docx:MS Word 2007 XML", "ut")
    assert found("ut") == [
        (f"ut/a.{kind}", word) for kind in ("docx", "odt") for word in ("frem", "sykell")
    ]
    assert run("check", "ut").stdout.count("(under 'Blå tur')") == 4
    run("check", "--fix", "--comments", "ut/a.docx")
    convert("ut/a.docx", "odt", "tilbake")
    content = parts("tilbake/a.odt")["content.xml"].decode()
    kinds = re.findall(
        r"<(?:text:(insertion|deletion)|office:(annotation) )[^>]*>(?:<[^>]*>)*samsvar<", content
    )
    assert sorted(map("".join, kinds)) == ["annotation", "deletion", "insertion"]
    assert found("tilbake") == [("tilbake/a.odt", "sykell")]
