"""The lexicon as an HPSG lexicon, after chapter 6 of Hellebø's thesis.

A rule applies to an entry where their PTYPEs unify: where their groups share a paradigm.
"""

import re
from collections.abc import Iterable, Iterator
from importlib.resources import files

from samsvar.inspection.export.tdl_syntax import SPACE_CARD, Identifiers, definition, string, suffix
from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.subsets import nearest_supersets
from samsvar.paradigms.tree import Node, ParadigmTree

_MOST_NAMES = 6
_HEADING = ";;; -*- Mode: TDL; Coding: utf-8 -*-\n;;; Written by `samsvar export tdl`.\n\n"


def tdl_files(lexemes: Iterable[Lexeme]) -> dict[str, str]:
    """The text of each file, by its name."""
    grammar = _Grammar(ParadigmTree(lexemes, across_genders=False))
    types = {
        "signs.tdl": [grammar.signs],
        "paradigm-groups.tdl": grammar.group_types(),
        "categories.tdl": grammar.category_types(),
        "lexeme-types.tdl": grammar.lexeme_types(),
    }
    rules = {
        "suffix-rules.tdl": [SPACE_CARD, *grammar.rules(with_suffix=True)],
        "constant-rules.tdl": grammar.rules(with_suffix=False),
    }
    entries = {"lexicon.tdl": grammar.entries()}
    top = [
        *_including(":type", "", types),
        *_including(":instance", " :status lex-rule", rules),
        *_including(":instance", " :status lex-entry", entries),
    ]
    parts: dict[str, Iterable[str]] = {**types, **rules, **entries, "grammar.tdl": top}
    return {name: _HEADING + "".join(lines) for name, lines in parts.items()}


def _including(kind: str, status: str, names: Iterable[str]) -> list[str]:
    includes = (f":include {string(name.removesuffix('.tdl'))}.\n" for name in names)
    return [f":begin {kind}{status}.\n", *includes, f":end {kind}.\n"]


class _Grammar:
    def __init__(self, tree: ParadigmTree) -> None:
        self._tree = tree
        self._classes = sorted({paradigm.word_class for paradigm in tree.paradigms})
        self._inflection_groups = [node for node in tree.nodes if node.lexemes]
        self.signs = files(__package__).joinpath("signs.tdl").read_text(encoding="utf-8")
        self._names = Identifiers(re.findall(r"^(\S+) :=", self.signs, re.MULTILINE))

    def group_types(self) -> Iterator[str]:
        for node in self._tree.nodes:
            if len(node.paradigms) > _MOST_NAMES:
                yield f"; {' '.join(node.names)}\n"
            if node.parents:
                yield definition(self._group(node), map(self._group, node.parents))

    def category_types(self) -> Iterator[str]:
        for word_class in self._classes:
            yield definition(self._named(word_class, "head"), ["head"])
        # A lexeme of two genders has their disjunction, and a rule settles it.
        genders = {frozenset([paradigm.gender]) for paradigm in self._tree.paradigms}
        genders.update(map(_genders, self._inflection_groups))
        for members, above in nearest_supersets(sorted(genders, key=sorted)).items():
            yield definition(self._gender(members), [*map(self._gender, above)] or ["gender"])
        slots = dict.fromkeys(slot for p in self._tree.paradigms for slot in p.changes)
        for tag in dict.fromkeys(tag for slot in slots for tag in slot.split(".")):
            yield definition(self._named(tag, "tag"), ["slot"])
        for slot in slots:
            tags = (self._named(tag, "tag") for tag in slot.split("."))
            yield definition(self._named(slot, "slot"), tags)

    def lexeme_types(self) -> Iterator[str]:
        for word_class in self._classes:
            for sign in ("lexeme", "word"):
                head = self._named(word_class, "head")
                yield definition(self._named(word_class, sign), [sign], HEAD=head)
            for kind in ("suffixed", "unchanged"):
                word = self._named(word_class, "word")
                yield definition(self._named(word_class, kind), [word, kind])
        for node in self._inflection_groups:
            yield definition(
                self._lexeme_type(node),
                [self._named(node.lexemes[0].word_class, "lexeme")],
                GENDER=self._gender(_genders(node)),
                PTYPE=self._group(node),
            )

    def rules(self, *, with_suffix: bool) -> Iterator[str]:
        owners = {rule: node for node in self._tree.nodes for rule in node.rules}
        for rule in sorted(rule for rule in owners if any(rule.change) == with_suffix):
            word_class, gender, slot, change = rule
            name = "-".join(filter(None, [word_class, gender, slot, change.name]))
            yield definition(
                self._names.new(f"{name}_{'irule' if with_suffix else 'rule'}"),
                [self._named(word_class, "suffixed" if with_suffix else "unchanged")],
                suffix(change) if with_suffix else "",
                SLOT=self._named(slot, "slot"),
                GENDER=self._gender(frozenset([gender])),
                PTYPE=self._group(owners[rule]),
            )

    def entries(self) -> Iterator[str]:
        types = {x: self._lexeme_type(n) for n in self._inflection_groups for x in n.lexemes}
        for lexeme in sorted(types, key=lambda lexeme: lexeme.number):
            name = self._names.new(f"{lexeme.lemma}_{lexeme.word_class}")
            yield definition(name, [types[lexeme]], STEM=f"< {string(lexeme.lemma)} >")

    def _named(self, name: str, kind: str) -> str:
        return self._names.of((kind, name), f"{name.replace('.', '-')}-{kind}")

    def _gender(self, genders: frozenset[str]) -> str:
        return self._named("-or-".join(gender or "no" for gender in sorted(genders)), "gender")

    def _group(self, node: Node) -> str:
        if node is self._tree.top:
            return "ptype"
        names = [f"p{name}" for name in node.names]
        if len(names) > _MOST_NAMES:
            names = [*names[:2], f"and-{len(names) - 2}-more"]
        return self._names.of(node, "-".join(names))

    def _lexeme_type(self, node: Node) -> str:
        return self._named(f"{node.lexemes[0].word_class}-{self._group(node)}", "lexeme")


def _genders(node: Node) -> frozenset[str]:
    return frozenset(paradigm.gender for paradigm in node.paradigms)
