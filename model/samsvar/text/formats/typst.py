"""Typst, read by a scanner that keeps a stack of markup and code.

The official Python package only compiles, and the tree-sitter grammar has no wheel of its own.
"""

import re
from typing import NamedTuple

from samsvar.text.formats.scanning import BLANK_LINE, Lookahead, stand_in
from samsvar.text.prose import Prose

_NAME = r"[^\W\d][\w-]*+"
_STRING = r'(?<!\\)"(?:[^"\\]|\\[\s\S])*+"'
_EITHER_MODE = r"(?P<comment>//[^\r\n]*+|/\*) | (?P<raw>`++) | (?P<formula>\$)"
_MARKUP = re.compile(
    rf"""(?P<opaque>https?://[^\s\[\]<>]*[^\s\[\]<>.,;:!?] | (?<!\w)@[\w-]++(?:[.:][\w-]++)*+)
      | {_EITHER_MODE} | (?P<label><[\w.:-]++>)
      | \\u\{{(?P<code_point>[0-9a-fA-F]{{1,5}})\}} | \\(?P<escaped>\S?)
      | \#(?:context[ ]++)?
          (?:(?P<statement>let|set|show|import|include|return|(?P<branch>if|for|while))(?![\w-])
           | (?P<call>{_NAME}(?:\.{_NAME})*+|{_STRING}|(?=[({{\[])))
      | (?P<boundary>{BLANK_LINE}|(?<![^\r\n])[ \t]*+(?:(?P<heading>=++)|[-+/]|\d++\.)[ \t])
      | (?P<shorthand>~|---?|-\?) | [\[\]] | (?<![^\W_])[*_] | [*_](?![^\W_]) | (?P<newline>[\r\n])
    """,
    re.VERBOSE,
)
_CODE = re.compile(
    rf"""{_EITHER_MODE} | (?:\b(?P<prose_key>title|caption|alt):[ ]*+)?(?P<string>{_STRING})
      | [(){{}}\[\];\r\n]""",
    re.VERBOSE,
)
_METHOD = re.compile(rf"(?:\.{_NAME})++(?=[(\[])")
_ELSE = re.compile(r"[ \t]*+else\b")
_COMMENT_EDGE = re.compile(r"/\*|\*/")
_SHORTHANDS = {"~": " ", "--": "–", "---": "—", "-?": ""}
#: Functions whose content runs on with the sentence around it.
_INLINE = {"emph", "strong", "text", "underline", "highlight", "strike", "smallcaps", "link", "box"}


class _Frame(NamedTuple):
    is_code: bool
    #: What ends it. A statement ends with its line.
    closer: str
    #: The function that it is an argument of, if it follows a # directly.
    call: str | None = None
    quoted: bool = False


def read(prose: Prose) -> None:
    _Reader(prose).read()


