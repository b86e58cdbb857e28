"""The tree of paradigm groups: strictly, a rooted, directed, acyclic graph."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.merging import InflectionRule, merge
from samsvar.paradigms.paradigm import Paradigm
from samsvar.paradigms.subsets import nearest_supersets

Group = frozenset[Paradigm]


@dataclass(eq=False, repr=False)
class Node:
    """A paradigm group, with what belongs to it and to no group above it."""

    paradigms: Group
    parents: list["Node"] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    #: The form changes that these paradigms have and no others. The groups below inherit them.
    rules: list[InflectionRule] = field(default_factory=list)
    #: The word classes and genders that it is the whole of: ("verb",), ("noun", "f").
    categories: list[tuple[str, ...]] = field(default_factory=list)
    #: Those whose inflection group it is. They are not inherited.
    lexemes: list[Lexeme] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        return _names(self.paradigms)

    def __repr__(self) -> str:
        return f"<Node {'-'.join(self.names)}>"

    def ancestors(self) -> list["Node"]:
        return _reach(self, lambda node: node.parents)

    def descendants(self) -> list["Node"]:
        return _reach(self, lambda node: node.children)

    def leaves(self) -> list["Node"]:
        ends = (node for node in (self, *self.descendants()) if not node.children)
        return sorted(ends, key=lambda node: node.names)

    def all_rules(self) -> list[InflectionRule]:
        """Its own rules and those that it inherits."""
        return [rule for node in (self, *self.ancestors()) for rule in node.rules]

    def form_sets(self, lemma: str) -> list[dict[str, str]]:
        """The sets of forms that the group permits: one for each leaf that a way down ends in."""
        return [
            {rule.slot: rule.change.apply(lemma) for rule in leaf.all_rules()}
            for leaf in self.leaves()
        ]


class ParadigmTree:
    """A node for each paradigm, inflection group, shared form change and category, and a top.

    `further` are more groups of the same paradigms, such as those that a style permits.
    """

    def __init__(
        self,
        lexemes: Iterable[Lexeme],
        further: Iterable[Group] = (),
        *,
        across_genders: bool = True,
    ) -> None:
        self._nodes: dict[Group, Node] = {}
        for lexeme in lexemes:
            self._add(frozenset(lexeme.paradigms)).lexemes.append(lexeme)
        self.paradigms = sorted(frozenset().union(*self._nodes), key=lambda p: p.name)
        for rule, owners in merge(self.paradigms, across_genders=across_genders).items():
            self._add(owners).rules.append(rule)
        for category, members in _categories(self.paradigms).items():
            self._add(frozenset(members)).categories.append(category)
        for group in (*further, *(frozenset([paradigm]) for paradigm in self.paradigms)):
            self._add(group)
        self.top = self._add(frozenset(self.paradigms))
        #: Every node comes after its parents.
        self.nodes = []
        for group, supersets in nearest_supersets(sorted(self._nodes, key=_names)).items():
            node = self._nodes[group]
            self.nodes.append(node)
            for superset in supersets:
                node.parents.append(self._nodes[superset])
                self._nodes[superset].children.append(node)

    def node(self, paradigms: Iterable[Paradigm]) -> Node:
        return self._nodes[frozenset(paradigms)]

    def _add(self, group: Group) -> Node:
        if group not in self._nodes:
            self._nodes[group] = Node(group)
        return self._nodes[group]


def _names(group: Group) -> list[str]:
    return sorted(paradigm.name for paradigm in group)


def _categories(paradigms: Iterable[Paradigm]) -> dict[tuple[str, ...], list[Paradigm]]:
    members: dict[tuple[str, ...], list[Paradigm]] = {}
    for paradigm in paradigms:
        members.setdefault((paradigm.word_class,), []).append(paradigm)
        if paradigm.gender:
            members.setdefault((paradigm.word_class, paradigm.gender), []).append(paradigm)
    return members


def _reach(start: Node, step: Callable[[Node], list[Node]]) -> list[Node]:
    found: dict[Node, None] = {}
    waiting = [start]
    for node in waiting:
        new = [other for other in step(node) if other not in found]
        found.update(dict.fromkeys(new))
        waiting += new
    return list(found)
