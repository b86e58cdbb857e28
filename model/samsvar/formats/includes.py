"""The other files that a source takes in."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple


class Include(NamedTuple):
    #: As it is written, but with any variables filled in.
    target: str
    start: int
    #: Whether it is first sought from the main file's folder, and not from that of its own file.
    is_from_main: bool = False
    #: Those to try, in order. "" is the name as it stands.
    endings: tuple[str, ...] = ("",)
    #: Whether it is no fault if there is no such file.
    is_optional: bool = False


#: The variables of the files that include a source. It adds its own.
Variables = dict[str, str]

_LATEX = re.compile(
    r"""%[^\n]* | \\verb\*?(?P<mark>[^a-zA-Z\s]).*?(?P=mark)
      | \\begin\{(?P<code>[vV]erbatim\*?|lstlisting|minted|comment)\}
            (?s:.*?)(?:\\end\{(?P=code)\}|\Z)
      | \\iffalse\b(?s:.*?)(?:\\fi\b|\\else\b|\Z)
      | \\(?P<command>input|include|subfile|subfileinclude)
            (?:\s*\{(?P<braced>[^{}]+)\} | [ ]+(?P<bare>[^\s{}%\\]+))
      | \\(?P<sub>sub)?(?:import|inputfrom|includefrom)\*?
            \s*\{(?P<folder>[^{}]*)\}\s*\{(?P<file>[^{}]+)\}
      | \\[^a-zA-Z]""",
    re.VERBOSE,
)
_ASCIIDOC = re.compile(
    r"""^(?P<fence>/{4,}|-{4,}|\.{4,}|\+{4,})[ \t\r]*$(?s:.*?)^(?P=fence)[ \t\r]*$
      | ^:(?P<name>[\w-]+):[ \t]+(?P<value>[^\r\n]*)
      | ^include::(?P<target>[^\[\s][^\[\r\n]*)\[(?P<options>[^\r\n]*)\]""",
    re.VERBOSE | re.MULTILINE,
)
_TYPST = re.compile(
    r"""(?<!:)//[^\n]* | /\*(?s:.*?)(?:\*/|\Z) | (?P<raw>`+)(?s:.*?)(?:(?P=raw)|\Z) | \\.
      | (?:\#|^[ \t]+)include[ (]+"(?P<target>[^"\n]+)" """,
    re.VERBOSE | re.MULTILINE,
)
_QUARTO = re.compile(
    r"""<!--(?s:.*?)(?:-->|\Z) | ^[ ]*(?P<fence>`{3,}|~{3,})(?s:.*?)(?:^[ ]*(?P=fence)|\Z)
      | ^[ \t]*\{\{<\s*include\s+(?:"(?P<quoted>[^"\n]+)"|(?P<target>[^\s>]+))\s*>\}\}""",
    re.VERBOSE | re.MULTILINE,
)
#: A directive, a comment or a literal block, with the lines that are indented under it.
_RST = re.compile(
    r"""^(?P<indent>[ ]*)
        (?:\.\.(?:[ ]+(?P<name>[\w-]+)::)?(?P<argument>(?:[ ][^\r\n]*)?)|\S.*::)\r?\n?
        (?P<body>(?:(?P=indent)[ \t]+.*\n?|[ \t]*\r?\n)*)""",
    re.VERBOSE | re.MULTILINE,
)
_RST_CONTAINERS = ("only", "note", "container", "admonition", "warning", "sidebar", "topic")
_TITLED = re.compile(r".*<(.+)>")


def includes(source: str, format: str, variables: Variables) -> Iterator[Include]:
    """Those that are commented out, or shown as code, are left out."""
    source = re.sub(r"\r(?!\n)", "\n", source)
    return _READERS[format](source, variables) if format in _READERS else iter(())


def may_include(format: str | None) -> bool:
    return format in _READERS


def _latex(source: str, _: Variables) -> Iterator[Include]:
    # The preamble takes in files of the TeX installation too.
    body = source.find("\\begin{document}")
    for found in _LATEX.finditer(source):
        target = found["braced"] or found["bare"]
        if found["file"]:
            target = f"{found['folder'].rstrip('/') or '.'}/{found['file']}"
        if target and "#" not in target:  # That is a macro's argument.
            is_own = found["sub"] or (found["command"] or "").startswith("subfile")
            is_optional = found.start() < body
            yield Include(target.strip(' "'), found.start(), not is_own, (".tex", ""), is_optional)


def _asciidoc(source: str, variables: Variables) -> Iterator[Include]:
    def filled(text: str) -> str:
        return re.sub(r"\{([\w-]+)\}", lambda name: variables.get(name[1], name[0]), text)

    for found in _ASCIIDOC.finditer(source):
        if found["name"]:
            variables[found["name"]] = filled(found["value"].strip())
        elif found["target"]:
            is_optional = bool(re.search(r"\bopt(?:ion)?s=\"?optional", found["options"]))
            yield Include(filled(found["target"]), found.start(), is_optional=is_optional)


def _typst(source: str, _: Variables) -> Iterator[Include]:
    return (Include(f["target"], f.start()) for f in _TYPST.finditer(source) if f["target"])


def _quarto(source: str, _: Variables) -> Iterator[Include]:
    for found in _QUARTO.finditer(source):
        if target := found["quoted"] or found["target"]:
            yield Include(target, found.start(), True)


def _rst(source: str, _: Variables) -> Iterator[Include]:
    at = 0
    while found := _RST.search(source, at):
        name, body = found["name"], found["body"]
        at = found.start("body") if name in _RST_CONTAINERS else found.end()
        target = (found["argument"] or "").strip()
        is_code = re.search(r"^\s*:(?:literal|code):", body, re.MULTILINE)
        # <isonum.txt> comes with docutils.
        if name == "include" and target and not is_code and not target.startswith("<"):
            yield Include(target, found.start(), True)
        elif name == "toctree":
            yield from _toctree(body, found.start("body"))


def _toctree(body: str, start: int) -> Iterator[Include]:
    for line in re.finditer(r"^[ \t]+([^:\s].*?)\s*$", body, re.MULTILINE):
        target = _TITLED.sub(r"\1", line[1])
        if target != "self" and "://" not in target:
            # Sphinx makes some pages itself, such as genindex.
            yield Include(target, start + line.start(1), False, (".rst", ".md", ""), True)


_READERS: Mapping[str, Callable[[str, Variables], Iterator[Include]]] = {
    "latex": _latex,
    "asciidoc": _asciidoc,
    "typst": _typst,
    "quarto": _quarto,
    "rst": _rst,
}
