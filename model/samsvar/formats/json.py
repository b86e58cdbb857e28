"""A catalogue of translations in JSON. Only the values are prose."""

from samsvar.formats.markup.embedded import Embedded
from samsvar.formats.markup.json_strings import values_in
from samsvar.formats.markup.translations import read_translation
from samsvar.formats.prose import Prose

#: Such keys say something of the catalogue or of a message: "@@locale", "$schema", "_comment".
_ABOUT = ("@", "$", "_comment", "//")


def read(prose: Prose) -> None:
    prose.has_unicode_escapes = True
    for trail, start, end in values_in(prose):
        if any(isinstance(key, str) and key.startswith(_ABOUT) for key in trail):
            if start < end:
                prose.comment(start, end)
        else:
            value = Embedded(prose)
            value.escaped(start, end)
            value.read(read_translation)
