"""XML as a tree that knows its bytes, so that an edit leaves all the others as they were."""

import codecs
import re
from collections.abc import Iterator
from xml.parsers import expat

_DEEPEST = 200
_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_DECLARED = re.compile(r"""\A<\?xml[^>]*?encoding=["']([\w-]+)["'][^>]*>""")


class Element:
    """Names are without their prefixes."""

    __slots__ = ("attributes", "children", "end", "inner", "name", "prefix", "start")

    def __init__(self, name: str, attributes: dict[str, str], start: int, inner: int) -> None:
        prefix, colon, self.name = name.rpartition(":")
        self.prefix = prefix + colon
        self.attributes = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        self.children: list[Element | str] = []
        #: Where its first tag starts, where that tag ends, and where its last tag ends.
        self.start, self.inner, self.end = start, inner, inner

    def __iter__(self) -> Iterator["Element"]:
        return (child for child in self.children if isinstance(child, Element))

    def find(self, *names: str) -> "Element | None":
        """The first child of a name, then its first child of the next, and so on."""
        found = next((child for child in self if child.name == names[0]), None)
        return found.find(*names[1:]) if found and names[1:] else found

    def value(self, *names: str, attribute: str = "val") -> str:
        found = self.find(*names)
        return found.attributes.get(attribute, "") if found else ""

    def descendants(self) -> Iterator["Element"]:
        for child in self:
            yield child
            yield from child.descendants()

    @property
    def text(self) -> str:
        return "".join(child for child in self.children if isinstance(child, str))


def as_utf8(xml: bytes) -> bytes:
    is_wide = xml.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    declared = _DECLARED.match(xml[:200].decode("latin-1"))
    encoding = "utf-16" if is_wide else declared[1] if declared else "utf-8"
    if codecs.lookup(encoding).name == "utf-8":
        return xml
    return _DECLARED.sub("", xml.decode(encoding)).encode()


def parse(xml: bytes) -> Element:
    """The root of a text in UTF-8."""
    stack = [Element("", {}, 0, 0)]
    parser = expat.ParserCreate("utf-8")

    def tag_end() -> int:
        tag = _TAG.match(xml, parser.CurrentByteIndex)
        return tag.end() if tag else parser.CurrentByteIndex

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > _DEEPEST:
            raise ValueError("it is nested too deeply")
        stack.append(Element(name, attributes, parser.CurrentByteIndex, tag_end()))
        stack[-2].children.append(stack[-1])

    def end(name: str) -> None:
        element = stack.pop()
        if not xml.endswith(b"/>", 0, element.inner):
            element.end = tag_end()

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda text: stack[-1].children.append(text)
    parser.EntityDeclHandler = _refuse_entity
    parser.Parse(xml, True)
    return next(iter(stack[0]))


def _refuse_entity(*declaration: object) -> None:
    """No word processor declares entities, and they can expand without bound."""
    raise ValueError("it declares XML entities")
