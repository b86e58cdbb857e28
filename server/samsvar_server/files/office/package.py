"""The parts of a Word file, as relationships lead to them (ECMA-376, part 2)."""

import posixpath
import re
from itertools import count
from urllib.parse import quote, unquote
from xml.sax.saxutils import quoteattr

from samsvar_server.files.office.archive import Archive
from samsvar_server.files.office.xml import Element, appended, parse

#: As the source of a relationship: the package itself.
ROOT = ""
_TYPES = "[Content_Types].xml"
_NAMESPACES = "http://schemas.openxmlformats.org/package/2006"
_NO_RELATIONS = f'<Relationships xmlns="{_NAMESPACES}/relationships"/>'.encode()
_NO_TYPES = f'<Types xmlns="{_NAMESPACES}/content-types"/>'.encode()
_USUAL_BODY = re.compile(r"word/document\d*\.xml")


class Package:
    """A part goes by its name in the archive."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._names = {_key(name): name for name in archive.names}
        bodies = self.related(ROOT, "officeDocument")
        #: Whether it is a mere archive of parts, which only their usual names tell apart.
        self.is_loose = not bodies
        #: The main part, or "" if this is no Word file.
        self.body = next(iter(bodies or self.named(_USUAL_BODY)), "")

    def xml(self, part: str, default: bytes = b"") -> bytes:
        return self._archive.xml(part) if self.has(part) else default

    def has(self, part: str) -> bool:
        return _key(part) in self._names

    def named(self, pattern: re.Pattern[str]) -> list[str]:
        return [name for key, name in self._names.items() if pattern.fullmatch(key)]

    def of_body(self, kind: str) -> list[str]:
        found = self.related(self.body, kind)
        if self.is_loose and not found:
            return self.named(re.compile(rf"word/{kind}\d*\.xml"))
        return found

    def roots(self, parts: list[str]) -> list[Element]:
        return [parse(self.xml(part)) for part in parts]

    def related(self, source: str, kind: str) -> list[str]:
        """The parts that are there. `kind` is the end of the type, which Strict has in common."""
        return list(filter(self.has, self.targets(source, kind)))

    def targets(self, source: str, kind: str) -> list[str]:
        folder = posixpath.dirname(source.replace("\\", "/"))
        relations = parse(self.xml(self._relations_of(source), _NO_RELATIONS))
        paths = (
            relation.attributes.get("Target", "").partition("#")[0].replace("\\", "/")
            for relation in relations
            if relation.attributes.get("Type", "").lower().endswith(f"/{kind.lower()}")
            and relation.attributes.get("TargetMode") != "External"
        )
        return sorted({self.part(posixpath.join("/", folder, path)) for path in paths if path})

    def part(self, path: str) -> str:
        """The name that the archive has for a part, or would give it."""
        name = posixpath.normpath(path.replace("\\", "/")).lstrip("/")
        return self._names.get(_key(name), name)

    def relating(self, source: str, kind: str, part: str) -> dict[str, bytes]:
        """The changed part that gives a source one more relationship, to a part beside it."""
        name = self._relations_of(source)
        xml = self.xml(name, _NO_RELATIONS)
        root = parse(xml)
        used = {relation.attributes.get("Id") for relation in root}
        free = next(new for n in count(1) if (new := f"rId{n}") not in used)
        target = _uri(part).rpartition("/")[2]
        relation = f'<{root.prefix}Relationship Id="{free}" Type="{kind}" Target="{target}"/>'
        return {name: appended(xml, root, relation)}

    def declaring(self, part: str, content_type: str) -> dict[str, bytes]:
        """The changed part, if any, that leaves a part with one `Override`, of this type."""
        name = self.part(_TYPES)
        xml = self.xml(name, _NO_TYPES)
        root = parse(xml)
        old = [child for child in root if _key(child.attributes.get("PartName", "")) == _key(part)]
        if len(old) == 1 and old[0].attributes.get("ContentType") == content_type:
            return {}
        override = f'Override PartName="/{_uri(part)}" ContentType={quoteattr(content_type)}'
        xml = appended(xml, root, f"<{root.prefix}{override}/>")
        for child in reversed(old):
            xml = xml[: child.start] + xml[child.end :]
        return {name: xml}

    def _relations_of(self, source: str) -> str:
        folder, name = posixpath.split(source.replace("\\", "/"))
        return self.part(posixpath.join(folder, "_rels", f"{name}.rels"))


def _key(name: str) -> str:
    """Names are the same whatever their case and escapes. Some programs write backslashes."""
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def _uri(part: str) -> str:
    return quote(part.replace("\\", "/").lstrip("/"), safe="/%!$()*+,;=@")
