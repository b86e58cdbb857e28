import pytest
from hypothesis import given
from hypothesis import strategies as st

from samsvar.paradigms.subsets import nearest_supersets
from samsvar.paradigms.tree import ParadigmTree
from small_lexicons import WEAK_GROUPS, WEAK_PARADIGMS, WEAK_VERBS, lexemes, paradigm
from support import BOKMAL


@pytest.fixture(scope="module")
def tree():
    return ParadigmTree(BOKMAL.lexicon())


def name(node):
    return "-".join(node.names)


def changes(tree):
    return {
        name(node): [f"{rule.slot}-{rule.change.name}" for rule in node.rules]
        for node in tree.nodes
        if node.rules
    }


def test_the_weak_verbs_give_the_graph_of_the_thesis():
    tree = ParadigmTree(WEAK_VERBS)
    assert {name(node): sorted(map(name, node.children)) for node in tree.nodes} == {
        "001-020-030-043": ["001-020-030", "001-030-043"],
        "001-020-030": ["001-020", "001-030", "020-030"],
        "001-030-043": ["001-030", "001-043", "030-043"],
        "001-020": ["001", "020"],
        "001-030": ["001", "030"],
        "001-043": ["001", "043"],
        "020-030": ["020", "030"],
        "030-043": ["030", "043"],
        **{leaf: [] for leaf in ("001", "020", "030", "043")},
    }
    assert [node for node in tree.nodes if not node.lexemes] == [tree.top]
    assert {x.lemma: name(node) for node in tree.nodes for x in node.lexemes} == WEAK_GROUPS
    assert changes(tree) == {
        "001-020-030-043": ["inf-like", "pres-suff-r", "imp-stripp-e"],
        "001": ["past-mod-e-a", "part-mod-e-a"],
        "020": ["past-mod-e-te", "part-mod-e-t"],
        "030": ["past-mod-e-de", "part-mod-e-d"],
        "043": ["past-mod-e-dde", "part-mod-e-dd"],
    }


def test_the_short_verbs_push_the_imperative_down_from_the_top():
    short = paradigm("040", "verb", "inf pres past part imp", "nå når nådde nådd nå")
    found = changes(ParadigmTree([*WEAK_VERBS, *lexemes({"nå": [short]})]))
    assert found["001-020-030-040-043"] == ["inf-like", "pres-suff-r"]
    assert found["001-020-030-043"] == ["imp-stripp-e"]


def test_the_paradigms_of_a_lexeme_may_differ_in_slots():
    defective = paradigm("001K1", "verb", "inf past", "feie feide")
    group = [WEAK_PARADIGMS["001"], defective]
    assert ParadigmTree(lexemes({"feie": group})).node(group).form_sets("feie") == [
        {"inf": "feie", "pres": "feier", "past": "feia", "part": "feia", "imp": "fei"},
        {"inf": "feie", "past": "feide"},
    ]


def test_walking_up_and_down_one_branch_gives_exactly_the_permitted_sets_of_forms(tree):
    assert sum(len(node.lexemes) for node in tree.nodes) == len(BOKMAL.lexicon())
    for node in tree.nodes:
        # The lexemes of a node share its rules, so the same rules are the same forms for all.
        for lexeme in node.lexemes[:1] + node.lexemes[-1:]:
            paradigms = sorted(lexeme.paradigms, key=lambda p: p.name)
            permitted = [{slot: lexeme.form(p, slot) for slot in p.changes} for p in paradigms]
            assert node.form_sets(lexeme.lemma) == permitted
        assert all(frozenset(lexeme.paradigms) == node.paradigms for lexeme in node.lexemes)


def test_a_leaf_inherits_one_change_for_each_slot_and_no_change_is_stated_twice(tree):
    for p in tree.paradigms:
        inherited = [(rule.slot, rule.change) for rule in tree.node([p]).all_rules()]
        assert sorted(inherited) == sorted(p.changes.items())
    rules = [rule for node in tree.nodes for rule in node.rules]
    assert len(rules) == len(set(rules))


def test_the_graph_has_one_root_and_the_paradigms_as_leaves(tree):
    assert [node for node in tree.nodes if not node.parents] == [tree.top]
    assert [leaf.names for leaf in tree.top.leaves()] == [[p.name] for p in tree.paradigms]
    assert all(len(node.children) != 1 for node in tree.nodes)


def test_the_edges_are_the_subset_relation_with_none_to_spare(tree):
    for node in tree.nodes:
        assert set(node.ancestors()) == {x for x in tree.nodes if x.paradigms > node.paradigms}
        assert not any(a.paradigms < b.paradigms for a in node.parents for b in node.parents)


@given(st.lists(st.frozensets(st.integers(0, 4), min_size=1)))
def test_nearest_supersets_by_their_definition(sets):
    assert {a: set(above) for a, above in nearest_supersets(sets).items()} == {
        a: {c for c in sets if a < c and not any(a < b < c for b in sets)} for a in sets
    }
