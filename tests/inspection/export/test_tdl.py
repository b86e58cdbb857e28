"""The exported files are read with PyDelphin, and with nothing of samsvar's."""

import random
import re
from functools import cache

import pytest
from delphin import tdl
from delphin.tfs import TypeHierarchy

from samsvar.inspection.export.tdl import tdl_files
from samsvar.lexicon.census import census
from small_lexicons import lexemes, paradigm
from support import BOKMAL, run, write

# PyDelphin warns of whatever it finds doubtful.
pytestmark = pytest.mark.filterwarnings("error::delphin.tdl.TDLWarning")


def read(path):
    return [item for event, item, _ in tdl.iterparse(path) if "Comment" not in event]


class Grammar:
    def __init__(self, folder):
        ends = tdl.iterparse(folder / "grammar.tdl")
        types, rules, entries = (
            [include.path.with_suffix(".tdl") for include in environment.entries]
            for event, environment, _ in ends
            if event == "EndEnvironment"
        )
        definitions = [item for path in types for item in read(path)]
        self.types = {item.identifier: item for item in definitions}
        assert len(self.types) == len(definitions)
        parents = {name: list(map(str, item.supertypes)) for name, item in self.types.items()}
        self.hierarchy = TypeHierarchy("*top*", parents)
        self.card, *self.rules = (item for path in rules for item in read(path))
        (self.entries,) = entries
        self.below = cache(
            lambda name: {name}.union(*map(self.below, self.hierarchy.children(name)))
        )
        self.value = cache(self._value)
        self.rules_for = cache(self._rules_for)

    def _value(self, item, feature):
        inherited = (self.types[str(x)] for x in item.supertypes if str(x) in self.types)
        values = [item.conjunction.get(feature), *(self.value(x, feature) for x in inherited)]
        return next((str(x) for x in values if isinstance(x, str | tdl.TypeIdentifier)), None)

    def _rules_for(self, lexeme_type):
        """Each rule that unifies with a type, under each paradigm that the result has."""
        found = {}
        for rule in self.rules:
            head, gender, ptype = (
                self.below(self.value(rule, x)) & self.below(self.value(lexeme_type, x))
                for x in ("HEAD", "GENDER", "PTYPE")
            )
            for name in ptype if head and gender else ():
                if not self.hierarchy.children(name):
                    found.setdefault(name, []).append(rule)
        return found

    def forms(self, entry):
        lemma = re.sub(r"\\(.)", r"\1", str(entry["STEM"].values()[0]))
        by_paradigm = self.rules_for(self.types[str(entry.supertypes[0])])
        return sorted(
            sorted((self.value(rule, "SLOT"), self.apply(rule, lemma)) for rule in rules)
            for rules in by_paradigm.values()
        )

    def apply(self, rule, lemma):
        def letter(match):
            return match[1] or {"*": "", self.card.var: self.card.characters}[match[0]]

        (pattern,) = getattr(rule, "patterns", [("*", "*")])
        old, new = (re.sub(r"\\(.)|\*|\?.", letter, side) for side in pattern)
        assert lemma.endswith(old)
        return lemma.removesuffix(old) + new


def permitted(lexeme):
    return sorted(
        sorted((f"{slot.replace('.', '-')}-slot", lexeme.form(p, slot)) for slot in p.changes)
        for p in lexeme.paradigms
    )


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export") / "hpsg"
    assert run("export", "tdl", str(folder)).returncode == 0
    return Grammar(folder)


def test_the_rules_derive_the_forms_of_a_sample(grammar, tmp_path):
    lines = [line for line in grammar.entries.read_text("utf-8").splitlines() if ":=" in line]
    words = list(BOKMAL.lexicon())
    assert len({line.split()[0].lower() for line in lines}) == len(lines) == len(words)
    sample = [*{x.group: x for x in words}.values(), *random.Random(1).sample(words, 1000)]
    sample += [x for x in words if not x.lemma.replace("-", "").isalpha()]
    (tmp_path / "sample.tdl").write_text("\n".join(lines[x.number] for x in sample), "utf-8")
    for lexeme, entry in zip(sample, read(tmp_path / "sample.tdl"), strict=True):
        assert grammar.forms(entry) == permitted(lexeme), lexeme.lemma


def test_the_rules_are_merged_as_the_census_counts_them(grammar):
    counts = census(BOKMAL.lexicon())
    patterns = [rule.patterns[0] for rule in grammar.rules if hasattr(rule, "patterns")]
    # The census leaves out the rules that only ever give the lemma, and these have no pattern.
    assert len(patterns) < counts.changes_after_merging < len(grammar.rules)
    assert len({*patterns, "like"}) == counts.string_operations


def test_a_rule_has_one_type_which_says_whether_it_changes_the_stem(grammar):
    for rule in grammar.rules:
        (word_type,) = map(str, rule.supertypes)
        assert word_type in grammar.below("suffixed" if hasattr(rule, "patterns") else "unchanged")


def test_a_rule_settles_the_gender_of_a_noun_that_has_two(grammar):
    assert grammar.below("f-or-m-gender") == {"f-or-m-gender", "f-gender", "m-gender"}
    rule = next(x for x in grammar.rules if x.identifier == "noun-f-sg_def-mod-e-a_irule")
    assert (rule.patterns, grammar.value(rule, "GENDER")) == ([("e", "a")], "f-gender")
    assert grammar.hierarchy.subsumes("def-tag", grammar.value(rule, "SLOT"))


def test_any_names_and_letters_survive(folder):
    upper = paradigm("76G", "noun", "sg pl", 'a"\\ a"(*)!?', "m")
    lower = paradigm("76g", "noun", "sg", 'a"\\')
    other = paradigm("type := ;", "noun", "sg pl", "b bs")
    words = lexemes({'a"\\': [upper, lower], 'A"\\': [lower], "x y.": [other]})
    write(tdl_files(words))
    grammar = Grammar(folder)
    entries = read(grammar.entries)
    assert list(map(grammar.forms, entries)) == list(map(permitted, words))
    assert len({entry.identifier.lower() for entry in entries}) == 3


@pytest.mark.parametrize(
    ("target", "message"), [("a", "not a folder"), ("a/b", "cannot be written")]
)
def test_a_file_in_the_way(folder, target, message):
    write({"a": "mine"})
    result = run("export", "tdl", target)
    assert (result.returncode, (folder / "a").read_text()) == (2, "mine")
    assert message in result.stderr
