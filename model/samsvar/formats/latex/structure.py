"""Where LaTeX's groups, environments, formulas and comments begin and end."""

import re
from functools import cached_property

from samsvar.formats.markup.scanning import BLANK_LINE, Lookahead
from samsvar.formats.prose import Prose

#: Commands in whose argument %, $ and braces mean nothing.
VERBATIM = r"""\\(?:verb\*?|lstinline(?:\[[^\]\n]{0,200}\])?|mintinline\{\w+\})
                 (?P<fence>[^\w\s{\[*])[^\n]{0,500}?(?P=fence)"""
_VERBATIM_ENVIRONMENT = re.compile(
    r"(?:[BL]?[Vv]erbatim|lstlisting|minted|comment|filecontents|pycode|python|luacode)\*?"
)
_TOKEN = re.compile(
    rf"""{VERBATIM} | \\(?:url|href|path|nolinkurl)(?P<address>\{{[^{{}}\n]*+\}})
      | \\(?P<edge>begin|end)[ ]*+\{{(?P<name>[^{{}}\\\n]*+)\}}
      | \\[^\r\n] | %[^\r\n]* | [{{}}\[\]] | (?P<blank>{BLANK_LINE})""",
    re.VERBOSE,
)
_IN_FORMULA = re.compile(rf"\\[^\r\n]|%[^\r\n]*|[{{}}$]|{BLANK_LINE}")


class Structure:
    """Found in one pass, which also hands the comments to the prose."""

    def __init__(self, prose: Prose) -> None:
        self._source = prose.source
        self.ahead = Lookahead(prose.source)
        #: From a brace or bracket to the one that closes it, and from a \begin to its \end.
        self.closers: dict[int, int] = {}
        #: Where the preamble ends, if there is one.
        self.body_start = 0
        #: LaTeX reads nothing after the document, so writers keep notes there.
        self.body_end = len(prose.source)
        self._braces: list[int] = []
        #: The open square brackets, by the number of braces around them.
        self._brackets: dict[int, list[int]] = {}
        self._environments: dict[str, list[int]] = {}
        at = 0
        while token := _TOKEN.search(prose.source, at):
            at = token.end()
            if token["edge"]:
                at = self._environment(token)
            elif token["address"]:
                self.closers[token.start("address")] = at - 1
            elif token["blank"]:
                self._brackets.clear()
            elif token[0][0] == "%":
                prose.comment(*token.span())
            else:
                self._bracket(token[0], token.start())

    @cached_property
    def openers(self) -> dict[int, int]:
        return {closer: opener for opener, closer in self.closers.items()}

    def formula_end(self, start: int) -> int | None:
        """After the $ that closes a formula. One inside braces belongs to an inner formula."""
        while token := _IN_FORMULA.search(self._source, start):
            if token[0] == "$":
                return token.end()
            if token[0][0] in "}\r\n":
                break
            start = self.closers.get(token.start(), 0) + 1 if token[0] == "{" else 0
            start = max(start, token.end())
        return None

    def _bracket(self, mark: str, at: int) -> None:
        depth = len(self._braces)
        if mark == "{":
            self._braces.append(at)
        elif mark == "}" and depth:
            self._brackets.pop(depth, None)
            self.closers[self._braces.pop()] = at
        elif mark == "[":
            self._brackets.setdefault(depth, []).append(at)
        elif mark == "]" and self._brackets.get(depth):
            self.closers[self._brackets[depth].pop()] = at

    def _environment(self, token: re.Match[str]) -> int:
        name = token["name"]
        opened = self._environments.setdefault(name, [])
        if token["edge"] == "end":
            if opened:
                self.closers[opened.pop()] = token.start()
                self.body_end = token.start() if name == "document" else self.body_end
            return token.end()
        opened.append(token.start())
        if name == "document":
            self.body_start = self.body_start or token.start()
        elif _VERBATIM_ENVIRONMENT.fullmatch(name):
            end = self.ahead.find(re.escape(rf"\end{{{name}}}"), token.end(), len(self._source))
            if end:
                return end.start()
        return token.end()
