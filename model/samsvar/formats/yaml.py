"""A catalogue of translations in YAML. Only the values are prose."""

import re
from collections.abc import Iterator

import yaml

from samsvar.formats.markup.embedded import Embedded
from samsvar.formats.markup.translations import read_translation
from samsvar.formats.prose import Prose

_COMMENT = re.compile(r"(?<!\S)#[ \t]*+samsvar:[^\r\n]*+")
_NO_TEXT = re.compile(r"(?i:true|false|yes|no|on|off|null)|:\w+|[-+.:\d]+")
_DEEPEST = 100


def read(prose: Prose) -> None:
    prose.comments += [match.span() for match in _COMMENT.finditer(prose.source)]
    try:
        for token in _values(prose.source):
            _read_value(prose, token)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        prose.fault = f"not valid YAML: {error.problem} at line {line}"
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        prose.fault = f"not valid YAML: {str(error).splitlines()[0]}"


def _values(source: str) -> Iterator[yaml.ScalarToken]:
    """Tokens have exact places, but only the parser finds every fault."""
    is_key, depth = False, 0
    for token in yaml.scan(source):
        depth += isinstance(token, yaml.FlowSequenceStartToken | yaml.FlowMappingStartToken)
        depth -= isinstance(token, yaml.FlowSequenceEndToken | yaml.FlowMappingEndToken)
        if depth > _DEEPEST:
            raise ValueError("it is nested too deeply")
        if isinstance(token, yaml.ScalarToken) and not is_key:
            yield token
        if not isinstance(token, yaml.AnchorToken | yaml.TagToken):
            is_key = isinstance(token, yaml.KeyToken)
    for _ in yaml.parse(source):
        pass


def _read_value(prose: Prose, token: yaml.ScalarToken) -> None:
    start, end, value = token.start_mark.index, token.end_mark.index, Embedded(prose)
    if token.style == '"':
        value.escaped(start + 1, end - 1)
    elif token.style == "'":
        start += 1
        while (at := prose.source.find("''", start, end - 1)) >= 0:
            value.text(start, at)
            value.decoded("'", at, start := at + 2)
        value.text(start, end - 1)
    elif token.style:
        value.text(prose.source.find("\n", start, end) + 1 or end, end)
    elif not _NO_TEXT.fullmatch(token.value):
        value.text(start, end)
    value.read(read_translation)