class _Reader:
    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._ahead = Lookahead(prose.source)
        self._frames = [_Frame(False, "")]
        self._in_heading = False

    def read(self) -> None:
        prose, at = self._prose, 0
        while True:
            is_code = self._frames[-1].is_code
            token = (_CODE if is_code else _MARKUP).search(prose.source, at)
            if not is_code:
                prose.text(at, token.start() if token else len(prose.source))
            if not token:
                return
            if token["comment"]:
                at = self._comment(token)
            elif token["raw"] or token["formula"]:
                at = self._verbatim(token)
                if not is_code:
                    stand_in(prose, token.start(), at)
            else:
                at = self._code(token) if is_code else self._markup(token)

    def _comment(self, token: re.Match[str]) -> int:
        end, depth = token.end(), 0
        if token[0] == "/*":
            end = len(self._prose.source)
            for edge in _COMMENT_EDGE.finditer(self._prose.source, token.start()):
                depth += 1 if edge[0] == "/*" else -1
                if not depth:
                    end = edge.end()
                    break
        self._prose.comment(token.start(), end)
        return end

    def _verbatim(self, token: re.Match[str]) -> int:
        """The end of raw text or a formula. A mark that is never closed hides nothing."""
        mark, end = token[0], token.end()
        if mark == "``":
            return end
        is_long = len(mark) > 1 or self._prose.source[end : end + 1] in "\r\n"
        limit = len(self._prose.source) if is_long else self._ahead.paragraph_end(end)
        closer = self._ahead.find(r"(?<!\\)\$" if mark == "$" else mark, end, limit)
        return closer.end() if closer else end

    def _markup(self, token: re.Match[str]) -> int:
        prose, (start, end) = self._prose, token.span()
        if token["statement"]:
            self._push(True, "\n", call="if" if token["branch"] else None)
        elif token["call"] is not None:
            if token["call"] not in _INLINE and not prose.source.startswith("[", end):
                stand_in(prose, start, end)
            return self._arguments(token["call"], end)
        elif token["boundary"] or (token["newline"] and self._in_heading):
            prose.end_block()
            self._in_heading = bool(token["heading"])
        elif token[0] == "]" and self._frames[-1].closer == "]":
            return self._pop(end)
        elif token[0] == "[":
            prose.text(start, end)
            self._push(False, "]", call="[")
        elif token["newline"]:
            prose.text(start, end)
        elif token["opaque"]:
            stand_in(prose, start, end)
        elif token["shorthand"]:
            prose.decoded(_SHORTHANDS[token[0]], start, end)
        elif token["code_point"]:
            prose.decoded(chr(int(token["code_point"], 16)), start, end)
        elif token["escaped"] is not None:
            prose.decoded(token["escaped"] or " ", start, end)
        return end

    def _code(self, token: re.Match[str]) -> int:
        mark, closer = token[0], self._frames[-1].closer
        if token["prose_key"] and "\\" not in mark:
            self._prose.end_block()
            self._prose.text(token.start("string") + 1, token.end() - 1)
            self._prose.end_block()
        elif mark in ("(", "{", "["):
            self._open(mark, None)
        elif closer == "\n" and mark in ("\r", "\n", ";", "]"):
            self._frames.pop()
            return token.end() if mark == ";" else token.start()
        elif closer != "\n" and mark in (")", "}"):
            return self._pop(token.end())
        elif mark in ("\r", "\n") and self._is_abandoned(token.start()):
            self._frames.pop()
            return token.start()
        return token.end()

    def _is_abandoned(self, at: int) -> bool:
        """Code that nothing will ever close ends with its line."""
        closer = re.escape(self._frames[-1].closer)
        return not self._ahead.find(closer, at, len(self._prose.source))

    def _arguments(self, call: str, at: int) -> int:
        """Open the next part of a call in markup, as in #link("a")[b], if there is one."""
        source = self._prose.source
        if method := _METHOD.match(source, at):
            at = method.end()
        if source.startswith(("(", "["), at) or (not call and source.startswith("{", at)):
            self._open(source[at], call)
            return at + 1
        return at

    def _open(self, mark: str, call: str | None) -> None:
        if mark != "[":
            self._push(True, ")" if mark == "(" else "}", call)
            return
        if call not in _INLINE:
            self._prose.end_block()
        self._push(False, "]", call)
        self._prose.quoted = self._frames[-1].quoted

    def _push(self, is_code: bool, closer: str, call: str | None = None) -> None:
        quoted = self._frames[-1].quoted or call == "quote"
        self._frames.append(_Frame(is_code, closer, call, quoted))

    def _pop(self, end: int) -> int:
        frame = self._frames.pop()
        if frame.call == "[":
            self._prose.text(end - 1, end)
            return end
        if not frame.is_code and frame.call not in _INLINE:
            self._prose.end_block()
        self._prose.quoted = self._frames[-1].quoted
        # A condition or a loop ends with its body, and the sentence goes on.
        is_body = frame.closer != ")" and self._frames[-1].call == "if"
        if is_body and not _ELSE.match(self._prose.source, end):
            self._frames.pop()
        return end if frame.call is None else self._arguments(frame.call, end)
