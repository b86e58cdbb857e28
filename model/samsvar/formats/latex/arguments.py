"""Which arguments a LaTeX command has, and which of them are prose."""

import re

from samsvar.formats.latex.commands import Kind, Signature
from samsvar.formats.latex.structure import Structure
from samsvar.formats.markup.scanning import LETTER
from samsvar.formats.prose import Prose
from samsvar.formats.roles import Role

_ARGUMENT = re.compile(r"[ \t]*+(?:%[^\r\n]*+)?(?:\r?\n[ \t]*+)?(?=[{\[])")
# An argument of an unknown command is what the first of these signs says that it is.
_SIGN = rf"""(?x)(?P<prose>(?<![\\\w]){LETTER}{{2,}}+[.,:]?\s++{LETTER}{{2}} | \$
                          | \\(?:item|begin|emph|text(?:bf|it|sl)|[(\[]))
    | [=^] | (?<!\w)[a-zA-Z]_ | \\(?:d?frac|cdot|sqrt|text|left)\b"""
_WORD = re.compile(rf"{LETTER}+")
_LANGUAGE = re.compile(r"(?:\[[^\[\]\n]*+\])?\{([\w-]++)\}")


class Arguments:
    def __init__(self, prose: Prose, structure: Structure) -> None:
        self._source = prose.source
        self._declares_foreign = prose.declares_foreign
        self._structure = structure
        #: By the offset of each bracket of the arguments that have been seen coming.
        self.kinds: dict[int, Kind] = {}
        #: By the same offsets, for the commands that are known to give one.
        self.roles: dict[int, Role] = {}

    def mark(self, signature: Signature, at: int, role: Role | None = None) -> int:
        """Mark the arguments that follow an offset, and tell where they end."""
        source, braced = self._source, list(signature.braced)
        while (gap := _ARGUMENT.match(source, at)) and gap.end() in self._structure.closers:
            opener = gap.end()
            if source[opener] == "{" and braced:
                kind = braced.pop(0)
            elif source[opener] == "[" and (braced or not signature.braced):
                kind = signature.optional
            else:
                break
            self.kinds[opener] = self._judge(opener) if kind is Kind.UNKNOWN else kind
            if role:
                self.roles[opener] = role
            at = self._structure.closers[opener] + 1
        return at

    def guess(self, start: int, may_be_word: bool) -> bool:
        """Mark the arguments of an unknown command, and tell whether it has any."""
        source, closers, at = self._source, self._structure.closers, start
        while source.startswith(("{", "["), at) and at in closers:
            self.kinds[at] = self._judge(at)
            at = closers[at] + 1
        if may_be_word and at > start and source[start] == "{" and at == closers[start] + 1:
            is_word = _WORD.fullmatch(source, start + 1, at - 1)
            if is_word or self.kinds[start] is Kind.BLOCK:
                self.kinds[start] = Kind.INLINE
        return at > start

    def names_foreign_language(self, at: int) -> bool:
        argument = _LANGUAGE.match(self._source, at)
        return bool(argument and self._declares_foreign(argument[1]))

    def _judge(self, opener: int) -> Kind:
        sign = self._structure.ahead.find(_SIGN, opener, self._structure.closers[opener])
        return Kind.BLOCK if sign and sign["prose"] else Kind.OPAQUE
