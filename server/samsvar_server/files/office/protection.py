"""Why a Word document as a whole is not to be changed."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from samsvar_server.files.office.package import ROOT, Package
from samsvar_server.files.office.word_styles import is_true

_USUAL_SIGNATURE = re.compile(r"_xmlsignatures/[^/]+\.xml")
_PASSWORDS = ("hash", "hashValue", "password")


class Locks(NamedTuple):
    """What stands in the way of a tracked change, and of a comment; "" if nothing does."""

    change: str = ""
    comment: str = ""

    def within(self, outer: "Locks") -> "Locks":
        return Locks(outer.change or self.change, outer.comment or self.comment)


def whole(reason: str) -> Locks:
    return Locks(reason, reason)


#: By the editing that is allowed (ECMA-376, part 1, 17.15.1.29). Tracked changes are all we make.
_RESTRICTIONS = {
    "readOnly": whole("protected against editing"),
    "forms": whole("protected against all but filling in forms"),
    "comments": Locks(change="protected against all but comments"),
}


def protection(package: Package) -> Locks:
    if _is_signed(package):
        return whole("digitally signed (a change would void the signature)")
    if _is_final(package):
        return whole("marked as final")
    for settings in package.roots(package.of_body("settings")):
        if writing := settings.find("writeProtection"):
            if any(map(writing.attributes.get, _PASSWORDS)):
                return whole("write-protected by a password")
            if is_true(writing.attributes.get("recommended", "0")):
                return whole("write-protected (to be opened read-only)")
        editing = settings.find("documentProtection")
        if editing and is_true(editing.attributes.get("enforcement", "0")):
            return _RESTRICTIONS.get(editing.attributes.get("edit", ""), Locks())
    return Locks()


def lock_file(path: str) -> str:
    """The name of the file that LibreOffice or Word keeps beside a document that it has open."""
    file = Path(os.path.realpath(path))
    # Word's mark takes the place of the first letters of a long name.
    names = f".~lock.{file.name}#", "~$" + file.name[min(max(len(file.stem) - 6, 0), 2) :]
    return next((name for name in names if os.path.lexists(file.parent / name)), "")


def _is_signed(package: Package) -> bool:
    origins = package.targets(ROOT, "digital-signature/origin")
    is_related = any(package.related(origin, "digital-signature/signature") for origin in origins)
    return is_related or bool(package.named(_USUAL_SIGNATURE))


def _is_final(package: Package) -> bool:
    parts = package.related(ROOT, "custom-properties") + package.related(ROOT, "customProperties")
    return any(
        is_true(value.text)
        for properties in package.roots(parts)
        for custom in properties
        if custom.attributes.get("name") == "_MarkAsFinal"
        for value in custom
    )
