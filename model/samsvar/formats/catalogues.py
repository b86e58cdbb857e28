"""What the path of a catalogue of translations says of its language."""

import re
from pathlib import PurePath

from samsvar.languages.language import Language

#: A folder further up is more likely named by chance.
_NEAREST_FOLDERS = 3


def tag_of_catalogue(path: str, language: Language) -> str:
    """The tag in nb.json, messages_nb_NO.properties or nn/common.yml; "" if it is for elsewhere."""
    tag, file = language.table("neighbours")["declared"]["in_paths"], PurePath(path)
    folders = (
        re.fullmatch(rf"(?:values-)?({tag})(?:\.lproj)?", name)
        for name in file.parent.parts[::-1][:_NEAREST_FOLDERS]
    )
    found = re.search(rf"(?:^|[._-])({tag})$", file.stem) or next(filter(None, folders), None)
    return found[1] if found else ""
