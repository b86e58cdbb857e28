"""What is protected, signed or locked is checked, but not changed, and the user is told why."""

from pathlib import Path

import pytest

from support import found, run, write
from word_files import PACKAGE, p, package, parts, r, relations, store

pytestmark = pytest.mark.usefixtures("folder")
BODY = p(r("Kom fram og fram og frem til en sykell."))
MAIN = ("officeDocument", "word/document.xml")
SIGNATURE = f"{PACKAGE}/relationships/digital-signature"


def restricted(edit, enforcement="1"):
    settings = f'<w:documentProtection w:edit="{edit}" w:enforcement="{enforcement}"/>'
    return package(BODY, settings=settings)


def final(value):
    return package(BODY) | {
        "_rels/.rels": relations(MAIN, ("custom-properties", "egne.xml")),
        "egne.xml": f'<Properties><property name="_MarkAsFinal"><bool>{value}</bool></property></Properties>',
    }


def signed(*signatures):
    return package(BODY) | {
        "_rels/.rels": relations(MAIN, (f"{SIGNATURE}/origin", "s/origin.sigs")),
        "s/origin.sigs": "",
        "s/_rels/origin.sigs.rels": relations(*((f"{SIGNATURE}/signature", s) for s in signatures)),
        **{f"s/{name}": "<Signature/>" for name in signatures},
    }


def changes():
    """Whether there is a tracked change, and whether there is a comment."""
    return b'<w:ins w:id="' in parts()["word/document.xml"], "word/comments.xml" in parts()


@pytest.mark.parametrize(
    ("contents", "why"),
    [
        (restricted("readOnly"), "protected against editing"),
        (restricted("forms", "true"), "protected against all but filling in forms"),
        (package(BODY, settings='<w:writeProtection w:hashValue="AA=="/>'), "write-protected"),
        (package(BODY, settings='<w:writeProtection w:recommended="on"/>'), "write-protected"),
        (final("true"), "marked as final"),
        (signed("en.xml"), "digitally signed"),
    ],
)
def test_a_protected_document_is_left_as_it_is(contents, why):
    store(contents)
    before = Path("a.docx").read_bytes()
    plain = run("check")
    assert plain.returncode == 1
    assert "--fix" not in plain.stderr
    for flag in ("--fix", "--comments", "--diff"):
        result = run("check", flag)
        assert result.returncode == 2
        assert f"a.docx: {why}" in result.stderr
    assert Path("a.docx").read_bytes() == before


@pytest.mark.parametrize(
    ("contents", "expected"),
    [
        (restricted("comments"), (False, True)),
        (restricted("trackedChanges"), (True, True)),
        (restricted("readOnly", "0"), (True, True)),
        (package(BODY, settings='<w:writeProtection w:recommended="0"/>'), (True, True)),
        (final("false"), (True, True)),
        (signed(), (True, True)),
    ],
)
def test_what_the_protection_allows_is_done(contents, expected):
    store(contents)
    result = run("check", "--fix", "--comments")
    assert changes() == expected
    assert result.returncode == (1 if all(expected) else 2)


def test_a_protected_document_without_findings_passes():
    store(restricted("readOnly") | {"word/document.xml": package("")["word/document.xml"]})
    assert run("check", "--fix", "--comments").returncode == 0


def control(properties, content):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


@pytest.mark.parametrize(
    ("properties", "expected", "why"),
    [
        ('<w:lock w:val="contentLocked"/>', (False, False), "a locked content control (2 findings)"),
        ('<w:lock w:val="sdtContentLocked"/>', (False, False), "a locked content control"),
        ("<w:group/>", (False, False), "a locked content control"),
        ("<w:dropDownList/>", (False, False), "set choices"),
        ("<w:dataBinding/>", (False, True), "bound to data"),
        ("<w:text/>", (True, False), "plain-text"),
        ('<w:lock w:val="sdtLocked"/>', (True, True), "Added 1 comment"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("is_block", [True, False])
def test_a_content_control_takes_what_it_allows(properties, expected, why, is_block):
    runs = control("", r("Kom frem til en sykell."))
    inner = control(properties, p(runs)) if is_block else p(control(properties, runs))
    store(package(p(r("Kom fram og fram.")) + inner))
    result = run("check", "--fix", "--comments")
    assert (changes(), result.returncode) == (expected, 1)
    assert why in result.stderr


def test_a_drawings_text_is_reported_but_gets_none_of_words_marks():
    drawing = '<a:p xmlns:a="urn:drawing"><a:r><a:t>Kom frem.</a:t></a:r></a:p>'
    store(package(p(r("Kom fram og fram."), f"<w:r><w:drawing>{drawing}</w:drawing></w:r>")))
    assert "no change is made in a drawing" in run("check", "--fix", "--comments").stderr
    assert changes() == (False, False)
    assert found() == [("a.docx", "frem")]


@pytest.mark.parametrize(
    ("name", "lock"),
    [("a.docx", ".~lock.a.docx#"), ("a.docx", "~$a.docx"), ("rapporten.docx", "~$pporten.docx")],
)
def test_a_document_that_is_open_is_left_as_it_is(name, lock):
    store(package(BODY), name)
    write({lock: "Kari"})
    before, result = parts(name), run("check", "--fix", "--comments", name)
    assert (result.returncode, parts(name)) == (2, before)
    assert f"has it open (see {lock})" in result.stderr
