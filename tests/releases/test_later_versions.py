"""What each version after the first promised to programs, and the files that they wrote."""

import json
import shutil
from inspect import signature
from pathlib import Path

import pytest

import samsvar
from releases.json_shapes import shape_of
from samsvar.formats import FORMATS
from samsvar.settings import RULE_NAMES
from support import found, run

pytestmark = pytest.mark.usefixtures("folder")


HERE = Path(__file__).parent
VERSIONS = sorted(path.parent.name for path in HERE.glob("*/promises.json"))


@pytest.fixture(params=VERSIONS)
def stored(request):
    return HERE / request.param


@pytest.fixture
def promised(stored):
    return json.loads((stored / "promises.json").read_text(encoding="utf-8"))


def test_the_names_and_the_arguments(promised):
    assert set(promised["rules"]) <= set(RULE_NAMES) and set(promised["formats"]) <= set(FORMATS)
    for name, parameters in promised["api"].items():
        call = getattr(samsvar, name)
        assert not parameters or list(signature(call).parameters)[: len(parameters)] == parameters


def test_the_flags(promised):
    for command, flags in promised["flags"].items():
        usage = run(*command.split(), "--help").stdout.translate(str.maketrans("[]{},|", " " * 6))
        # `review` listed this, but refused it.
        refused = {"--stdin-filename"} if command == "review" else set()
        assert set(flags) - set(usage.split()) <= refused, command


def test_the_json_keys(promised):
    for command, keys in promised["json"].items():
        # That key is GitHub's own, and was taken out because its upload warned of it.
        kept = {key for key in keys if "primaryLocationLineHash" not in key}
        assert kept - set(shape_of(command)) == set(), command


def test_the_settings_the_lists_and_the_baseline(stored, promised, folder):
    shutil.copytree(stored / "project", folder, dirs_exist_ok=True)
    assert found() == [tuple(finding) for finding in promised["findings"]]
    assert found("--baseline", "baseline.json") == []


@pytest.mark.parametrize("version", [v for v in VERSIONS if (HERE / v / "small.lexicon").exists()])
def test_the_lexicon(version):
    checker = samsvar.Checker(samsvar.Settings(lexicon=str(HERE / version / "small.lexicon")))
    findings = checker.check("Vi hoppet og hoppet. De har hoppa. Budeia og budeie og buddeie.")
    pairs = {(finding.text, *finding.suggestions[:1]) for finding in findings}
    assert {("hoppa", "hoppet"), ("buddeie", "budeie")} <= pairs
