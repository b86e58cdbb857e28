"""Typst, read by a scanner that keeps a stack of markup and code.

The official Python package only compiles, and the tree-sitter grammar has no wheel of its own.
"""

import re
from typing import NamedTuple

from samsvar.formats.markup.italics import mark_italics
from samsvar.formats.markup.scanning import Lookahead, stand_in
from samsvar.formats.prose import Prose, Purpose
from samsvar.formats.roles import Role
from samsvar.formats.typst import syntax


class _Frame(NamedTuple):
    is_code: bool
    #: What ends it. A statement ends with its line.
    closer: str
    #: The function that it is an argument of, if it follows a # directly.
    call: str | None = None
    quoted: bool = False
    #: Whether it is not prose, or in another language.
    muted: bool = False
    #: Whether its unnamed strings are prose.
    prints: bool = False
    #: Whether it holds the arguments of `#set text`, which go for the rest of the markup around.
    sets_text: bool = False
    #: That of the block that is under way.
    role: Role = Role.RUNNING
    #: That of a new paragraph in it, or in code that of its content and strings.
    inner_role: Role = Role.RUNNING
    #: That of the outermost open list. What is indented further is in one of its items.
    list_indent: int | None = None


def read(prose: Prose) -> None:
    mark_italics(prose, "_", 0, len(prose.source))
    _Reader(prose).read()


