"""A house's terms: the words to use, and those to avoid."""

from collections.abc import Iterable
from typing import NamedTuple

from samsvar.errors import SettingsError


class Term(NamedTuple):
    #: The first is the one to suggest first.
    use: tuple[str, ...]
    avoid: tuple[str, ...]
    reason: str
    fix: bool
    #: The code of the one language that it holds for, or "" for all.
    language: str
    #: Where the user wrote it, for a message.
    place: str


def require_consistent(terms: Iterable[Term]) -> None:
    """Of the terms that hold for one language."""
    used: dict[str, tuple[str, Term]] = {}
    avoided: dict[str, Term] = {}
    for term in terms:
        for word in term.use:
            other, earlier = used.setdefault(word.lower(), (word, term))
            # A capital at the start of a cell says nothing, unless the entry is there to pin it.
            if other[1:] != word[1:] or (other != word and not (term.avoid or earlier.avoid)):
                raise _clash(earlier, f"has '{other}'", term, f"has '{word}'")
        for word in term.avoid:
            if word in term.use:
                raise SettingsError(f"{term.place}: '{word}' is both to be used and to be avoided")
            earlier = avoided.setdefault(word.lower(), term)
            if earlier is not term and earlier.use and term.use and _first(earlier) != _first(term):
                asked = f"has '{earlier.use[0]}' for '{word}'"
                raise _clash(earlier, asked, term, f"has '{term.use[0]}'")
    for key in sorted(used.keys() & avoided.keys()):
        (word, user), avoider = used[key], avoided[key]
        if key not in map(str.lower, avoider.use):
            raise _clash(user, f"asks for '{word}'", avoider, "avoids it")


def _first(term: Term) -> str:
    return term.use[0].lower()


def _clash(first: Term, says: str, second: Term, but: str) -> SettingsError:
    return SettingsError(f"two terms contradict: {first.place} {says}, but {second.place} {but}")
