"""A check with few rules leaves out the work of the others, and finds the same."""

from functools import partial

import pytest

from samsvar import Settings
from samsvar.checking.pipeline import Pipeline
from samsvar.rules import RULES
from samsvar.variation.votes import WORDS
from support import BOKMAL

TEXT = """Vi kasta boka og gikk fram med 5% og 20 % av en sykell. Han kastet boken og hoppet frem.

Hvis det regner blir vi i en hus på Mandag , og vi må sender PowerPoint og Powerpoint til KPI.

Konsumprisindeksen (KPI) steg, sa Kari's venn, en 17 åring som prøver og komme til barne hagen."""


def only(name):
    return Pipeline(BOKMAL, Settings(rules={r.name: "off" for r in RULES if r.name != name}))


@pytest.mark.parametrize("name", [rule.name for rule in RULES])
def test_one_rule_finds_the_same_without_the_votes_that_it_does_not_read(name):
    pipeline = only(name)
    prose, analyse = pipeline.read(TEXT).prose, partial(pipeline.analyse, only_findings=True)
    sparing = pipeline.document(prose, "text", analyse)
    assert list(pipeline.report(sparing)) == list(pipeline.report(pipeline.read(TEXT)))


def test_a_rule_of_marks_needs_no_choices():
    pipeline = only("punctuation")
    keys = pipeline.read(TEXT).keys
    assert WORDS in pipeline.analyse(keys)[0].votes
    assert not pipeline.analyse(keys, only_findings=True)[0].votes