class _Reader:
    def __init__(self, prose: Prose) -> None:
        # What is muted is read like the rest, but into a prose that is thrown away.
        self._outputs = prose, Prose(prose.source, prose.language, {})
        self._ahead = Lookahead(prose.source)
        self._frames = [_Frame(False, "")]
        self._in_heading = False

    @property
    def _prose(self) -> Prose:
        return self._outputs[self._frames[-1].muted]

    def read(self) -> None:
        at = 0
        while True:
            prose, is_code = self._prose, self._frames[-1].is_code
            token = (syntax.CODE if is_code else syntax.MARKUP).search(prose.source, at)
            if not is_code:
                prose.text(at, token.start() if token else len(prose.source))
            if not token:
                self._outputs[0].end_block(self._frames[-1].role)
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
            for edge in syntax.COMMENT_EDGE.finditer(self._prose.source, token.start()):
                depth += 1 if edge[0] == "/*" else -1
                if not depth:
                    end = edge.end()
                    break
        self._outputs[0].comment(token.start(), end)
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
            return self._call(token["call"], start, end)
        elif token["boundary"] or (token["newline"] and self._in_heading):
            self._boundary(token)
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
            prose.decoded(syntax.SHORTHANDS[token[0]], start, end)
        elif token["code_point"]:
            prose.decoded(chr(int(token["code_point"], 16)), start, end)
        elif token["escaped"] is not None:
            prose.decoded(token["escaped"] or " ", start, end)
        return end

    def _boundary(self, token: re.Match[str]) -> None:
        frame, marker = self._frames[-1], token[0].strip()
        self._prose.end_block(frame.role)
        self._in_heading = bool(token["heading"])
        space = syntax.INDENT.match(self._prose.source, token.start() if marker else token.end())
        assert space
        indent, outer = len(space[1]), frame.list_indent
        if outer is None or indent <= outer:
            outer = indent if marker and not self._in_heading else None
        role = frame.inner_role if outer is None else Role.ITEM
        role = Role.HEADING if self._in_heading else role
        self._frames[-1] = frame._replace(role=role, list_indent=outer)

    def _interrupt(self) -> None:
        self._prose.role = self._frames[-1].role
        self._prose.interrupt()

    def _call(self, name: str, start: int, end: int) -> int:
        prose = self._prose
        if name in syntax.SCRIPTS:
            prose.opaque(start, end)
            return self._arguments(name, end, muted=True)
        if prose.source.startswith("[", end):
            if name not in syntax.APART and syntax.MID_SENTENCE.match(prose.source, start):
                name = "box"  # The author's own functions mostly mark a word.
        elif name not in syntax.INLINE:
            stand_in(prose, start, end)
        return self._arguments(name, end)

    def _string(self, token: re.Match[str]) -> None:
        prose, frame, key = self._prose, self._frames[-1], token["key"]
        if key == "lang" and frame.sets_text and len(self._frames) > 2:
            # Below the arguments lie the statement, and then the markup that it stands in.
            self._outputs[0].end_block(frame.role)
            is_foreign = self._outputs[0].declares_foreign(token["string"])
            self._frames[-3] = self._frames[-3]._replace(muted=is_foreign)
        elif key == "lang" and frame.call == "text":
            self._frames[-1] = frame._replace(
                muted=frame.muted or prose.declares_foreign(token["string"])
            )
        elif (key in syntax.PROSE_KEYS if key else frame.prints) and "\\" not in token[0]:
            is_inline = not key and frame.call in syntax.INLINE
            if not is_inline:
                self._interrupt()
            prose.text(token.start("string") + 1, token.end() - 1)
            if not is_inline:
                prose.end_block(Role.LABEL if key else frame.inner_role)

    def _code(self, token: re.Match[str]) -> int:
        mark, closer = token[0], self._frames[-1].closer
        if token["string"]:
            self._string(token)
        elif token["function"]:
            # A function in a statement is being set up or defined, and prints nothing.
            prints = token["function"] in syntax.PRINTERS and closer != "\n"
            self._push(True, ")", prints=prints)
            if role := syntax.ROLES.get(token["function"]):
                self._frames[-1] = self._frames[-1]._replace(inner_role=role)
            if self._prose.source.endswith("#set text(", 0, token.end()):
                self._frames[-1] = self._frames[-1]._replace(sets_text=True)
        elif mark in ("(", "{", "["):
            self._open(token.start(), None)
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

    def _arguments(self, call: str, at: int, muted: bool = False) -> int:
        """Open the next part of a call in markup, as in #link("a")[b], if there is one."""
        source = self._prose.source
        if method := syntax.METHOD.match(source, at):
            at = method.end()
        if source.startswith(("(", "["), at) or (not call and source.startswith("{", at)):
            self._open(at, call, muted)
            return at + 1
        return at + source.startswith(";", at)

    def _open(self, at: int, call: str | None, muted: bool = False) -> None:
        mark = self._prose.source[at]
        if mark != "[":
            self._push(True, ")" if mark == "(" else "}", call, muted, call in syntax.PRINTERS)
            return
        if call not in syntax.INLINE and not muted:
            self._interrupt()
        if call in syntax.CITING and (end := self._ahead.find(r"\]", at, len(self._prose.source))):
            self._prose.mark(Purpose.CITATION, at, end.start())
        self._push(False, "]", call, muted)
        self._prose.quoted = self._frames[-1].quoted

    def _push(
        self,
        is_code: bool,
        closer: str,
        call: str | None = None,
        muted: bool = False,
        prints: bool = False,
    ) -> None:
        outer = self._frames[-1]
        quoted = outer.quoted or call == "quote"
        role = outer.role
        if call in syntax.INLINE or call == "[":
            inner = outer.inner_role if not is_code else Role.LABEL
        else:
            inner = syntax.ROLES.get(call or "", outer.inner_role if outer.is_code else Role.LABEL)
            role = role if is_code else inner
        frame = _Frame(is_code, closer, call, quoted, muted or outer.muted, prints)
        self._frames.append(frame._replace(role=role, inner_role=inner))

    def _pop(self, end: int) -> int:
        frame = self._frames.pop()
        if frame.call == "[":
            self._prose.text(end - 1, end)
            return end
        if not (frame.is_code or frame.muted) and frame.call not in syntax.INLINE:
            self._prose.end_block(frame.role)
        self._prose.quoted = self._frames[-1].quoted
        # A condition or a loop ends with its body, and the sentence goes on.
        is_body = frame.closer != ")" and self._frames[-1].call == "if"
        if is_body and not syntax.ELSE.match(self._prose.source, end):
            self._frames.pop()
        return end if frame.call is None else self._arguments(frame.call, end, frame.muted)
