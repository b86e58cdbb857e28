"""Path patterns in the syntax of .gitignore."""

import re
import warnings
from collections.abc import Iterable
from pathlib import Path

# Stars in a row mean no more than one, unless they are a whole part of the path.
_STARS = re.compile(r"(?<![^/!])(?P<part>\*\*)\**+(?![^/ ])|(?<!\\)\*{2,}+")
#: Matching takes exponential time in the number of stars, and no real pattern has more.
_MOST_STARS = 10


class Patterns:
    def __init__(self, folder: Path, lines: Iterable[str]) -> None:
        from pathspec import GitIgnoreSpec  # Slow to load, and most runs have no patterns.

        self._folder = folder
        self._spec = GitIgnoreSpec.from_lines([])
        for written in lines:
            line = _STARS.sub(lambda stars: stars["part"] or "*", written)
            if line.replace("**", "*").count("*") > _MOST_STARS:
                continue
            try:
                # Python warns of what "[[" may come to mean in a regular expression.
                with warnings.catch_warnings(action="ignore", category=FutureWarning):
                    self._spec += GitIgnoreSpec.from_lines([line])
            except (ValueError, re.error):
                continue  # As in git, a malformed pattern matches nothing.

    def match(self, path: Path, is_folder: bool) -> bool | None:
        """True if an absolute path is left out, False if it is let back in, None if unmentioned."""
        if path == self._folder or not path.is_relative_to(self._folder):
            return None
        name = path.relative_to(self._folder).as_posix()
        return self._spec.check_file(name + "/" if is_folder else name).include
