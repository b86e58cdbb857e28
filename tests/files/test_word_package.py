"""Finding the parts of a Word file, and leaving a sound package behind."""

from xml.etree import ElementTree

import docx
import pytest

from support import found, run
from word_files import CONTENT, WORD, p, package, parts, r, relations, root, store, types

pytestmark = pytest.mark.usefixtures("folder")
STRICT = "http://purl.oclc.org/ooxml/wordprocessingml/main"
STRICT_KINDS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
BODY = p(r("Kom fram og fram og frem til en sykell."))


def attributes(part, name):
    return [child.get(name) for child in ElementTree.fromstring(parts()[part])]


def words():
    return [text for _, text in found()]


@pytest.mark.parametrize(
    ("target", "name"),
    [
        ("noter.xml", "tekst/noter.xml"),
        ("/annet/noter.xml", "annet/noter.xml"),
        ("../annet/./noter.xml", "annet/noter.xml"),
        ("NOTER.xml", "Tekst/Noter.XML"),
        ("mine%20noter.xml", "tekst/mine%20noter.xml"),
        ("bl%C3%A5.xml", "tekst/blå.xml"),
        ("blå.xml", "tekst/bl%c3%a5.xml"),
        ("noter.xml", "tekst\\noter.xml"),
    ],
)
def test_parts_are_found_by_their_relationships(target, name):
    hidden = '<w:style w:styleId="S"><w:rPr><w:vanish/></w:rPr></w:style>'
    store({
        "_rels/.rels": relations(("officeDocument", "/tekst/hoved.xml")),
        "tekst/hoved.xml": root("document", p(r("En sykell")) + p(r("Xqzt"), style="S")),
        "tekst/_rels/hoved.xml.rels": relations(("footnotes", target), ("styles", "s.xml"), ("header", "h.xml"), ("header", "./H.xml"), ("footer", "borte.xml")),
        name: root("footnotes", p(r("En mellding"))),
        "tekst/s.xml": root("styles", hidden),
        "tekst/h.xml": root("hdr", p(r("En addresse"))),
        "word/document.xml": root("document", p(r("En sykel"))),
        "word/header1.xml": root("hdr", p(r("En sykel"))),
    })  # fmt: skip
    assert words() == ["sykell", "mellding", "addresse"]


def test_an_external_target_is_no_part():
    contents = package(p(r("En bil")), header=p(r("En sykell")))
    rels = "word/_rels/document.xml.rels"
    store(contents | {rels: contents[rels].replace("Target=", 'TargetMode="External" Target=')})
    assert words() == []


def test_a_workbook_is_no_document():
    store(package("") | {"word/document.xml": "<workbook/>"})
    assert "not a .docx or .odt file (its main part is a 'workbook')" in run("check").stderr


def test_a_strict_document_stays_strict():
    store({
        "[Content_Types].xml": types(),
        "_rels/.rels": relations(("officeDocument", "hoved.xml"), kinds=STRICT_KINDS),
        "hoved.xml": f"<!--{' ' * 5000}-->" + root("document", BODY, STRICT),
        "_rels/hoved.xml.rels": relations(("endnotes", "n.xml"), kinds=STRICT_KINDS),
        "n.xml": root("endnotes", p(r("En mellding")), STRICT),
    })  # fmt: skip
    assert "Added 2 comments" in run("check", "--fix", "--comments").stderr
    assert attributes("_rels/hoved.xml.rels", "Type")[1] == f"{STRICT_KINDS}/comments"
    assert attributes("_rels/hoved.xml.rels", "Id") == ["rId1", "rId2"]
    assert attributes("comments.xml", f"{{{STRICT}}}author") == ["samsvar"] * 2


@pytest.mark.parametrize("is_there", [True, False])
@pytest.mark.parametrize(
    "override",
    [
        "",
        f"<Override PartName='/word/comments.xml' ContentType='{CONTENT}.comments+xml'/>",
        f'<Override ContentType="{CONTENT}.comments+xml" PartName="/WORD/Comment%73.xml"/>',
        '<Override PartName="/word/comments.xml" ContentType="application/xml"></Override>',
    ],
)
def test_the_comments_get_one_override(override, is_there):
    contents = package(BODY, comments="") if is_there else package(BODY)
    store(contents | {"[Content_Types].xml": types(override)})
    run("check", "--comments")
    assert attributes("[Content_Types].xml", "ContentType")[2:] == [f"{CONTENT}.comments+xml"]
    assert len(attributes("word/_rels/document.xml.rels", "Id")) == 1


def test_comments_go_to_the_related_part():
    rels = {"word/_rels/document.xml.rels": relations(("comments", "/WORD/mine%20ord.xml"))}
    store(package(BODY) | rels | {"word/mine%20ord.xml": root("comments")})
    before = parts().keys()
    run("check", "--comments")
    assert parts().keys() == before
    assert len(attributes("word/mine%20ord.xml", "id")) == 2
    assert attributes("[Content_Types].xml", "PartName")[2:] == ["/word/mine%20ord.xml"]


def test_another_part_with_the_usual_name_is_kept():
    store(package(BODY) | {"word/comments.xml": "<data/>"})
    run("check", "--comments")
    assert parts()["word/comments.xml"] == b"<data/>"
    assert len(list(docx.Document("a.docx").comments)) == 2


@pytest.mark.parametrize(
    "runs",
    [
        f'<r xmlns="{WORD}"><t>{{}}</t></r>',
        f'<x:r xmlns:x="{WORD}"><x:rPr><x:b/></x:rPr><x:t>{{}}</x:t></x:r>',
        "<r><t>{}</t></r>",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be"])
def test_what_is_written_is_in_words_namespace(runs, encoding):
    content = runs.format("Kom fram og fram og frem til en sykell på øya.")
    body = f'<document xmlns="{WORD}"><body><p>{content}</p></body></document>'
    store(package("") | {"word/document.xml": body.encode(encoding)})
    run("check", "--fix", "--comments")
    tree = ElementTree.fromstring(parts()["word/document.xml"])
    assert all(element.tag.startswith(f"{{{WORD}}}") for element in tree.iter())
    assert len(tree.findall(f".//*[@{{{WORD}}}id]")) == 5
    assert words() == ["sykell"]
