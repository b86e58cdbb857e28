"""The language that markup declares: `lang="en"`, or the name that LaTeX's babel has for it."""

import re

from samsvar.language import BOKMAL


def is_foreign(declared: str) -> bool:
    """An empty declaration, or one that a template fills in, says nothing."""
    name, *variants = re.split(r"[-_@.]", declared.strip(" \t\\\"'").lower())
    table = BOKMAL.table("neighbours")["declared"]
    is_own = name in table["own"] and not set(variants).intersection(table["other_variants"])
    return name.isalpha() and not is_own
