"""Small Word files, made of bare XML."""

import zipfile

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
CONTENT = "application/vnd.openxmlformats-officedocument.wordprocessingml"


def r(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def p(*runs, style="", properties=""):
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{"".join(runs)}</w:p>'


def root(name, content="", namespace=WORD):
    return f'<w:{name} xmlns:w="{namespace}">{content}</w:{name}>'


def relations(*pairs, kinds=KINDS):
    """Each pair is a kind, or a whole type, and a target."""
    children = (
        f'<Relationship Id="rId{n}" Type="{kind if "/" in kind else f"{kinds}/{kind}"}" Target="{target}"/>'
        for n, (kind, target) in enumerate(pairs, 1)
    )
    return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(children)}</Relationships>'


def types(extra=""):
    return f"""<Types xmlns="{PACKAGE}/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="{CONTENT}.document.main+xml"/>{extra}</Types>"""


def package(body, **related):
    """The parts of a document, with the content of each related part by its kind."""
    return {
        "[Content_Types].xml": types(),
        "_rels/.rels": relations(("officeDocument", "word/document.xml")),
        "word/document.xml": root("document", f"<w:body>{body}</w:body>"),
        "word/_rels/document.xml.rels": relations(*((kind, f"{kind}.xml") for kind in related)),
        **{f"word/{kind}.xml": root(kind, content) for kind, content in related.items()},
    }


def store(contents, name="a.docx"):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as file:
        for part, content in contents.items():
            file.writestr(part, content)


def parts(name="a.docx"):
    with zipfile.ZipFile(name) as file:
        return {part: file.read(part) for part in file.namelist()}
